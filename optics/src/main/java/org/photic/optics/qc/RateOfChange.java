package org.photic.optics.qc;

/**
 * QARTOD's rate of change test, with limits per second and exact times. As in ioos_qc, the first value and one after a
 * missing value pass. One with the time of the value before it has no rate, and is not evaluated.
 */
public record RateOfChange(double suspect, double fail) implements SeriesTest {
    @Override
    public void flag(Window window, int index, byte[] flags) {
        double[] x = window.values(index);
        double[] before = window.values(Math.max(0, index - 1));
        double seconds = index == 0 ? 1 : (window.time(index) - window.time(index - 1)) / 1000.0;
        for (int i = 0; i < flags.length; i++) {
            if (!Double.isFinite(x[i])) {
                flags[i] = Qartod.MISSING;
            } else if (seconds <= 0) {
                flags[i] = Qartod.NOT_EVALUATED;
            } else if (!Double.isFinite(before[i])) {
                flags[i] = Qartod.PASS;
            } else {
                flags[i] = Qartod.grade(Math.abs(x[i] - before[i]) / seconds, suspect, fail);
            }
        }
    }

    @Override
    public int lookBack() {
        return 1;
    }
}
