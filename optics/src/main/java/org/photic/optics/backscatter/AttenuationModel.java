package org.photic.optics.backscatter;

import java.util.Arrays;
import org.photic.optics.numerics.Regridding;
import org.photic.optics.qc.Span;

/**
 * HydroSoft's estimate of absorption and scattering where neither is measured, in 1/m and less pure water.
 *
 * @param chlorophyll in mg/m³
 * @param yellowSlope of dissolved matter, in 1/nm
 * @param detritus absorption at 400 nm
 * @param detritusSlope in 1/nm
 * @param backscatteringRatio bbp / bp
 */
public record AttenuationModel(
        double chlorophyll, double yellowSlope, double detritus, double detritusSlope, double backscatteringRatio) {
    public static final AttenuationModel USUAL = new AttenuationModel(0.1, 0.014, 0.01, 0.011, 0.015);

    /** The wavelengths of the pigments' spectrum. Below them its first value is held, and above them it is 0. */
    public static final Span TABULATED_NM = new Span(400, 700);

    private static final double[] PIGMENTS_EVERY_10_NM = {
        .687, .828, .913, .973, 1.000, .944, .917, .870, .798, .750, .668, .618, .528, .474, .416, .357, .294, .276,
        .291, .282, .236, .252, .276, .317, .334, .356, .441, .595, .502, .329, .215
    };

    public double absorption(double nm) {
        return 0.06
                        * pigments(nm)
                        * StrictMath.pow(chlorophyll, 0.65)
                        * (1 + 0.2 * StrictMath.exp(-yellowSlope * (nm - 440)))
                + detritus * StrictMath.exp(-detritusSlope * (nm - 400));
    }

    public double scattering(double bbp) {
        return bbp / backscatteringRatio;
    }

    private static double pigments(double nm) {
        double[] grid = new double[PIGMENTS_EVERY_10_NM.length];
        Arrays.setAll(grid, i -> TABULATED_NM.min() + 10 * i);
        return nm > TABULATED_NM.max() ? 0 : new Regridding(grid, nm).at(0, PIGMENTS_EVERY_10_NM);
    }
}
