package org.photic.optics.qc;

/**
 * QARTOD's flat line test: a value is flagged if it and the given number of values before it, missing ones aside, span
 * less than the tolerance.
 */
public record FlatLine(int suspectSteps, int failSteps, double tolerance) implements StepTest {

    /** From durations and the usual time between samples, all in ms. A stream cannot know the median step. */
    public static FlatLine lasting(long suspect, long fail, long step, double tolerance) {
        return new FlatLine((int) (suspect / step), (int) (fail / step), tolerance);
    }

    @Override
    public byte flag(Window window, int index, int channel) {
        return Double.isFinite(window.values(index)[channel])
                ? grade(flatSteps(window, index, channel))
                : Qartod.MISSING;
    }

    @Override
    public Span ordinarySteps(Window window, int index) {
        return Math.min(suspectSteps, failSteps) > 0 ? new Span(tolerance, Double.POSITIVE_INFINITY) : Span.NONE;
    }

    @Override
    public byte flagConstant(Window window, int index, int channel) {
        return Qartod.NOT_EVALUATED;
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
