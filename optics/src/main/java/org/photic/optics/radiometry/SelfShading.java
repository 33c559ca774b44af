package org.photic.optics.radiometry;

import org.photic.optics.numerics.Regridding;

/**
 * The share of upwelling light that an instrument's own shadow takes, after Gordon and Ding (1992).
 *
 * @param radius of the housing, in m
 * @param skyRatio irradiance from the sky over that straight from the sun
 */
public record SelfShading(double radius, double skyRatio) {
    /** The formula fails with the sun nearer the zenith. */
    public static final double LEAST_ZENITH = 10;

    private static final double INDEX = 1.33;
    private static final double[] ZENITHS = {10, 20, 30, 40, 50, 60, 70};
    private static final double[] OF_RADIANCE = {2.17, 2.23, 2.23, 2.29, 2.37, 2.41, 2.45};
    private static final double[] OF_IRRADIANCE = {3.14, 3.05, 2.94, 2.80, 2.64, 2.47, 2.33};

    /** For total absorption in 1/m. Divide Lu(0⁻) by 1 less this. */
    public double ofRadiance(double absorption, double zenith) {
        return share(absorption, zenith, OF_RADIANCE, 4.61);
    }

    public double ofIrradiance(double absorption, double zenith) {
        return share(absorption, zenith, OF_IRRADIANCE, 2.70);
    }

    /** The angle of the sun's rays under water, in radians. */
    public static double refracted(double zenith) {
        return StrictMath.asin(StrictMath.sin(Math.toRadians(zenith)) / INDEX);
    }

    private double share(double absorption, double zenith, double[] ofSun, double ofSky) {
        double k = new Regridding(ZENITHS, zenith).at(0, ofSun);
        double sun = 1 - StrictMath.exp(-absorption * radius * k / StrictMath.tan(refracted(zenith)));
        double sky = 1 - StrictMath.exp(-absorption * radius * ofSky);
        return (sun + skyRatio * sky) / (1 + skyRatio);
    }
}
