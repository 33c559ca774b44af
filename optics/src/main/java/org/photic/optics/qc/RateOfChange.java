package org.photic.optics.qc;

/**
 * QARTOD's rate of change test, with limits per second and exact times. As in ioos_qc, the first value and one after a
 * missing value pass. One with the time of the value before it has no rate, and is not evaluated.
 */
public record RateOfChange(double suspect, double fail) implements StepTest {
    @Override
    public byte flag(Window window, int index, int channel) {
        double x = window.values(index)[channel];
        double before = window.values(Math.max(0, index - 1))[channel];
        double seconds = secondsTo(window, index);
        if (!Double.isFinite(x)) {
            return Qartod.MISSING;
        }
        if (seconds <= 0) {
            return Qartod.NOT_EVALUATED;
        }
        return Double.isFinite(before) ? Qartod.grade(Math.abs(x - before) / seconds, suspect, fail) : Qartod.PASS;
    }

    @Override
    public Span ordinarySteps(Window window, int index) {
        double seconds = secondsTo(window, index);
        return seconds > 0 ? new Span(0, Math.min(suspect, fail) * seconds / 2) : Span.NONE;
    }

    private static double secondsTo(Window window, int index) {
        return index == 0 ? 1 : (window.time(index) - window.time(index - 1)) / 1000.0;
    }

    @Override
    public int lookBack() {
        return 1;
    }
}
