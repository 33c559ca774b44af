package org.photic.optics.qc;

import java.util.Arrays;

/**
 * QARTOD's gap test: a sample fails if it comes more than the limit, in ms, after the one before. The first takes the
 * flag of the second, and a lone one is not evaluated.
 */
public record TimeGap(long limit) implements SeriesTest {
    @Override
    public void flag(Window window, int index, byte[] flags) {
        int later = Math.max(1, index);
        if (later == window.size()) {
            Arrays.fill(flags, Qartod.NOT_EVALUATED);
        } else {
            Arrays.fill(flags, window.time(later) - window.time(later - 1) > limit ? Qartod.FAIL : Qartod.PASS);
        }
    }

    @Override
    public int lookBack() {
        return 1;
    }

    @Override
    public int lookAhead() {
        return 1;
    }
}
