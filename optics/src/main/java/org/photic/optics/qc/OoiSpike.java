package org.photic.optics.qc;

import java.util.Arrays;

/**
 * OOI's SPKETST: a value is bad if it lies further from the mean of the rest of its window than {@code factor} times
 * their range, or their accuracy if that is more. A NaN in the window, or a series shorter than it, gives good.
 *
 * @param length of the window, odd; it is centred except at the ends of the series
 */
public record OoiSpike(double accuracy, double factor, int length) implements SeriesTest {
    private static final double SHY_OF_ROUNDING = 0.99;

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
        // The mean is within the range of any one of the others, so a value that is near one of them is good.
        double safe = (factor - 1) * accuracy * SHY_OF_ROUNDING;
        double[] x = window.values(index);
        double[] near = others[Math.max(0, index - start - 1)];
        for (int i = 0; i < flags.length; i++) {
            if (!(Math.abs(x[i] - near[i]) < safe) && isSpike(x[i], others, i)) {
                flags[i] = Ooi.BAD;
            }
        }
    }

    private boolean isSpike(double x, double[][] others, int channel) {
        double sum = 0;
        double min = Double.POSITIVE_INFINITY;
        double max = Double.NEGATIVE_INFINITY;
        for (double[] other : others) {
            sum += other[channel];
            min = Math.min(min, other[channel]);
            max = Math.max(max, other[channel]);
        }
        return Math.abs(x - sum / others.length) > factor * Math.max(max - min, accuracy);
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
