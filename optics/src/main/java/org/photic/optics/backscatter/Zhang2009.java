package org.photic.optics.backscatter;

import org.photic.optics.numerics.Polynomial;
import org.photic.optics.water.Eos80;
import org.photic.optics.water.QuanFry1995;
import org.photic.optics.water.Seawater;

/**
 * Scattering by seawater after Zhang, Hu and He (2009), Optics Express 17, 5698, in the form of OOI's FLUBSCT: the sum
 * of what fluctuations of density and of salt concentration scatter. Negative salinity gives NaN.
 */
public final class Zhang2009 implements WaterModel {
    public static final double USUAL_DEPOLARIZATION = 0.039;

    private static final double BOLTZMANN = 1.3806503e-23; // J/K
    private static final double AVOGADRO = 6.0221417930e23; // 1/mol
    private static final double MOLAR_MASS_OF_WATER = 0.018; // kg/mol

    // The derivative by salinity of the logarithm of water's activity: its terms in 1, √S and S.
    private static final Polynomial ACTIVITY = new Polynomial(-5.58651e-4, 2.40452e-7, -3.12165e-9, 2.40808e-11);
    private static final Polynomial ACTIVITY_ROOT = new Polynomial(1.79613e-5, -9.9422e-8, 2.08919e-9, -1.39872e-11);
    private static final Polynomial ACTIVITY_LINEAR = new Polynomial(-2.31065e-6, -1.37674e-9, -1.93316e-11);

    private final double nm;
    private final double indexOfAir;
    private final double rayleigh;
    private final double atAngle;
    private final double backward;

    public Zhang2009(double nm, double degrees, double depolarization) {
        this.nm = nm;
        double u = (1000 / nm) * (1000 / nm);
        indexOfAir = 1 + 1e-8 * (5792105 / (238.0185 - u) + 167917 / (57.362 - u));
        rayleigh =
                Math.PI * Math.PI * StrictMath.pow(1e-9 * nm, -4) * (6 + 6 * depolarization) / (6 - 7 * depolarization);
        double cosine = StrictMath.cos(Math.toRadians(degrees));
        atAngle = 1 + cosine * cosine * (1 - depolarization) / (1 + depolarization);
        backward = 4 * Math.PI / 3 * (2 + depolarization) / (1 + depolarization);
    }

    @Override
    public WaterScattering of(Seawater water) {
        double t = water.celsius();
        double s = water.salinity();
        double n = refractiveIndex(water);
        double nPerSalinity = indexOfAir * QuanFry1995.perSalinity(nm, t);
        double activity = ACTIVITY.at(t) + 1.5 * Math.sqrt(s) * ACTIVITY_ROOT.at(t) + 2 * s * ACTIVITY_LINEAR.at(t);
        double third = (n * n - 1) / (3 * n);
        double d = (n * n - 1) * (1 + 2.0 / 3 * (n * n + 2) * third * third);

        double ofDensity = 0.5 * BOLTZMANN * (t + 273.15) * Eos80.surfaceCompressibility(t, s) * d * d;
        double ofSalt = 2
                * n
                * n
                * s
                * MOLAR_MASS_OF_WATER
                * nPerSalinity
                * nPerSalinity
                / (-activity * Eos80.surfaceDensity(t, s) * AVOGADRO);
        double beta90 = rayleigh * (ofDensity + ofSalt);
        return new WaterScattering(beta90 * atAngle, beta90 * backward);
    }

    /** Relative to vacuum. */
    double refractiveIndex(Seawater water) {
        return indexOfAir * QuanFry1995.index(nm, water);
    }
}
