package org.photic.optics.qc;

import java.util.Arrays;

/**
 * acspype's variance test: a value is suspect if the variance of the {@code length} values centred on it is at least
 * {@code ratio} times their mean. It is not evaluated where the window is incomplete, or the mean is not positive,
 * which any variance would exceed.
 */
public record Variance(int length, double ratio) implements SeriesTest {
    @Override
    public void flag(Window window, int index, byte[] flags) {
        double[] x = window.values(index);
        double[] sum = new double[x.length];
        double[] squares = new double[x.length];
        if (index < lookBack() || index + lookAhead() >= window.size()) {
            Arrays.fill(sum, Double.NaN);
        } else {
            for (int j = index - lookBack(); j <= index + lookAhead(); j++) {
                double[] other = window.values(j);
                for (int i = 0; i < x.length; i++) {
                    double difference = other[i] - x[i];
                    sum[i] += difference;
                    squares[i] += difference * difference;
                }
            }
        }
        for (int i = 0; i < flags.length; i++) {
            double shift = sum[i] / length;
            double mean = x[i] + shift;
            if (!Double.isFinite(x[i])) {
                flags[i] = Qartod.MISSING;
            } else if (!(mean > 0)) {
                flags[i] = Qartod.NOT_EVALUATED;
            } else {
                flags[i] = squares[i] / length - shift * shift >= ratio * mean ? Qartod.SUSPECT : Qartod.PASS;
            }
        }
    }

    @Override
    public int lookBack() {
        return length / 2;
    }

    @Override
    public int lookAhead() {
        return (length - 1) / 2;
    }
}
