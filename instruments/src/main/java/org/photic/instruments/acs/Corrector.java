package org.photic.instruments.acs;

import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.photic.instruments.settings.Compat;
import org.photic.model.BadInputException;
import org.photic.optics.iop.ResidualTemperature;
import org.photic.optics.iop.ScatterCorrection;
import org.photic.optics.iop.WaterCoefficients;
import org.photic.optics.iop.WaterCorrection;
import org.photic.optics.numerics.Grid;
import org.photic.optics.numerics.Regridding;
import org.photic.optics.water.Seawater;

/** Calibrated a and c to OOI's OPTABSN and OPTATTN, for one calibration's wavelengths. */
final class Corrector {
    private final Corrections corrections;
    private final WaterCorrection waterOfC;
    private final WaterCorrection waterOfA;
    private final Regridding cOntoA;
    private final int reference;
    private final @Nullable ResidualTemperature residual;

    Corrector(Calibration calibration, Corrections corrections, Compat compat) {
        this.corrections = corrections;
        boolean ooi = compat == Compat.OOI;
        double[] cGrid = calibration.c().wavelengths();
        double[] aGrid = calibration.a().wavelengths();
        WaterCoefficients table = ooi ? corrections.table().roundedAsByOoi() : corrections.table();
        waterOfC = WaterCorrection.ofAttenuation(table, cGrid, calibration.celsius(), !ooi);
        waterOfA = WaterCorrection.ofAbsorption(table, aGrid, calibration.celsius(), !ooi);
        // OOI lets a c channel that has no coefficients spoil the a channels beside it; Photic passes it over.
        int[] usable = IntStream.range(0, cGrid.length)
                .filter(i -> ooi || waterOfC.covers(i))
                .toArray();
        if (usable.length == 0) {
            throw new BadInputException("The ts_table covers none of the wavelengths of " + calibration.name() + ".");
        }
        cOntoA = new Regridding(cGrid, usable[0], usable[usable.length - 1] + 1, aGrid);
        reference = Grid.nearest(aGrid, corrections.referenceNm());
        residual = corrections.residualTemperature() ? new ResidualTemperature(waterOfA, aGrid, reference) : null;
    }

    /** The index of the a channel at which scattering is judged. */
    int reference() {
        return reference;
    }

    /** Corrects both spectra in place, and leaves attenuation at the wavelengths of absorption in {@code cOnA}. */
    ScatterCorrection.Outcome correct(double[] c, double[] a, Seawater water, double[] cOnA) {
        waterOfC.apply(c, water);
        waterOfA.apply(a, water);
        cOntoA.apply(c, cOnA);
        double degrees = residual == null ? Double.NaN : residual.degrees(a, cOnA);
        if (!Double.isNaN(degrees)) {
            waterOfC.cool(c, degrees);
            waterOfA.cool(a, degrees);
            cOntoA.apply(c, cOnA);
        }
        ScatterCorrection.Outcome outcome = corrections.scatter().apply(a, cOnA, reference);
        if (corrections.zeroDownTo() < 0) {
            zeroSmallNegatives(c);
            zeroSmallNegatives(a);
        }
        return outcome;
    }

    double[] onAbsorptionGrid(double[] c) {
        return cOntoA.apply(c);
    }

    private void zeroSmallNegatives(double[] spectrum) {
        for (int i = 0; i < spectrum.length; i++) {
            spectrum[i] = spectrum[i] < 0 && spectrum[i] >= corrections.zeroDownTo() ? 0 : spectrum[i];
        }
    }
}
