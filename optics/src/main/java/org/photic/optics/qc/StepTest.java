package org.photic.optics.qc;

/** A test of each channel alone, which a value surely passes if its steps from and to its neighbours are ordinary. */
public interface StepTest extends SeriesTest {
    byte flag(Window window, int index, int channel);

    /** The sizes that are ordinary for both steps, at a sample that has both neighbours. */
    Span ordinarySteps(Window window, int index);

    /** The flag of a channel that is constant by design, which a test for a stuck sensor does not evaluate. */
    default byte flagConstant(Window window, int index, int channel) {
        return flag(window, index, channel);
    }

    @Override
    default void flag(Window window, int index, byte[] flags) {
        for (int channel = 0; channel < flags.length; channel++) {
            flags[channel] = flag(window, index, channel);
        }
    }
}
