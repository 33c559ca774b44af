package org.photic.optics.iop;

import java.util.Arrays;
import org.photic.optics.numerics.ConstantTable;
import org.photic.optics.numerics.Regridding;

/**
 * How the absorption and attenuation of water depend on temperature (Ψt, 1/(m °C)) and salinity (Ψs, 1/m), by rising
 * wavelength in nm.
 *
 * <p>Values between rows are linear. The last segment is extended to 755 nm, where the vendor's table ends, and the
 * first row is held for 10 nm below it, since most meters start just under 400 nm. Elsewhere there are none.
 */
public record WaterCoefficients(
        double[] wavelengths, double[] perDegree, double[] perSalinityOfC, double[] perSalinityOfA) {
    private static final double EXTENDED_TO_NM = 755;
    private static final double HELD_FOR_NM = 10;

    /** Sullivan et al. (2006), Applied Optics 45:5294, from 400 to 750 nm in steps of 2 nm. */
    public static WaterCoefficients sullivan2006() {
        double[][] columns = ConstantTable.columns(WaterCoefficients.class, "sullivan-2006.txt");
        return new WaterCoefficients(columns[0], columns[1], columns[2], columns[3]);
    }

    /** The table as OOI's ion-functions holds it, with Ψt rounded to 5 decimals and Ψs to 6. */
    public WaterCoefficients roundedAsByOoi() {
        return new WaterCoefficients(
                wavelengths, rounded(perDegree, 1e5), rounded(perSalinityOfC, 1e6), rounded(perSalinityOfA, 1e6));
    }

    /** Whether a wavelength lies just below the table, where the first row stands in. */
    public boolean holdsFirstRowAt(double nm) {
        return nm < wavelengths[0] && nm >= wavelengths[0] - HELD_FOR_NM;
    }

    /** One column on another grid, with NaN where it has no value. */
    double[] onGrid(double[] column, double[] grid, boolean holdFirstRow) {
        int last = wavelengths.length - 1;
        double slope = (column[last] - column[last - 1]) / (wavelengths[last] - wavelengths[last - 1]);
        double[] values = new Regridding(wavelengths, grid).apply(column);
        for (int i = 0; i < grid.length; i++) {
            double beyond = grid[i] - wavelengths[last];
            if (beyond > 0) {
                values[i] =
                        grid[i] <= EXTENDED_TO_NM && beyond <= HELD_FOR_NM ? values[i] + slope * beyond : Double.NaN;
            } else if (grid[i] < wavelengths[0] && !(holdFirstRow && holdsFirstRowAt(grid[i]))) {
                values[i] = Double.NaN;
            }
        }
        return values;
    }

    private static double[] rounded(double[] column, double scale) {
        return Arrays.stream(column).map(x -> Math.rint(x * scale) / scale).toArray();
    }
}
