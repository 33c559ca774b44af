package org.photic.optics.radiometry;

import org.photic.optics.numerics.Grid;
import org.photic.optics.numerics.Regridding;

/** Values over rising wavelengths. */
public record Spectrum(double[] wavelengths, double[] values) {
    private static final double WIDEST_STEP = 25;
    private static final double NEAR_ENOUGH = 6;

    /** The value at an algorithm's band: between channels up to 25 nm apart, or else of one within 6 nm. */
    public double at(double nm) {
        int below = Grid.floor(wavelengths, nm);
        if (below >= 0
                && below + 1 < wavelengths.length
                && wavelengths[below + 1] - wavelengths[below] <= WIDEST_STEP) {
            return new Regridding(wavelengths, nm).at(0, values);
        }
        int nearest = Grid.nearest(wavelengths, nm);
        return wavelengths.length > 0 && Math.abs(wavelengths[nearest] - nm) <= NEAR_ENOUGH
                ? values[nearest]
                : Double.NaN;
    }

    /** NaN unless both values are above 0. */
    public double ratio(double nm, double overNm) {
        double value = at(nm);
        double divisor = at(overNm);
        return value > 0 && divisor > 0 ? value / divisor : Double.NaN;
    }
}
