package org.photic.optics.qc;

/**
 * OOI's STUCKVL: all of a run of {@code count} values are bad if each differs from the run's last by less than the
 * resolution.
 *
 * @param ofShortSeries the flag for a series shorter than a run, which OOI's own code calls bad
 */
public record StuckValue(double resolution, int count, byte ofShortSeries) implements StepTest {

    @Override
    public byte flag(Window window, int index, int channel) {
        if (window.size() < count) {
            return ofShortSeries;
        }
        return hasTwinHalfARunAway(window, index, channel) && isInAStuckRun(window, index, channel)
                ? Ooi.BAD
                : Ooi.GOOD;
    }

    /** A stuck value has a neighbour in its run, which spans less than twice the resolution. */
    @Override
    public Span ordinarySteps(Window window, int index) {
        return window.size() < count ? Span.NONE : new Span(3 * resolution, Double.POSITIVE_INFINITY);
    }

    @Override
    public byte flagConstant(Window window, int index, int channel) {
        return Ooi.NOT_EVALUATED;
    }

    /** Any run that a value is in reaches that far one way or the other. */
    private boolean hasTwinHalfARunAway(Window window, int index, int channel) {
        double x = window.values(index)[channel];
        double before = window.values(Math.max(0, index - count / 2))[channel];
        double after = window.values(Math.min(window.size() - 1, index + count / 2))[channel];
        return Math.abs(x - before) < 3 * resolution || Math.abs(x - after) < 3 * resolution;
    }

    private boolean isInAStuckRun(Window window, int index, int channel) {
        for (int last = Math.max(index, count - 1); last < Math.min(index + count, window.size()); last++) {
            if (isStuck(window, last, channel)) {
                return true;
            }
        }
        return false;
    }

    private boolean isStuck(Window window, int last, int channel) {
        double end = window.values(last)[channel];
        for (int j = last - count + 1; j < last; j++) {
            if (!(Math.abs(window.values(j)[channel] - end) < resolution)) {
                return false;
            }
        }
        return true;
    }

    @Override
    public int lookBack() {
        return count - 1;
    }

    @Override
    public int lookAhead() {
        return count - 1;
    }
}
