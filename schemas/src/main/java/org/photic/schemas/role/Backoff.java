package org.photic.schemas.role;

/** Pauses that double while something keeps failing. */
public final class Backoff {
    private static final long FIRST_MILLIS = 250;
    private static final long LONGEST_MILLIS = 15_000;

    private long pause = FIRST_MILLIS;

    /** The next pause, in ms. */
    public long next() {
        long now = pause;
        pause = Math.min(2 * pause, LONGEST_MILLIS);
        return now;
    }

    public void reset() {
        pause = FIRST_MILLIS;
    }
}
