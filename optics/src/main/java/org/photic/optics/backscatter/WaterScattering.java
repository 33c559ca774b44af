package org.photic.optics.backscatter;

/**
 * What water itself scatters at a meter's wavelength.
 *
 * @param beta volume scattering at the meter's angle, in 1/(m sr)
 * @param backscattering half of the total scattering, in 1/m
 */
public record WaterScattering(double beta, double backscattering) {
    /** bbp in 1/m, from the volume scattering of water and particles together. Add {@link #backscattering} for bb. */
    public double particulate(double totalBeta, double chi) {
        return 2 * Math.PI * chi * (totalBeta - beta);
    }
}
