package org.photic.optics.backscatter;

/**
 * HOBI Labs' correction of one HydroScat channel for the light lost on its way out and back: β = σ β_u, with σ =
 * exp(k_exp K_bb). K_bb leaves out pure water, whose attenuation is part of the calibration. Coefficients are in 1/m.
 */
public final class SigmaCorrection {
    /** The share of scattering that takes light out of the sensor's view. */
    public static final double LOST_SCATTERING = 0.4;

    private static final double DOXARAN_FACTOR = 4.34;
    private static final int MAX_PASSES = 1000;
    private static final double SETTLED = 1e-13;

    private final double exponent;
    private final double chi;

    /** {@code exponent} is k_exp, in m. */
    public SigmaCorrection(double exponent, double chi) {
        this.exponent = exponent;
        this.chi = chi;
    }

    /** σ from absorption and scattering, measured or modelled. */
    public double of(double absorption, double scattering) {
        return StrictMath.exp(exponent * (absorption + LOST_SCATTERING * scattering));
    }

    /** One pass of Doxaran et al. (2016), K_bb = a + 4.34 bbp: the σ that follows from a guess at β. */
    double doxaranPass(double beta, WaterScattering water, double absorption) {
        return StrictMath.exp(exponent * (absorption + DOXARAN_FACTOR * water.particulate(beta, chi)));
    }

    /** The σ on which those passes settle; NaN in water so turbid that they do not. */
    public double doxaran(double uncorrectedBeta, WaterScattering water, double absorption) {
        double sigma = 1;
        for (int pass = 0; pass < MAX_PASSES && Double.isFinite(sigma); pass++) {
            double next = doxaranPass(sigma * uncorrectedBeta, water, absorption);
            if (Math.abs(next - sigma) <= SETTLED * sigma) {
                return next;
            }
            sigma = next;
        }
        return Double.NaN;
    }
}
