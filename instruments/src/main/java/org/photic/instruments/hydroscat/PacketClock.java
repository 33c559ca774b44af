package org.photic.instruments.hydroscat;

import java.util.Optional;
import java.util.OptionalLong;
import org.photic.instruments.family.ArrivalClock;
import org.photic.instruments.family.Source;

/** Dates packets: in a file by the instrument's clock, and on a link by their arrival, since that clock resets with the power. */
final class PacketClock {
    /** A longer step is no pause in sampling: the clock has been set. */
    private static final long LONGEST_STEP = 86_400_000;

    private final long offset;
    private final Optional<ArrivalClock> arrivals;
    private OptionalLong lastStated = OptionalLong.empty();
    private long lastGiven;

    /** {@code offset} is how far, in ms, the instrument's clock is ahead of UTC. */
    PacketClock(Source source, long offset) {
        this.offset = offset;
        arrivals = source.arrival().map(ArrivalClock::new);
    }

    long timeOf(Packet packet) {
        if (arrivals.isEmpty()) {
            return packet.time() - offset;
        }
        // Having no hundredths, housekeeping would seem to step back.
        if (!packet.isHousekeeping() || lastStated.isEmpty()) {
            long step = packet.time() - lastStated.orElse(packet.time());
            lastGiven = arrivals.get().next(step > LONGEST_STEP ? -1 : step);
            lastStated = OptionalLong.of(packet.time());
        }
        return lastGiven;
    }
}
