package org.photic.optics.qc;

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
        boolean atEnd = index == 0 || index == window.size() - 1;
        double[] x = window.values(index);
        double[] before = atEnd ? x : window.values(index - 1);
        double[] after = atEnd ? x : window.values(index + 1);
        for (int i = 0; i < flags.length; i++) {
            if (!Double.isFinite(x[i])) {
                flags[i] = Qartod.MISSING;
            } else if (atEnd || !Double.isFinite(before[i] + after[i])) {
                flags[i] = Qartod.NOT_EVALUATED;
            } else {
                flags[i] = Qartod.grade(size(before[i], x[i], after[i]), suspect, fail);
            }
        }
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
