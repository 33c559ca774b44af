package org.photic.optics.qc;

import java.util.Arrays;

/**
 * The channels of a spectrum that may fail a test. Nearly all pass, so they are sorted out by loops with no branch, which
 * run on many channels at once. A value that is not finite is always in doubt.
 *
 * <p>Each thread has one, which is good until that thread asks for the next.
 */
final class Doubts {
    private static final ThreadLocal<Doubts> OWN = ThreadLocal.withInitial(Doubts::new);

    /** Stands in for a limit that is off, since infinities would leave NaN. */
    private static final double FAR = 1e300;

    /** By how much each channel is beyond its limits: 0 if it is not. */
    private double[] excess = {};

    private double[] zeros = {};
    private int channels;

    private Doubts() {}

    static Doubts outside(double[] x, double min, double max) {
        Doubts doubts = of(x.length);
        double[] excess = doubts.excess;
        double low = min < -FAR ? -FAR : min;
        double high = max > FAR ? FAR : max;
        for (int i = 0; i < x.length; i++) {
            excess[i] = ramp(low - x[i]) + ramp(x[i] - high);
        }
        return doubts;
    }

    /** Those with a step below the least, or two that add up to more than the most. */
    static Doubts oddSteps(double[] before, double[] x, double[] after, double least, double most) {
        Doubts doubts = of(x.length);
        double[] excess = doubts.excess;
        double high = most > FAR ? FAR : most;
        for (int i = 0; i < x.length; i++) {
            double in = Math.abs(x[i] - before[i]);
            double out = Math.abs(after[i] - x[i]);
            excess[i] = ramp(least - in) + ramp(least - out) + ramp(in + out - high);
        }
        return doubts;
    }

    static Doubts farFromMean(double[] x, double[] a, double[] b, double[] c, double[] d, double near) {
        Doubts doubts = of(x.length);
        double[] excess = doubts.excess;
        for (int i = 0; i < x.length; i++) {
            excess[i] = ramp(Math.abs(x[i] - (a[i] + b[i] + c[i] + d[i]) / 4) - near);
        }
        return doubts;
    }

    /** The first channel in doubt from this one on, or else the number of channels. */
    int next(int from) {
        int found = Arrays.mismatch(excess, from, channels, zeros, from, channels);
        return found < 0 ? channels : from + found;
    }

    /** 0 up to 0, and positive above. */
    private static double ramp(double x) {
        return x + Math.abs(x);
    }

    private static Doubts of(int channels) {
        Doubts doubts = OWN.get();
        if (doubts.zeros.length < channels) {
            doubts.excess = new double[channels];
            doubts.zeros = new double[channels];
        }
        doubts.channels = channels;
        return doubts;
    }
}
