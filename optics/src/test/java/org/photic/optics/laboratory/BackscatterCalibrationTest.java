package org.photic.optics.laboratory;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.photic.optics.water.PureWater;
import org.photic.testkit.Golden;

class BackscatterCalibrationTest {
    private static PlaqueCurve bell(int steps) {
        double[] z =
                IntStream.rangeClosed(0, steps).mapToDouble(i -> 0.00127 * i).toArray();
        return new PlaqueCurve(
                z,
                Arrays.stream(z)
                        .map(x -> 0.002 + Math.exp(-Math.pow((x - 0.06) / 0.025, 2)))
                        .toArray(),
                0.05,
                0.025);
    }

    @Test
    void theManualsIntegralsGiveItsMuAndK0() {
        assertThat(PlaqueCurve.mu(1.1, 0.06830)).isCloseTo(5.126, within(0.0006));
        assertThat(PlaqueCurve.mu(1.1, 0.01623)).isCloseTo(21.57, within(0.005));
        assertThat(Math.exp(-0.142 * PlaqueCurve.tankAttenuation(470))).isCloseTo(0.998, within(0.0005));
        assertThat(Math.exp(-0.149 * PlaqueCurve.tankAttenuation(676))).isCloseTo(0.934, within(0.001));
    }

    @Test
    void aBellShapedCurveGivesItsWorkedExample() {
        PlaqueCurve curve = bell(192);

        assertThat(curve.integral()).isCloseTo(0.04768764074, within(1e-11));
        assertThat(PlaqueCurve.mu(1.1, curve.integral())).isCloseTo(7.342381997, within(1e-9));
        assertThat(curve.sigma(3)).isCloseTo(1.474928135, within(1e-9));
        assertThat(curve.sigmaExponent()).isCloseTo(0.1295364223, within(1e-10));
        assertThat(curve.sigmaFactor(0.45)).isCloseTo(0.9433750173, within(1e-10));
    }

    @Test
    void theTailIsFlatOnlyOnceThePlaqueIsOutOfSight() {
        assertThat(bell(85).tailSlope()).isGreaterThan(0.1);
        assertThat(bell(192).tailSlope()).isLessThan(1e-9);
    }

    @ParameterizedTest
    @CsvSource({
        "0, 5, RED",
        "30001, 5, RED",
        "30000, 5, GREEN",
        "27148, 5, GREEN",
        "25000, 5, GREEN",
        "14728, 5, YELLOW",
        "10000, 3, YELLOW",
        "9999, 3, WHITE",
        "6000, 2, YELLOW",
        "5999, 2, WHITE"
    })
    void signalsGetTheManualsColours(int signal, int gain, SignalBands.Colour colour) {
        assertThat(new SignalBands(30_000, 25_000, 10_000, 6000).colourOf(signal, gain))
                .isEqualTo(colour);
    }

    @Test
    void gIsOneWhereMuWasMeasured() {
        assertThat(GainValues.of(new double[] {8, 10, 11, 9}, 1)).containsExactly(1, 8, 80, 880, 7920);
        assertThat(GainValues.of(new double[] {8, 10, 11, 9}, 2)).containsExactly(0.125, 1, 10, 110, 990);
    }

    @Test
    void anAveragesUncertaintyIsItsStandardError() {
        Average average = new Average();
        DoubleStream.of(2, 4, 4, 4, 5, 5, 7, 9).forEach(average::add);
        assertThat(average.mean()).isEqualTo(5);
        assertThat(average.uncertainty()).isCloseTo(Math.sqrt(32 / 7.0 / 8), within(1e-15));
    }

    @Test
    void pureWaterAbsorbsAsPopeAndFryFound() {
        List<Golden> rows = Golden.rows("constants/pure-water-absorption.csv").stream()
                .filter(row -> row.number("wavelength_nm") % 5 == 0 && row.number("wavelength_nm") <= 725)
                .toList();
        assertThat(rows)
                .hasSize(70)
                .allMatch(row -> PureWater.absorption(row.number("wavelength_nm")) == row.number("aw"));
    }
}
