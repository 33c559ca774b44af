package org.photic.optics.laboratory;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.photic.optics.laboratory.ImmersionTheory.WaterIndex;
import org.photic.optics.laboratory.ImmersionTheory.Window;
import org.photic.optics.water.Seawater;
import org.photic.testkit.Golden;

class ImmersionTest {
    private static final ImmersionTheory SEA =
            new ImmersionTheory(WaterIndex.QUAN_FRY, new Seawater(20, 35), Window.SILICA);
    private static final ImmersionTheory FRESH =
            new ImmersionTheory(WaterIndex.QUAN_FRY, new Seawater(20, 0), Window.SILICA);

    @ParameterizedTest
    @ValueSource(
            strings = {
                "350 1.356206 1.356154 1.349283 1.539166 1.476891 1.763406 1.774332 1.774197 1.756658",
                "400 1.350297 1.349938 1.343211 1.530849 1.470116 1.749957 1.760435 1.759518 1.742410",
                "550 1.341158 1.340789 1.334338 1.518522 1.459911 1.729114 1.738958 1.738019 1.721700",
                "700 1.336891 1.336480 1.330187 1.513064 1.455292 1.719352 1.728930 1.727889 1.712008",
                "900 1.333812 1.333105 1.326941 1.508997 1.451754 1.712338 1.721740 1.719955 1.704431"
            })
    void theoryGivesTheCheckValues(String row) {
        double[] expected =
                Stream.of(row.split(" ")).mapToDouble(Double::parseDouble).toArray();
        double nm = expected[0];
        ImmersionTheory bk7 = new ImmersionTheory(WaterIndex.AUSTIN_HALIKAS, SEA.water(), Window.BK7);
        ImmersionTheory silica = new ImmersionTheory(WaterIndex.AUSTIN_HALIKAS, SEA.water(), Window.SILICA);
        double[] actual = {
            nm,
            bk7.waterIndex(nm),
            SEA.waterIndex(nm),
            FRESH.waterIndex(nm),
            Window.BK7.index(nm),
            Window.SILICA.index(nm),
            bk7.factor(nm),
            silica.factor(nm),
            SEA.factor(nm),
            FRESH.factor(nm)
        };
        Golden.assertClose("row", actual, expected, 5e-7);
    }

    @Test
    void theGlassesHaveTheirCatalogueIndices() {
        assertThat(Window.BK7.index(587.5618)).isCloseTo(1.516800, within(5e-7));
        assertThat(Window.SILICA.index(587.5618)).isCloseTo(1.458464, within(5e-7));
    }

    @Test
    void aTankRunGivesItsWorkedExample() {
        TankFit fit = TankFit.of(
                IntStream.rangeClosed(1, 14).mapToDouble(i -> 0.02 * i).toArray(), new double[] {
                    28461, 28469, 28520, 28548, 28583, 28619, 28643, 28688, 28718, 28777, 28794, 28825, 28860, 28892
                });
        double factor = fit.immersionFactor(30_000, FRESH.waterIndex(550));
        assertThat(fit.attenuation()).isCloseTo(0.0601086, within(5e-8));
        assertThat(fit.atSurface()).isCloseTo(28413.533, within(5e-4));
        assertThat(fit.deviation()).isCloseTo(0.00031, within(5e-6));
        assertThat(factor).isCloseTo(1.7216207, within(5e-8));
        assertThat(factor * SEA.factor(550) / FRESH.factor(550)).isCloseTo(1.7379397, within(5e-8));
    }

    @Test
    void repeatabilityAndTheLampsVariationGiveTheirExamples() {
        assertThat(TankFit.repeatability(1.7215, 1.7241, 1.7188, 1.7230, 1.7202))
                .isCloseTo(0.002464, within(5e-7));
        assertThat(TankFit.lampVariation(1000, 1002, 999, 1003)).isCloseTo(0.003996, within(5e-7));
    }
}
