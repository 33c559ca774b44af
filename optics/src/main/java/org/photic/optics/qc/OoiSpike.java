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
        double[] x = window.values(index);
        // The mean of the outer four is that of all in a window of up to five, and in a longer one within their range
        // of it.
        double near = (length <= 5 ? factor : factor - 1) * accuracy * SHY_OF_ROUNDING;
        Doubts doubts = Doubts.farFromMean(x, others[0], others[1], others[length - 3], others[length - 2], near);
        for (int i = doubts.next(0); i < flags.length; i = doubts.next(i + 1)) {
            flags[i] = isSpike(x[i], others, i) ? Ooi.BAD : Ooi.GOOD;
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
