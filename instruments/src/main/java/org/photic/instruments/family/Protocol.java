package org.photic.instruments.family;

import java.nio.ByteBuffer;
import java.util.Optional;
import org.photic.model.RawBody;

/** How a family's instruments talk on a link, and how their frames are turned back into such talk. */
public interface Protocol {

    /** The factory's setting of the serial port. */
    int baud();

    /** What is sent when a link opens, unless the user says otherwise. */
    default String start() {
        return "";
    }

    /** What is sent before a link is closed, unless the user says otherwise. */
    default String stop() {
        return "";
    }

    /** Why a user's command must never be sent, if that is so. */
    default Optional<String> objectionTo(String command) {
        return Optional.empty();
    }

    /** A frame as the instrument sent it, whatever layout it was read from. */
    byte[] sent(RawBody.Frame frame);

    /** Damaged bytes as they were sent. A family that sends lines puts back their end. */
    default byte[] sent(RawBody.Stray damage) {
        return damage.bytes();
    }

    /** A frame as a raw file holds it: with its time, where the family's files have a place for that. */
    default byte[] logged(RawBody.Frame frame) {
        return sent(frame);
    }

    /** Whether a frame that is logged after another in one file is read back with its time. */
    default boolean canFollow(RawBody.Frame previous, RawBody.Frame next) {
        return true;
    }

    /** A framer that needs no calibration, if the family can have one. */
    default Optional<Framer> framer(Source source, Pieces pieces) {
        return Optional.empty();
    }

    /** Some bytes, and the CR LF that ends a line. */
    static byte[] asLine(byte[] bytes) {
        return ByteBuffer.allocate(bytes.length + 2)
                .put(bytes)
                .put((byte) '\r')
                .put((byte) '\n')
                .array();
    }
}
