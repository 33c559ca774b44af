package org.photic.optics.iop;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.photic.optics.water.Seawater;
import org.photic.testkit.Golden;

class WaterCorrectionTest {
    private static final WaterCoefficients TABLE = WaterCoefficients.sullivan2006();

    @Test
    void shipsThePublishedFigures() {
        List<Golden> rows = Golden.rows("constants/water-ts-sullivan2006.csv");
        Map<String, double[]> columns = Map.of(
                "wavelength_nm", TABLE.wavelengths(),
                "psi_t", TABLE.perDegree(),
                "psi_s_c", TABLE.perSalinityOfC(),
                "psi_s_a", TABLE.perSalinityOfA());
        columns.forEach((name, column) -> Golden.assertClose(
                name, column, rows.stream().mapToDouble(row -> row.number(name)).toArray(), 0));
    }

    /** Table 1c of OOI's specification 1341-00700. */
    @ParameterizedTest
    @CsvSource({
        "9.3151, 4, 0.00003, 10, 0.000008, 9.3155",
        "4.9204, 8, 0.00002, 15, 0.000005, 4.9206",
        "2.8770, 12, 0.00098, 20, 0.000001, 2.8848",
        "1.5309, 16, 0.00001, 25, 0.000026, 1.5303",
        "0.5252, 20, 0.00070, 30, -0.000151, 0.5297",
        "0.1432, 24, 0.00416, 35, -0.000206, 0.1338"
    })
    void matchesOoisTable(double a, double celsius, double psiT, double salinity, double psiS, double corrected) {
        double[] spectrum = {a};
        new WaterCorrection(new double[] {psiT}, new double[] {psiS}, 20)
                .apply(spectrum, new Seawater(celsius, salinity));
        assertThat(spectrum[0]).isCloseTo(corrected, within(1e-4));
    }

    @Test
    void holdsJustBelowTheTableAndExtendsItTo755() {
        double[] grid = {389, 397, 754, 756};
        double nan = Double.NaN;
        Golden.assertClose(
                "held", TABLE.onGrid(TABLE.perDegree(), grid, true), new double[] {nan, 1e-4, 0.0089, nan}, 1e-12);
        Golden.assertClose(
                "OOI", TABLE.onGrid(TABLE.perDegree(), grid, false), new double[] {nan, nan, 0.0089, nan}, 1e-12);
    }

    @Test
    void findsAPlantedErrorInTemperature() {
        double[] grid = {700, 711, 715, 722, 730, 738, 746};
        WaterCorrection water = WaterCorrection.ofAbsorption(TABLE, grid, 20, true);
        double[] c = Arrays.stream(grid).map(nm -> 1.1 * 700 / nm).toArray();
        double[] a = Arrays.stream(grid).map(nm -> 0.1 * 700 / nm).toArray();
        water.cool(a, -0.8);
        water.cool(c, -0.8);

        assertThat(new ResidualTemperature(water, grid, 2).degrees(a, c)).isCloseTo(0.8, within(1e-12));
    }
}
