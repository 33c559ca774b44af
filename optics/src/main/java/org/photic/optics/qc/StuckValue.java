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
        if (window.size() < count) {
            Arrays.fill(flags, ofShortSeries);
            return;
        }
        Arrays.fill(flags, Ooi.GOOD);
        double[] x = window.values(index);
        for (int last = Math.max(index, count - 1); last < Math.min(index + count, window.size()); last++) {
            // Few channels match in even one other sample of the run, so that is tried first.
            double[] end = window.values(last);
            double[] other = last == index ? window.values(index - 1) : x;
            for (int i = 0; i < flags.length; i++) {
                if (Math.abs(other[i] - end[i]) < resolution && flags[i] == Ooi.GOOD && isStuck(window, last, i)) {
                    flags[i] = Ooi.BAD;
                }
            }
        }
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
