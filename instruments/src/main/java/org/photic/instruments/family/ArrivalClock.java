package org.photic.instruments.family;

import java.util.function.LongSupplier;

/**
 * Dates a link's frames by the instrument's own counter, which has no jitter, and holds that to the times of arrival,
 * which do not drift. Delays on the way only ever make a frame late, so the least lag of a minute is the counter's error.
 */
public final class ArrivalClock {
    private static final long WINDOW = 60_000;
    private static final long TOLERANCE = 250;

    /** A clock that is further behind than this is set; a smaller error is worked off. */
    private static final long LARGEST_SLEW = 5000;

    /** A step is stretched or shrunk by at most one part in so many. */
    private static final int SLEW_PARTS = 100;

    private final LongSupplier arrivals;
    private boolean running;
    private long time;
    private long lastArrival;
    private long windowStart;
    private long leastLag;
    private long owed;

    public ArrivalClock(LongSupplier arrivals) {
        this.arrivals = arrivals;
    }

    /** The time of the frame that has just arrived. {@code step} is in ms by the counter; negative after a restart. */
    public long next(long step) {
        long arrival = arrivals.getAsLong();
        boolean clockWasSetBack = arrival < lastArrival - LARGEST_SLEW;
        lastArrival = arrival;
        if (!running || step < 0 || clockWasSetBack) {
            running = true;
            time = arrival;
            openWindow(0);
            return time;
        }
        long paid = Long.signum(owed) * Math.min(Math.abs(owed), (step + SLEW_PARTS - 1) / SLEW_PARTS);
        owed -= paid;
        time += step + paid;
        leastLag = Math.min(leastLag, arrival - time - owed);
        if (arrival - windowStart >= WINDOW) {
            long error = owed + (Math.abs(leastLag) > TOLERANCE ? leastLag : 0);
            time += error > LARGEST_SLEW ? error : 0;
            openWindow(error > LARGEST_SLEW ? 0 : error);
        }
        return time;
    }

    private void openWindow(long error) {
        windowStart = lastArrival;
        leastLag = Long.MAX_VALUE;
        owed = error;
    }
}
