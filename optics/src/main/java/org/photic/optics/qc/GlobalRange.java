package org.photic.optics.qc;

/** OOI's GLBLRNG: a value outside the span, or missing, is bad. */
public record GlobalRange(Span span) implements SeriesTest {
    @Override
    public void flag(Window window, int index, byte[] flags) {
        double[] x = window.values(index);
        for (int i = 0; i < flags.length; i++) {
            flags[i] = span.contains(x[i]) ? Ooi.GOOD : Ooi.BAD;
        }
    }
}
