package org.photic.optics.qc;

import java.util.Arrays;

/** QARTOD's gross range test. */
public record GrossRange(Span fail, Span suspect) implements SeriesTest {
    @Override
    public void flag(Window window, int index, byte[] flags) {
        double[] x = window.values(index);
        double min = Math.max(fail.min(), suspect.min());
        double max = Math.min(fail.max(), suspect.max());
        Doubts doubts = Doubts.outside(x, min, max);
        Arrays.fill(flags, Qartod.PASS);
        for (int i = doubts.next(0); i < flags.length; i = doubts.next(i + 1)) {
            flags[i] = flag(x[i]);
        }
    }

    public byte flag(double x) {
        if (!Double.isFinite(x)) {
            return Qartod.MISSING;
        }
        return !fail.contains(x) ? Qartod.FAIL : !suspect.contains(x) ? Qartod.SUSPECT : Qartod.PASS;
    }
}
