package org.photic.instruments.acs;

import java.time.Duration;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;
import org.photic.instruments.family.ArrivalClock;
import org.photic.instruments.family.Pieces;
import org.photic.instruments.family.Source;

/**
 * Dates the packets of one file. A logger's stamp is used where there is one. Otherwise the first packet gets the file's
 * starting time, as at OOI, and the meter's own counter of ms dates the rest. On a link, arrival takes the place of the starting time.
 */
final class PacketClock {
    private static final long COUNTER_MASK = 0xFFFF_FFFFL;
    /** A counter that seems to have run on by more than a day across its wrap has really been reset. */
    private static final long MAX_STEP_ACROSS_WRAP = Duration.ofDays(1).toMillis();
    /** A stamp that steps back by less than this is the logger's jitter. */
    private static final long JITTER = 5000;

    private final Source source;
    private final OptionalLong start;
    private final Pieces pieces;
    private final @Nullable ArrivalClock link;
    private boolean running;
    private long time;
    private long elapsed;

    /** {@code start} is the user's time for a file whose name has none. */
    PacketClock(Source source, OptionalLong start, Pieces pieces) {
        this.source = source;
        this.start = start;
        this.pieces = pieces;
        link = source.arrival().map(ArrivalClock::new).orElse(null);
    }

    /** How far the counter has run from one reading to the next; negative if the meter was restarted between them. */
    static long step(long from, long to) {
        long forward = (to - from) & COUNTER_MASK;
        return to >= (from & COUNTER_MASK) || forward < MAX_STEP_ACROSS_WRAP ? forward : -1;
    }

    long timeOf(Packet packet, OptionalLong stamp) {
        long step = running ? step(elapsed, packet.elapsed()) : -1;
        elapsed = packet.elapsed();
        if (link != null) {
            time = link.next(step);
        } else if (stamp.isPresent() && !(step > 0 && stamp.getAsLong() <= time && stamp.getAsLong() > time - JITTER)) {
            time = stamp.getAsLong();
        } else if (!running) {
            time = source.start(start, pieces);
        } else if (step >= 0) {
            time += step;
        } else {
            pieces.warn("The meter was restarted within " + source.name() + ", and the file does not say when: "
                    + "the later frames are dated as if it had been off for no time.");
            time += elapsed;
        }
        running = true;
        return time;
    }
}
