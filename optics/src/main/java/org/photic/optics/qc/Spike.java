package org.photic.optics.qc;

import java.util.Arrays;

/** QARTOD's spike test. A value that lacks a neighbour on either side is not evaluated. */
public record Spike(Method method, double suspect, double fail) implements SeriesTest {

    /** How a spike's size is measured. */
    public enum Method {
        /** From the mean of the two neighbours, which then get half its size and are often flagged too. */
        AVERAGE,
        /** The smaller of the steps up and down; 0 on a steady slope. */
        DIFFERENTIAL
    }

    @Override
    public void flag(Window window, int index, byte[] flags) {
        double[] x = window.values(index);
        if (index == 0 || index == window.size() - 1) {
            for (int i = 0; i < flags.length; i++) {
                flags[i] = flag(Double.NaN, x[i], Double.NaN);
            }
            return;
        }
        double[] before = window.values(index - 1);
        double[] after = window.values(index + 1);
        // By either method, a spike is at most half this second difference.
        double safe = Math.min(suspect, fail);
        Arrays.fill(flags, Qartod.PASS);
        for (int i = 0; i < flags.length; i++) {
            if (!(Math.abs(x[i] + x[i] - before[i] - after[i]) < safe)) {
                flags[i] = flag(before[i], x[i], after[i]);
            }
        }
    }

    private byte flag(double before, double x, double after) {
        if (!Double.isFinite(x)) {
            return Qartod.MISSING;
        }
        return Double.isFinite(before + after)
                ? Qartod.grade(size(before, x, after), suspect, fail)
                : Qartod.NOT_EVALUATED;
    }

    private double size(double before, double x, double after) {
        if (method == Method.AVERAGE) {
            return Math.abs(x - (before + after) / 2);
        }
        return (x - before) * (after - x) < 0 ? Math.min(Math.abs(x - before), Math.abs(after - x)) : 0;
    }

    @Override
    public int lookBack() {
        return 1;
    }

    @Override
    public int lookAhead() {
        return 1;
    }
}
