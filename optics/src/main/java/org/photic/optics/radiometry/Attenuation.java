package org.photic.optics.radiometry;

import java.util.Arrays;
import org.photic.optics.numerics.Mean;

/**
 * The least-squares fit of ln X(z) = ln X(0⁻) − K z.
 *
 * @param k in 1/m
 * @param kError its standard error, which is NaN with only two points
 * @param surface X(0⁻)
 * @param surfaceError its standard error, to first order
 */
public record Attenuation(double k, double kError, double surface, double surfaceError) {
    public static final Attenuation UNKNOWN = new Attenuation(Double.NaN, Double.NaN, Double.NaN, Double.NaN);

    /** Fits the points from one index up to another. Any that is not above 0 leaves it unknown. */
    public static Attenuation fit(double[] depths, double[] values, int from, int to) {
        int n = to - from;
        if (n < 2 || !Arrays.stream(values, from, to).allMatch(value -> value > 0)) {
            return UNKNOWN;
        }
        double[] logs = Arrays.stream(values, from, to).map(StrictMath::log).toArray();
        double meanDepth = Mean.ARITHMETIC.of(depths, from, to);
        double meanLog = Mean.ARITHMETIC.of(logs, 0, n);
        double spread = 0;
        double covariance = 0;
        for (int i = 0; i < n; i++) {
            double dz = depths[from + i] - meanDepth;
            spread += dz * dz;
            covariance += dz * (logs[i] - meanLog);
        }
        double k = -covariance / spread;
        double squares = 0;
        for (int i = 0; i < n; i++) {
            double residual = logs[i] - meanLog + k * (depths[from + i] - meanDepth);
            squares += residual * residual;
        }
        double variance = n > 2 ? squares / (n - 2) : Double.NaN;
        double surface = StrictMath.exp(meanLog + k * meanDepth);
        return new Attenuation(
                k,
                Math.sqrt(variance / spread),
                surface,
                surface * Math.sqrt(variance * (1.0 / n + meanDepth * meanDepth / spread)));
    }
}
