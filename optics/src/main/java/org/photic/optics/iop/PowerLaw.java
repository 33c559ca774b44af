package org.photic.optics.iop;

import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.ParametricUnivariateFunction;
import org.apache.commons.math3.exception.MathIllegalStateException;
import org.apache.commons.math3.fitting.SimpleCurveFitter;
import org.apache.commons.math3.fitting.WeightedObservedPoints;

/** A spectrum of the form amplitude × (λ0 / λ)^slope. */
public record PowerLaw(double amplitude, double slope) {
    private static final PowerLaw UNKNOWN = new PowerLaw(Double.NaN, Double.NaN);
    private static final int MAX_ITERATIONS = 200;

    /**
     * Fits by least squares on the values themselves, not their logarithms, passing over NaN. Both results are NaN if
     * fewer than three values are left, their mean is not positive, or the fit does not converge.
     */
    public static PowerLaw fit(double[] wavelengths, double[] values, double referenceNm) {
        WeightedObservedPoints points = new WeightedObservedPoints();
        int count = 0;
        double sum = 0;
        for (int i = 0; i < values.length; i++) {
            if (Double.isFinite(values[i])) {
                points.add(StrictMath.log(referenceNm / wavelengths[i]), values[i]);
                count++;
                sum += values[i];
            }
        }
        if (count < 3 || sum <= 0) {
            return UNKNOWN;
        }
        try {
            double[] best = SimpleCurveFitter.create(new Exponential(), new double[] {sum / count, 1})
                    .withMaxIterations(MAX_ITERATIONS)
                    .fit(points.toList());
            return new PowerLaw(best[0], best[1]);
        } catch (MathIllegalStateException notConverged) {
            return UNKNOWN;
        }
    }

    /** As {@link #fit}, but if just two values are left, the law that passes through both. They must be above 0. */
    public static PowerLaw through(double[] wavelengths, double[] values, double referenceNm) {
        int[] known = IntStream.range(0, values.length)
                .filter(i -> Double.isFinite(values[i]))
                .toArray();
        if (known.length != 2 || values[known[0]] <= 0 || values[known[1]] <= 0) {
            return fit(wavelengths, values, referenceNm);
        }
        double slope = StrictMath.log(values[known[0]] / values[known[1]])
                / StrictMath.log(wavelengths[known[1]] / wavelengths[known[0]]);
        return new PowerLaw(values[known[0]] * StrictMath.pow(wavelengths[known[0]] / referenceNm, slope), slope);
    }

    /** The law as a function of x = ln(λ0 / λ). */
    private static final class Exponential implements ParametricUnivariateFunction {
        @Override
        public double value(double x, double... law) {
            return law[0] * StrictMath.exp(law[1] * x);
        }

        @Override
        public double[] gradient(double x, double... law) {
            double shape = StrictMath.exp(law[1] * x);
            return new double[] {shape, law[0] * x * shape};
        }
    }
}
