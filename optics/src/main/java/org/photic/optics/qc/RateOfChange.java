package org.photic.optics.qc;

import java.util.Arrays;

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
        double safe = Math.min(suspect, fail) * seconds / 2;
        Arrays.fill(flags, Qartod.PASS);
        for (int i = 0; i < flags.length; i++) {
            if (!(Math.abs(x[i] - before[i]) < safe)) {
                flags[i] = flag(before[i], x[i], seconds);
            }
        }
    }

    private byte flag(double before, double x, double seconds) {
        if (!Double.isFinite(x)) {
            return Qartod.MISSING;
        }
        if (seconds <= 0) {
            return Qartod.NOT_EVALUATED;
        }
        return Double.isFinite(before) ? Qartod.grade(Math.abs(x - before) / seconds, suspect, fail) : Qartod.PASS;
    }

    @Override
    public int lookBack() {
        return 1;
    }
}
