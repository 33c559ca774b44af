package org.photic.optics.water;

import org.photic.optics.numerics.Polynomial;

/** The refractive index of seawater relative to air, after Quan and Fry (1995): a fit to 400-700 nm, 0-30 °C, S 0-35. */
public final class QuanFry1995 {
    private static final Polynomial PER_SALINITY = new Polynomial(1.779e-4, -1.05e-6, 1.6e-8);

    private QuanFry1995() {}

    public static double index(double nm, Seawater water) {
        double t = water.celsius();
        return 1.31405
                + perSalinity(nm, t) * water.salinity()
                - 2.02e-6 * t * t
                + (15.868 - 0.00423 * t) / nm
                - 4382 / (nm * nm)
                + 1.1455e6 / (nm * nm * nm);
    }

    /** The derivative of the index by salinity. */
    public static double perSalinity(double nm, double celsius) {
        return PER_SALINITY.at(celsius) + 0.01155 / nm;
    }
}
