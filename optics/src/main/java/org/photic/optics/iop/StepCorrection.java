package org.photic.optics.iop;

import java.util.OptionalInt;

/**
 * Closes the step in a spectrum where the two halves of the ac-s's filter meet, as acspype does: a parabola through the
 * last three points of the first half says where the second half should start. The extrapolation amplifies noise.
 */
public final class StepCorrection {
    private static final double SEARCH_FROM_NM = 535;
    private static final double SEARCH_TO_NM = 600;

    private final int joint;
    private final double[] weights = new double[3]; // Lagrange's, for the points joint - 2 to joint

    /** {@code joint} is the index of the first half's last wavelength. */
    public StepCorrection(double[] wavelengths, int joint) {
        this.joint = joint;
        for (int i = 0; i < 3; i++) {
            weights[i] = 1;
            for (int j = 0; j < 3; j++) {
                double other = wavelengths[joint - 2 + j];
                weights[i] *= i == j ? 1 : (wavelengths[joint + 1] - other) / (wavelengths[joint - 2 + i] - other);
            }
        }
    }

    /** Finds the joint: where, between 535 and 600 nm, neighbouring wavelengths lie closest. */
    public static OptionalInt joint(double[] a, double[] c) {
        OptionalInt joint = OptionalInt.empty();
        double closest = Double.POSITIVE_INFINITY;
        for (int i = 2; i + 1 < a.length; i++) {
            double spacing = (a[i + 1] - a[i]) + (c[i + 1] - c[i]);
            if (Math.min(a[i], c[i]) >= SEARCH_FROM_NM
                    && Math.max(a[i + 1], c[i + 1]) <= SEARCH_TO_NM
                    && spacing < closest) {
                closest = spacing;
                joint = OptionalInt.of(i);
            }
        }
        return joint;
    }

    /** Shifts the second half in place and returns the shift. If that is NaN, the spectrum is left as it is. */
    public double apply(double[] spectrum) {
        double expected =
                weights[0] * spectrum[joint - 2] + weights[1] * spectrum[joint - 1] + weights[2] * spectrum[joint];
        double offset = expected - spectrum[joint + 1];
        if (!Double.isNaN(offset)) {
            for (int i = joint + 1; i < spectrum.length; i++) {
                spectrum[i] += offset;
            }
        }
        return offset;
    }
}
