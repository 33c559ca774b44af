package org.photic.optics.backscatter;

/** Power laws fitted to Morel's (1974) scattering of water, as the makers' programs have them. None knows temperature. */
public final class Morel1974 {
    /** The angle and the factor χ that ProSoft uses for every meter, after Boss and Pegau (2001). */
    public static final double PROSOFT_DEGREES = 117;

    public static final double PROSOFT_CHI = 1.1;

    private static final double DEPOLARIZATION = 0.09;

    /** Which of two laws gives the total scattering. */
    public enum Medium {
        SEA,
        FRESH
    }

    private Morel1974() {}

    /** ProSoft's form, at any angle: β follows the salinity, and the total scattering the medium alone. */
    public static WaterModel proSoft(double nm, double degrees, Medium medium) {
        double cosine = StrictMath.cos(Math.toRadians(degrees));
        double fresh = 1.38e-4
                * StrictMath.pow(nm / 500, -4.32)
                * (1 + cosine * cosine * (1 - DEPOLARIZATION) / (1 + DEPOLARIZATION));
        double backscattering = total(nm, medium) / 2;
        return water -> new WaterScattering(fresh * (1 + 0.3 * water.salinity() / 37), backscattering);
    }

    /** HydroSoft's form, for 140°, which goes by the medium alone. */
    public static WaterModel hydroSoft(double nm, Medium medium) {
        double shape = StrictMath.pow(525 / nm, 4.32);
        WaterScattering constant = medium == Medium.SEA
                ? new WaterScattering(2.18e-4 * shape, 1.17e-3 * shape)
                : new WaterScattering(1.67e-4 * shape, 8.99e-4 * shape);
        return water -> constant;
    }

    /** The total scattering bw in 1/m. */
    public static double total(double nm, Medium medium) {
        return medium == Medium.SEA
                ? 0.0029308 * StrictMath.pow(nm / 500, -4.24)
                : 0.0022533 * StrictMath.pow(nm / 500, -4.23);
    }
}
