package org.photic.instruments.stage;

import org.photic.instruments.settings.Settings;
import org.photic.optics.qc.Span;

/**
 * How an instrument's samples follow each other, in ms.
 *
 * @param step the usual time between samples, by which the flat line test counts
 * @param gapLimit a longer step fails the gap test
 * @param burstGap a longer step starts a new burst, and no test looks across it
 */
public record Cadence(long step, long gapLimit, long burstGap) {
    private static final Span SECONDS = new Span(0.001, 1e7);

    /** The defaults are in seconds. Those of the gaps grow with a step that the user has made longer. */
    public static Cadence read(Settings settings, double step, double gapLimit, double burstGap) {
        long given = settings.millis("sample_interval", step, new Span(0.001, 86_400));
        double stretch = Math.max(1, given / 1000.0 / step);
        return new Cadence(
                given,
                settings.millis("gap_limit", gapLimit * stretch, SECONDS),
                settings.millis("burst_gap", burstGap * stretch, SECONDS));
    }
}
