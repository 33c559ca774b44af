package org.photic.optics.qc;

/**
 * A test of one sample among its neighbours. Nearly every value passes, so the tests first try a cheap condition under
 * which it surely does, and work the rule out only where that fails.
 */
public interface SeriesTest {
    int NO_CHANNEL = -1;

    /**
     * Flags each channel of the sample at {@code index}. The window holds at least {@link #lookBack} samples before it
     * and {@link #lookAhead} after it, unless the series itself starts or ends sooner.
     */
    void flag(Window window, int index, byte[] flags);

    /** The same, where one channel is constant by design: a test for a stuck sensor does not evaluate it. */
    default void flag(Window window, int index, byte[] flags, int constantChannel) {
        flag(window, index, flags);
    }

    default int lookBack() {
        return 0;
    }

    default int lookAhead() {
        return 0;
    }
}
