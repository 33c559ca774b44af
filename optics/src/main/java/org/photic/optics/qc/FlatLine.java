package org.photic.optics.qc;

import java.util.Arrays;

/**
 * QARTOD's flat line test: a value is flagged if it and the given number of values before it, missing ones aside, span
 * less than the tolerance.
 */
public record FlatLine(int suspectSteps, int failSteps, double tolerance) implements SeriesTest {

    /** From durations and the usual time between samples, all in ms. A stream cannot know the median step. */
    public static FlatLine lasting(long suspect, long fail, long step, double tolerance) {
        return new FlatLine((int) (suspect / step), (int) (fail / step), tolerance);
    }

    @Override
    public void flag(Window window, int index, byte[] flags) {
        flag(window, index, flags, NO_CHANNEL);
    }

    @Override
    public void flag(Window window, int index, byte[] flags, int constantChannel) {
        double[] x = window.values(index);
        double[] before = window.values(Math.max(0, index - 1));
        double safe = Math.min(suspectSteps, failSteps) > 0 ? tolerance : Double.POSITIVE_INFINITY;
        Arrays.fill(flags, Qartod.PASS);
        for (int i = 0; i < flags.length; i++) {
            double step = Math.abs(x[i] - before[i]);
            if (!(step >= safe && step < Double.POSITIVE_INFINITY) && i != constantChannel) {
                flags[i] = Double.isFinite(x[i]) ? grade(flatSteps(window, index, i)) : Qartod.MISSING;
            }
        }
        if (constantChannel != NO_CHANNEL) {
            flags[constantChannel] = Qartod.NOT_EVALUATED;
        }
    }

    private byte grade(int steps) {
        return steps >= failSteps ? Qartod.FAIL : steps >= suspectSteps ? Qartod.SUSPECT : Qartod.PASS;
    }

    private int flatSteps(Window window, int index, int channel) {
        double min = window.values(index)[channel];
        double max = min;
        int most = Math.min(index, lookBack());
        for (int steps = 0; steps < most; steps++) {
            double earlier = window.values(index - steps - 1)[channel];
            if (Double.isFinite(earlier)) {
                min = Math.min(min, earlier);
                max = Math.max(max, earlier);
            }
            if (max - min >= tolerance) {
                return steps;
            }
        }
        return most;
    }

    @Override
    public int lookBack() {
        return Math.max(suspectSteps, failSteps);
    }
}
