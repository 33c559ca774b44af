package org.photic.optics.qc;

import java.util.Arrays;

/**
 * OOI's STUCKVL: all of a run of {@code count} values are bad if each differs from the run's last by less than the
 * resolution.
 *
 * @param ofShortSeries the flag for a series shorter than a run, which OOI's own code calls bad
 */
public record StuckValue(double resolution, int count, byte ofShortSeries) implements SeriesTest {
    @Override
    public void flag(Window window, int index, byte[] flags) {
        flag(window, index, flags, NO_CHANNEL);
    }

    @Override
    public void flag(Window window, int index, byte[] flags, int constantChannel) {
        Arrays.fill(flags, window.size() < count ? ofShortSeries : Ooi.GOOD);
        if (window.size() >= count) {
            double[] x = window.values(index);
            double[] before = window.values(index > 0 ? index - 1 : 1);
            double[] after = window.values(index < window.size() - 1 ? index + 1 : index - 1);
            // A stuck value has a neighbour in its run, which spans less than twice the resolution.
            double near = 3 * resolution;
            for (int i = 0; i < flags.length; i++) {
                boolean hasTwin = Math.abs(x[i] - before[i]) < near || Math.abs(x[i] - after[i]) < near;
                if (hasTwin && i != constantChannel && isInAStuckRun(window, index, i)) {
                    flags[i] = Ooi.BAD;
                }
            }
        }
        if (constantChannel != NO_CHANNEL) {
            flags[constantChannel] = Ooi.NOT_EVALUATED;
        }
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
