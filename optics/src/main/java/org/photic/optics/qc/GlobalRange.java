package org.photic.optics.qc;

import java.util.Arrays;

/** OOI's GLBLRNG: a value outside the span, or missing, is bad. */
public record GlobalRange(Span span) implements SeriesTest {
    @Override
    public void flag(Window window, int index, byte[] flags) {
        double[] x = window.values(index);
        double min = span.min();
        double max = span.max();
        Arrays.fill(flags, Ooi.GOOD);
        for (int i = 0; i < flags.length; i++) {
            if (!(x[i] >= min && x[i] <= max)) {
                flags[i] = Ooi.BAD;
            }
        }
    }
}
