package org.photic.optics.backscatter;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.photic.optics.water.Eos80;
import org.photic.optics.water.Seawater;
import org.photic.testkit.Golden;

class WaterScatteringTest {
    @Test
    void zhangMatchesIonFunctions() {
        List<Golden> rows = Golden.rows("eco/zhang2009.golden.csv");
        assertThat(rows).hasSize(60);
        for (Golden row : rows) {
            Seawater water = new Seawater(row.number("temperature_c"), row.number("salinity"));
            Zhang2009 model = new Zhang2009(row.number("wavelength_nm"), row.number("angle_deg"), 0.039);
            assertSame(model.refractiveIndex(water), row.number("n_sw"));
            assertSame(
                    Eos80.surfaceCompressibility(water.celsius(), water.salinity()),
                    row.number("compressibility_per_pa"));
            assertSame(Eos80.surfaceDensity(water.celsius(), water.salinity()), row.number("density_kg_m3"));
            assertSame(model.of(water).beta(), row.number("beta_sw"));
            assertSame(2 * model.of(water).backscattering(), row.number("b_sw"));
        }
    }

    @ParameterizedTest
    @CsvSource({"54, 1.5053e-4", "55, 1.7128e-4", "56, 1.9203e-4", "57, 2.1279e-4"})
    void zhangGivesTheBackscatteringOfOoisOwnTest(int counts, double bb) {
        WaterScattering water = new Zhang2009(700, 117, 0.039).of(new Seawater(20, 32));
        assertThat(water.beta()).isCloseTo(4.45713293e-5, within(1e-13));
        assertThat(2 * water.backscattering()).isCloseTo(6.15456593e-4, within(1e-12));
        assertThat(water.particulate((counts - 47) * 3.058e-6, 1.08) + water.backscattering())
                .isCloseTo(bb, within(5e-9));
    }

    @Test
    void negativeSalinityScattersNothingKnown() {
        assertThat(new Zhang2009(700, 124, 0.039).of(new Seawater(10, -1)).beta())
                .isNaN();
    }

    @Test
    void proSoftsMethodGivesItsWorkedExample() {
        Seawater sea = new Seawater(20, 35);
        WaterScattering water = Morel1974.proSoft(700, Morel1974.PROSOFT_DEGREES, Morel1974.Medium.SEA)
                .of(sea);
        assertThat(water.beta()).isCloseTo(4.853465e-5, within(5e-12));
        assertThat(water.backscattering()).isCloseTo(3.518628e-4, within(5e-11));
        assertThat(water.particulate(5e-4, Morel1974.PROSOFT_CHI)).isCloseTo(3.120305e-3, within(5e-10));
        assertThat(Morel1974.proSoft(700, 117, Morel1974.Medium.FRESH).of(sea).backscattering())
                .isCloseTo(2.714360e-4, within(5e-11));
    }

    private static void assertSame(double actual, double expected) {
        assertThat(actual).isCloseTo(expected, withinPercentage(1e-10));
    }
}
