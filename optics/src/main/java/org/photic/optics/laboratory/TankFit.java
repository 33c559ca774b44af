package org.photic.optics.laboratory;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.apache.commons.math3.stat.regression.SimpleRegression;

/**
 * One channel of a tank run, in which the water is lowered step by step below a dry window.
 *
 * @param atSurface what the dry window would read with no gap
 * @param attenuation the water's beam attenuation, in 1/m
 * @param deviation the standard deviation of the readings about the fit, as a share of them
 * @param largestResidual likewise a share
 */
public record TankFit(double atSurface, double attenuation, double deviation, double largestResidual) {
    public static final int LEAST_LEVELS = 3;

    /** Fits a line to the logarithms of the readings in air, which are above 0, over their gaps in m. */
    public static TankFit of(double[] gaps, double[] readings) {
        double[] logarithms = Arrays.stream(readings).map(StrictMath::log).toArray();
        SimpleRegression line = new SimpleRegression();
        IntStream.range(0, gaps.length).forEach(i -> line.addData(gaps[i], logarithms[i]));
        double largest = IntStream.range(0, gaps.length)
                .mapToDouble(i -> Math.abs(logarithms[i] - line.predict(gaps[i])))
                .max()
                .orElse(Double.NaN);
        return new TankFit(
                StrictMath.exp(line.getIntercept()), line.getSlope(), Math.sqrt(line.getMeanSquareError()), largest);
    }

    /** Radiance leaves the water spread by nw², and less what its surface reflects. {@code nw} is of the tank's water. */
    public double immersionFactor(double inWater, double nw) {
        double surfaceTransmits = 4 * nw / ((1 + nw) * (1 + nw));
        return atSurface / inWater * nw * nw / surfaceTransmits;
    }

    /** Twice the standard deviation of several runs over their mean, after Zibordi et al. (2004); NaN for one run. */
    public static double repeatability(double... factors) {
        SummaryStatistics runs = statistics(factors);
        return factors.length < 2 ? Double.NaN : 2 * runs.getStandardDeviation() / runs.getMean();
    }

    /** The range of a lamp monitor's levels over their mean. */
    public static double lampVariation(double... levels) {
        SummaryStatistics lamp = statistics(levels);
        return (lamp.getMax() - lamp.getMin()) / lamp.getMean();
    }

    private static SummaryStatistics statistics(double[] values) {
        SummaryStatistics statistics = new SummaryStatistics();
        Arrays.stream(values).forEach(statistics::addValue);
        return statistics;
    }
}
