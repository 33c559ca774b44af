package org.photic.optics.qc;

/** QARTOD's spike test. A value that lacks a neighbour on either side is not evaluated. */
public record Spike(Method method, double suspect, double fail) implements StepTest {

    /** How a spike's size is measured. */
    public enum Method {
        /** From the mean of the two neighbours, which then get half its size and are often flagged too. */
        AVERAGE,
        /** The smaller of the steps up and down; 0 on a steady slope. */
        DIFFERENTIAL
    }

    @Override
    public byte flag(Window window, int index, int channel) {
        double before = index == 0 ? Double.NaN : window.values(index - 1)[channel];
        double x = window.values(index)[channel];
        double after = index == window.size() - 1 ? Double.NaN : window.values(index + 1)[channel];
        if (!Double.isFinite(x)) {
            return Qartod.MISSING;
        }
        return Double.isFinite(before + after)
                ? Qartod.grade(size(before, x, after), suspect, fail)
                : Qartod.NOT_EVALUATED;
    }

    /** By either method, a spike is no larger than the larger of its two steps. */
    @Override
    public Span ordinarySteps(Window window, int index) {
        return new Span(0, Math.min(suspect, fail) / 2);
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
