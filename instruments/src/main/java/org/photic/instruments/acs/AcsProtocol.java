package org.photic.instruments.acs;

import java.util.Arrays;
import java.util.Optional;
import org.photic.instruments.family.Framer;
import org.photic.instruments.family.Pieces;
import org.photic.instruments.family.Protocol;
import org.photic.instruments.family.Source;
import org.photic.model.RawBody;

/** An ac-s sends packets from power-up, unasked. */
final class AcsProtocol implements Protocol {
    /** How far, in ms, the time that a frame is read back with may be from its own, for each step. */
    private static final long SLACK = 5;

    @Override
    public int baud() {
        return 115_200;
    }

    /** A packet and its pad byte. */
    @Override
    public byte[] sent(RawBody.Frame frame) {
        byte[] packet = Reading.of(frame).packet().bytes();
        return Arrays.copyOf(packet, packet.length + 1);
    }

    /** A file of packets is dated by its name and the meter's counter. */
    @Override
    public boolean canFollow(RawBody.Frame previous, RawBody.Frame next) {
        long step = PacketClock.step(
                Reading.of(previous).packet().elapsed(),
                Reading.of(next).packet().elapsed());
        return step >= 0 && Math.abs(next.time() - previous.time() - step) <= SLACK;
    }

    @Override
    public Optional<Framer> framer(Source source, Pieces pieces) {
        return Optional.of(AcsFramer.ofAnyMeter(source, pieces));
    }
}
