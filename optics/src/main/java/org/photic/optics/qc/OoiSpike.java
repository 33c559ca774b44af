package org.photic.optics.qc;

import java.util.Arrays;

/**
 * OOI's SPKETST: a value is bad if it lies further from the mean of the rest of its window than {@code factor} times
 * their range, or their accuracy if that is more. A NaN in the window, or a series shorter than it, gives good.
 *
 * @param length of the window, odd; it is centred except at the ends of the series
 */
public record OoiSpike(double accuracy, double factor, int length) implements SeriesTest {
    @Override
    public void flag(Window window, int index, byte[] flags) {
        Arrays.fill(flags, Ooi.GOOD);
        if (window.size() < length) {
            return;
        }
        int start = Math.max(0, Math.min(index - length / 2, window.size() - length));
        double[][] others = new double[length - 1][];
        for (int j = 0; j < others.length; j++) {
            others[j] = window.values(start + j < index ? start + j : start + j + 1);
        }
        double[] x = window.values(index);
        for (int i = 0; i < flags.length; i++) {
            double sum = 0;
            double min = Double.POSITIVE_INFINITY;
            double max = Double.NEGATIVE_INFINITY;
            for (double[] other : others) {
                sum += other[i];
                min = Math.min(min, other[i]);
                max = Math.max(max, other[i]);
            }
            if (Math.abs(x[i] - sum / others.length) > factor * Math.max(max - min, accuracy)) {
                flags[i] = Ooi.BAD;
            }
        }
    }

    @Override
    public int lookBack() {
        return length - 1;
    }

    @Override
    public int lookAhead() {
        return length - 1;
    }
}
