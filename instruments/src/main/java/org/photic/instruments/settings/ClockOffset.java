package org.photic.instruments.settings;

import org.photic.optics.qc.Span;

/** The setting for a clock that was not on UTC. */
public final class ClockOffset {
    /** In s. A clock that has lost its power can be decades out. */
    private static final Span POSSIBLE = new Span(-5e9, 5e9);

    private ClockOffset() {}

    /** In ms: how far the clock that dates a file's frames is ahead of UTC. */
    public static long read(Settings settings) {
        return settings.millis("clock_offset", 0, POSSIBLE);
    }
}
