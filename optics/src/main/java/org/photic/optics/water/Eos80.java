package org.photic.optics.water;

import org.photic.optics.numerics.Polynomial;

/**
 * The equation of state of 1980, after Fofonoff and Millard (1983), UNESCO Technical Papers in Marine Science 44. It
 * holds for salinity 0 to 42, -2 to 40 °C and 0 to 10000 dbar.
 */
public final class Eos80 {
    private static final Expansion SURFACE_DENSITY = new Expansion(
            new Polynomial(999.842594, 6.793952e-2, -9.095290e-3, 1.001685e-4, -1.120083e-6, 6.536332e-9),
            new Polynomial(8.24493e-1, -4.0899e-3, 7.6438e-5, -8.2467e-7, 5.3875e-9),
            new Polynomial(-5.72466e-3, 1.0227e-4, -1.6546e-6));
    private static final double SURFACE_DENSITY_PER_SALINITY_SQUARED = 4.8314e-4;

    // The secant bulk modulus is K0 + A p + B p², with p in bar.
    private static final Expansion K0 = new Expansion(
            new Polynomial(19652.21, 148.4206, -2.327105, 1.360477e-2, -5.155288e-5),
            new Polynomial(54.6746, -0.603459, 1.09987e-2, -6.1670e-5),
            new Polynomial(7.944e-2, 1.6483e-2, -5.3009e-4));
    private static final Expansion A = new Expansion(
            new Polynomial(3.239908, 1.43713e-3, 1.16092e-4, -5.77905e-7),
            new Polynomial(2.2838e-3, -1.0981e-5, -1.6078e-6),
            new Polynomial(1.91075e-4));
    private static final Expansion B = new Expansion(
            new Polynomial(8.50935e-5, -6.12293e-6, 5.2787e-8),
            new Polynomial(-9.9348e-7, 2.0816e-8, 9.1697e-10),
            new Polynomial());

    private static final Polynomial GEOPOTENTIAL = new Polynomial(0, 9.72659, -2.2512e-5, 2.279e-10, -1.82e-15);
    private static final Polynomial GRAVITY_BY_LATITUDE = new Polynomial(1, 5.2788e-3, 2.36e-5);

    private Eos80() {}

    /** In-situ density in kg/m³. */
    public static double density(Seawater water, double dbar) {
        double t = water.celsius() * Seawater.IPTS68_PER_ITS90;
        double s = water.salinity();
        double bar = dbar / 10;
        return surfaceDensity(t, s) / (1 - bar / (K0.at(t, s) + A.at(t, s) * bar + B.at(t, s) * bar * bar));
    }

    /** In kg/m³, with the temperature in °C taken as it is, on no particular scale. */
    public static double surfaceDensity(double t, double s) {
        return SURFACE_DENSITY.at(t, s) + SURFACE_DENSITY_PER_SALINITY_SQUARED * s * s;
    }

    /** Isothermal, in 1/Pa, with the temperature as for {@link #surfaceDensity}. */
    public static double surfaceCompressibility(double t, double s) {
        return 1e-5 / K0.at(t, s);
    }

    /** Depth in m, in a standard ocean, at a latitude in degrees. */
    public static double depth(double dbar, double latitude) {
        double sine = StrictMath.sin(Math.toRadians(latitude));
        return GEOPOTENTIAL.at(dbar) / (9.780318 * GRAVITY_BY_LATITUDE.at(sine * sine) + 1.092e-6 * dbar);
    }

    /** Polynomials in temperature for the terms in 1, S and S^1.5. */
    private record Expansion(Polynomial pure, Polynomial linear, Polynomial threeHalves) {
        double at(double t, double s) {
            return pure.at(t) + s * linear.at(t) + s * Math.sqrt(s) * threeHalves.at(t);
        }
    }
}
