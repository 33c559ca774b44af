package org.photic.optics.water;

import org.photic.optics.numerics.Polynomial;

/**
 * The Practical Salinity Scale of 1978, after Fofonoff and Millard (1983), UNESCO Technical Papers in Marine Science
 * 44. It is defined from 2 to 42; below that the same formula is used.
 */
public final class Pss78 {
    /** The conductivity of salinity 35 at 15 °C and the surface, in S/m. */
    public static final double STANDARD_CONDUCTIVITY = 4.2914;

    private static final Polynomial RT = new Polynomial(0.6766097, 2.00564e-2, 1.104259e-4, -6.9698e-7, 1.0031e-9);
    private static final Polynomial E = new Polynomial(0, 2.070e-5, -6.370e-10, 3.989e-15);
    private static final Polynomial D1 = new Polynomial(1, 3.426e-2, 4.464e-4);
    private static final Polynomial D2 = new Polynomial(4.215e-1, -3.107e-3);
    private static final Polynomial A = new Polynomial(0.0080, -0.1692, 25.3851, 14.0941, -7.0261, 2.7081);
    private static final Polynomial B = new Polynomial(0.0005, -0.0056, -0.0066, -0.0375, 0.0636, -0.0144);
    private static final double K = 0.0162;

    private Pss78() {}

    /** NaN for a negative conductivity. */
    public static double salinity(double conductivity, double celsius, double dbar) {
        double t = celsius * Seawater.IPTS68_PER_ITS90;
        double r = conductivity / STANDARD_CONDUCTIVITY;
        double rp = 1 + E.at(dbar) / (D1.at(t) + D2.at(t) * r);
        double x = Math.sqrt(r / (rp * RT.at(t)));
        return A.at(x) + (t - 15) / (1 + K * (t - 15)) * B.at(x);
    }
}
