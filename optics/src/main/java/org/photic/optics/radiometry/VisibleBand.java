package org.photic.optics.radiometry;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.photic.optics.numerics.Grid;
import org.photic.optics.numerics.Regridding;

/** Integrals of irradiance from 400 to 700 nm, for one sensor's wavelengths. A missing channel counts as 0. */
public final class VisibleBand {
    /** Planck's constant times the speed of light, in J m. */
    public static final double HC = 6.62607015e-34 * 299_792_458;

    /** The same from the rounded constants of ProSoft's manual. */
    public static final double PROSOFT_HC = 6.625e-34 * 3e8;

    static final double[] EACH_NM =
            IntStream.rangeClosed(400, 700).asDoubleStream().toArray();

    private static final double AVOGADRO = 6.02214076e23;
    private static final double WATTS = 0.01; // W/m² in a µW/cm²

    private final int from;
    private final int to;
    private final Regridding toEachNm;

    public VisibleBand(double[] wavelengths) {
        from = Grid.floor(wavelengths, Math.nextDown(EACH_NM[0])) + 1;
        to = Grid.floor(wavelengths, EACH_NM[EACH_NM.length - 1]) + 1;
        toEachNm = new Regridding(wavelengths, from, to, from < to ? EACH_NM : new double[0]);
    }

    /** Photosynthetically available radiation, in µmol/(m² s). */
    public double par(double[] irradiance, double hc) {
        return WATTS * 1e-9 * 1e6 / (hc * AVOGADRO) * integral(irradiance, nm -> nm);
    }

    /** In W/m². */
    public double flux(double[] irradiance) {
        return WATTS * integral(irradiance, nm -> 1);
    }

    /** Whether no channel in the band is missing. */
    public boolean isComplete(double[] irradiance) {
        return Arrays.stream(irradiance, from, to).noneMatch(Double::isNaN);
    }

    private double integral(double[] irradiance, DoubleUnaryOperator weight) {
        if (Arrays.stream(irradiance, from, to).allMatch(Double::isNaN)) {
            return Double.NaN;
        }
        double[] filled = Arrays.stream(irradiance)
                .map(value -> Double.isNaN(value) ? 0 : value)
                .toArray();
        double sum = 0;
        for (int i = 0; i < EACH_NM.length; i++) {
            sum += (i == 0 || i == EACH_NM.length - 1 ? 0.5 : 1)
                    * weight.applyAsDouble(EACH_NM[i])
                    * toEachNm.at(i, filled);
        }
        return sum;
    }
}
