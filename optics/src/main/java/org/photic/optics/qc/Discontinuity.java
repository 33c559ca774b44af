package org.photic.optics.qc;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.photic.optics.numerics.Medians;

/**
 * acspype's test of the mid-spectrum step: its size fails from {@code fail} up, and is suspect from {@code factor}
 * times that of the median step.
 *
 * @param reach the median is that of this many samples on each side, and so that of the whole of a shorter series
 */
public record Discontinuity(double factor, double fail, int reach) implements SeriesTest {
    @Override
    public void flag(Window window, int index, byte[] flags) {
        double size = Math.abs(window.values(index)[0]);
        double usual = Math.abs(
                Medians.of(IntStream.range(Math.max(0, index - reach), Math.min(window.size(), index + reach + 1))
                        .mapToDouble(j -> window.values(j)[0])
                        .toArray()));
        if (!Double.isFinite(size)) {
            Arrays.fill(flags, Qartod.MISSING);
        } else {
            boolean unusual = size > 0 && size >= factor * usual;
            Arrays.fill(flags, size >= fail ? Qartod.FAIL : unusual ? Qartod.SUSPECT : Qartod.PASS);
        }
    }

    @Override
    public int lookBack() {
        return reach;
    }

    @Override
    public int lookAhead() {
        return reach;
    }
}
