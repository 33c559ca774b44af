package org.photic.optics.laboratory;

import java.util.Arrays;

/** The G values of a channel's gains, which are 1 on the gain where μ was measured. Gains count from 1. */
public final class GainValues {
    private GainValues() {}

    /** From the ratios of gain 2 to gain 1, 3 to 2, and so on. */
    public static double[] of(double[] ratios, int referenceGain) {
        double[] values = new double[ratios.length + 1];
        values[0] = 1;
        for (int i = 0; i < ratios.length; i++) {
            values[i + 1] = values[i] * ratios[i];
        }
        return relativeTo(values, referenceGain);
    }

    public static double[] relativeTo(double[] values, int referenceGain) {
        return Arrays.stream(values)
                .map(value -> value / values[referenceGain - 1])
                .toArray();
    }
}
