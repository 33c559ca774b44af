package org.photic.optics.qc;

import java.util.Arrays;

/** OOI's GLBLRNG: a value outside the span, or missing, is bad. */
public record GlobalRange(Span span) implements SeriesTest {
    @Override
    public void flag(Window window, int index, byte[] flags) {
        double[] x = window.values(index);
        Doubts doubts = Doubts.outside(x, span.min(), span.max());
        Arrays.fill(flags, Ooi.GOOD);
        for (int i = doubts.next(0); i < flags.length; i = doubts.next(i + 1)) {
            flags[i] = span.contains(x[i]) ? Ooi.GOOD : Ooi.BAD;
        }
    }
}
