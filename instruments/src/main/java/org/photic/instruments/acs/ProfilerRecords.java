package org.photic.instruments.acs;

import static java.util.Objects.requireNonNull;

import java.nio.ByteBuffer;
import java.time.Duration;
import java.util.NavigableMap;
import java.util.OptionalLong;
import java.util.TreeMap;
import org.photic.instruments.family.Framer;

/**
 * Unwraps the raw file of OOI's coastal profiler. After a few lines of text it is a run of records: {@code S}, or
 * {@code s} for a doubtful time; Unix seconds (4 bytes); a fraction in 1/40000 s (2); a length (2); and that many of the
 * instrument's bytes.
 */
final class ProfilerRecords implements Framer {
    private static final int HEADER_BYTES = 9;
    private static final int TICKS_PER_MS = 40;
    private static final long YEAR_2000 = 946_684_800_000L;
    private static final long YEAR_2100 = 4_102_444_800_000L;
    private static final long NEAR = Duration.ofDays(30).toMillis();

    /**
     * Where a stretch of the instrument's bytes lies.
     *
     * @param start in the unwrapped stream
     * @param shift what to add to an offset in that stream to get one in the file
     * @param time the logger's, or empty for bytes outside any record
     */
    record Stretch(long start, long shift, OptionalLong time) {}

    private final Framer payload;
    private final NavigableMap<Long, Stretch> stretches = new TreeMap<>();
    private final byte[] header = new byte[HEADER_BYTES];
    private int held;
    private int remaining;
    private long passed;
    private long shift;
    private long lastTime;
    private boolean inStep;

    ProfilerRecords(long firstTime, Framer payload) {
        this.payload = payload;
        lastTime = firstTime;
        stretches.put(0L, new Stretch(0, 0, OptionalLong.empty()));
    }

    /** The time of the first record, if a file's head has one that is followed by another or holds a packet. */
    static OptionalLong detect(byte[] head) {
        for (int at = 0; at + HEADER_BYTES + Packet.HEADER_BYTES <= head.length; at++) {
            if (isHeader(head, at)) {
                int next = at + HEADER_BYTES + length(head, at);
                boolean chained = next + HEADER_BYTES <= head.length
                        && isHeader(head, next)
                        && Math.abs(time(head, next) - time(head, at))
                                < Duration.ofMinutes(1).toMillis();
                if (chained || (next == head.length && Packet.lengthAt(head, at + HEADER_BYTES) > 0)) {
                    return OptionalLong.of(time(head, at));
                }
            }
        }
        return OptionalLong.empty();
    }

    /** The stretch that holds an offset of the unwrapped stream. Offsets must be asked for in rising order. */
    Stretch stretchAt(long offset) {
        Stretch stretch = requireNonNull(stretches.floorEntry(offset)).getValue();
        stretches.headMap(stretch.start()).clear();
        return stretch;
    }

    @Override
    public void feed(byte[] bytes, int from, int count) {
        for (int at = from; at < from + count; ) {
            if (remaining > 0) {
                int taken = Math.min(remaining, from + count - at);
                pass(bytes, at, taken);
                remaining -= taken;
                at += taken;
            } else {
                header[held++] = bytes[at++];
                if (held == HEADER_BYTES) {
                    readHeader();
                }
            }
        }
    }

    @Override
    public void finish() {
        pass(header, 0, held);
        payload.finish();
    }

    private void readHeader() {
        // Counts can look like a header, so once out of step only a nearby time is believed.
        if (isHeader(header, 0) && (inStep || Math.abs(time(header, 0) - lastTime) < NEAR)) {
            lastTime = time(header, 0);
            remaining = length(header, 0);
            shift += HEADER_BYTES;
            stretches.put(passed, new Stretch(passed, shift, OptionalLong.of(lastTime)));
            held = 0;
            inStep = true;
        } else {
            if (inStep) {
                stretches.put(passed, new Stretch(passed, shift, OptionalLong.empty()));
            }
            pass(header, 0, 1);
            System.arraycopy(header, 1, header, 0, --held);
            inStep = false;
        }
    }

    private void pass(byte[] bytes, int from, int count) {
        passed += count;
        payload.feed(bytes, from, count);
    }

    private static boolean isHeader(byte[] bytes, int at) {
        return (bytes[at] == 'S' || bytes[at] == 's')
                && time(bytes, at) >= YEAR_2000
                && time(bytes, at) < YEAR_2100
                && ticks(bytes, at) < 1000 * TICKS_PER_MS
                && length(bytes, at) <= Packet.MAX_BYTES + 1;
    }

    private static long time(byte[] bytes, int at) {
        return Integer.toUnsignedLong(ByteBuffer.wrap(bytes).getInt(at + 1)) * 1000 + ticks(bytes, at) / TICKS_PER_MS;
    }

    private static int ticks(byte[] bytes, int at) {
        return ByteBuffer.wrap(bytes).getChar(at + 5);
    }

    private static int length(byte[] bytes, int at) {
        return ByteBuffer.wrap(bytes).getChar(at + 7);
    }
}
