package org.photic.optics.radiometry;

import org.photic.optics.numerics.ConstantTable;
import org.photic.optics.numerics.Grid;

/** F0, the sun's irradiance above the atmosphere at the mean distance, over rising wavelengths. */
public record SolarSpectrum(double[] wavelengths, double[] irradiance) {
    private static final double HALF_BAND = 5;

    /** Thuillier et al. (2003), Solar Physics 214:1. */
    public static SolarSpectrum thuillier() {
        return shipped("thuillier-2003.txt");
    }

    /** Neckel and Labs (1984), Solar Physics 90:205. */
    public static SolarSpectrum neckelLabs() {
        return shipped("neckel-labs-1984.txt");
    }

    private static SolarSpectrum shipped(String name) {
        double[][] columns = ConstantTable.columns(SolarSpectrum.class, name);
        return new SolarSpectrum(columns[0], columns[1]);
    }

    /** The mean over the 10 nm that a channel sees; NaN where the table does not cover them. */
    public double at(double nm) {
        double from = nm - HALF_BAND;
        double to = nm + HALF_BAND;
        if (!(from >= wavelengths[0] && to <= wavelengths[wavelengths.length - 1])) {
            return Double.NaN;
        }
        double area = 0;
        for (int i = Grid.floor(wavelengths, from); wavelengths[i] < to; i++) {
            double left = Math.max(from, wavelengths[i]);
            double right = Math.min(to, wavelengths[i + 1]);
            double slope = (irradiance[i + 1] - irradiance[i]) / (wavelengths[i + 1] - wavelengths[i]);
            area += (right - left) * (irradiance[i] + slope * ((left + right) / 2 - wavelengths[i]));
        }
        return area / (to - from);
    }
}
