package org.photic.optics.qc;

import java.time.Instant;
import java.time.ZoneOffset;
import java.time.temporal.TemporalField;
import java.util.List;

/**
 * QARTOD's climatology test. The last rule that applies decides; with none, a value is not evaluated.
 *
 * @param wavelengths of the channels; a single NaN for a variable that has none
 */
public record Climatology(List<Rule> rules, double[] wavelengths) implements SeriesTest {

    /**
     * Limits for a season, and for some depths and wavelengths. A rule that limits depth or wavelength does not apply
     * where that is unknown.
     */
    public record Rule(Season season, Span depths, Span wavelengths, GrossRange limits) {}

    /** A stretch of time, ends included. */
    public sealed interface Season {
        boolean contains(long time);
    }

    /** Between two instants, in ms. */
    public record Between(long start, long end) implements Season {
        @Override
        public boolean contains(long time) {
            return time >= start && time <= end;
        }
    }

    /** Every year, between two months, weeks or days of the year, in UTC. */
    public record Yearly(TemporalField unit, Span span) implements Season {
        @Override
        public boolean contains(long time) {
            return span.contains(
                    Instant.ofEpochMilli(time).atOffset(ZoneOffset.UTC).get(unit));
        }
    }

    @Override
    public void flag(Window window, int index, byte[] flags) {
        double[] x = window.values(index);
        for (int i = 0; i < flags.length; i++) {
            flags[i] = Double.isFinite(x[i]) ? Qartod.NOT_EVALUATED : Qartod.MISSING;
        }
        for (Rule rule : rules) {
            if (rule.season().contains(window.time(index)) && admits(rule.depths(), window.depth(index))) {
                for (int i = 0; i < flags.length; i++) {
                    flags[i] = admits(rule.wavelengths(), wavelengths[i])
                            ? rule.limits().flag(x[i])
                            : flags[i];
                }
            }
        }
    }

    private static boolean admits(Span span, double x) {
        return span.equals(Span.ALL) || span.contains(x);
    }
}
