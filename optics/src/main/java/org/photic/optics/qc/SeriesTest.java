package org.photic.optics.qc;

/** A test of one sample among its neighbours. */
public interface SeriesTest {

    /**
     * Flags each channel of the sample at {@code index}. The window holds at least {@link #lookBack} samples before it
     * and {@link #lookAhead} after it, unless the series itself starts or ends sooner.
     */
    void flag(Window window, int index, byte[] flags);

    default int lookBack() {
        return 0;
    }

    default int lookAhead() {
        return 0;
    }
}
