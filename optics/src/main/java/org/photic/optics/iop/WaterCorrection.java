package org.photic.optics.iop;

import org.photic.optics.water.Seawater;

/** Water temperature and salinity correction of Sullivan et al. (2006), for one wavelength grid. */
public final class WaterCorrection {
    private final double[] perDegree; // 1/(m °C)
    private final double[] perSalinity; // 1/m
    private final double calibrationCelsius;

    WaterCorrection(double[] perDegree, double[] perSalinity, double calibrationCelsius) {
        this.perDegree = perDegree;
        this.perSalinity = perSalinity;
        this.calibrationCelsius = calibrationCelsius;
    }

    /** With {@code holdFirstRow} false, wavelengths just below the table give NaN. */
    public static WaterCorrection ofAbsorption(
            WaterCoefficients table, double[] grid, double calibrationCelsius, boolean holdFirstRow) {
        return of(table, table.perSalinityOfA(), grid, calibrationCelsius, holdFirstRow);
    }

    /** With {@code holdFirstRow} false, wavelengths just below the table give NaN. */
    public static WaterCorrection ofAttenuation(
            WaterCoefficients table, double[] grid, double calibrationCelsius, boolean holdFirstRow) {
        return of(table, table.perSalinityOfC(), grid, calibrationCelsius, holdFirstRow);
    }

    private static WaterCorrection of(
            WaterCoefficients table, double[] perSalinity, double[] grid, double celsius, boolean holdFirstRow) {
        return new WaterCorrection(
                table.onGrid(table.perDegree(), grid, holdFirstRow),
                table.onGrid(perSalinity, grid, holdFirstRow),
                celsius);
    }

    /** Corrects a spectrum in 1/m, in place. Salinity enters whole because calibration is in pure water. */
    public void apply(double[] spectrum, Seawater water) {
        double warming = water.celsius() - calibrationCelsius;
        double salinity = water.salinity();
        for (int i = 0; i < spectrum.length; i++) {
            spectrum[i] -= perDegree[i] * warming + perSalinity[i] * salinity;
        }
    }

    /** Takes out, in place, the effect of some more degrees of warming. */
    public void cool(double[] spectrum, double degrees) {
        for (int i = 0; i < spectrum.length; i++) {
            spectrum[i] -= perDegree[i] * degrees;
        }
    }

    /** Whether the table has coefficients for a channel. If not, the correction makes it NaN. */
    public boolean covers(int channel) {
        return !Double.isNaN(perDegree[channel]);
    }

    double perDegree(int channel) {
        return perDegree[channel];
    }
}
