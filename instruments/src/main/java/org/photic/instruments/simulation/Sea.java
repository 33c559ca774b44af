package org.photic.instruments.simulation;

import org.photic.optics.water.Seawater;

/**
 * A coastal sea with a thermocline at 15 m, a chlorophyll maximum just above it, and a tide that moves both.
 *
 * @param chlorophyll in mg/m³
 */
public record Sea(Seawater water, double chlorophyll) {
    private static final double TIDE_MS = 12.42 * 3_600_000;

    /** The sea at a time, and a depth in m. */
    public static Sea at(long time, double depth) {
        double displaced = depth + 2 * StrictMath.sin(2 * Math.PI * time / TIDE_MS);
        double below = (1 + StrictMath.tanh((displaced - 15) / 6)) / 2;
        return new Sea(new Seawater(13.5 - 5 * below, 32.2 + 1.5 * below), 0.6 + 3 * bell(displaced, 11, 5));
    }

    /** In 1/m, less pure water: pigments, with a line height of 0.0104 m²/mg, and dissolved matter. */
    public double absorption(double nm) {
        double pigments = 0.030 * bell(nm, 438, 30)
                + 0.014 * bell(nm, 492, 26)
                + 0.003 * bell(nm, 620, 22)
                + 0.0117 * bell(nm, 676, 11);
        return chlorophyll * pigments + 0.11 * StrictMath.exp(-0.017 * (nm - 440));
    }

    /** In 1/m, by particles. */
    public double scattering(double nm) {
        return (0.25 + 0.22 * chlorophyll) * StrictMath.pow(532 / nm, 0.8);
    }

    /** In 1/m, by particles, which send 1.2 % of their scattered light backward. */
    public double backscattering(double nm) {
        return 0.012 * scattering(nm);
    }

    public double attenuation(double nm) {
        return absorption(nm) + scattering(nm);
    }

    private static double bell(double x, double centre, double width) {
        return StrictMath.exp(-0.5 * (x - centre) * (x - centre) / (width * width));
    }
}
