package org.photic.optics.backscatter;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.photic.optics.water.Seawater;

/** The first packet of a real HydroScat-6 cast, at 420 nm. */
class SigmaCorrectionTest {
    private static final double BETA = 0.025754903765;
    private static final WaterScattering WATER =
            Morel1974.hydroSoft(420, Morel1974.Medium.SEA).of(new Seawater(20, 35));
    private static final SigmaCorrection SIGMA = new SigmaCorrection(0.143, 1.08);

    @Test
    void theVendorsModelNeedsNoOtherInstrument() {
        AttenuationModel model = AttenuationModel.USUAL;
        assertThat(WATER.beta()).isCloseTo(5.7162044e-4, within(5e-12));
        assertThat(WATER.backscattering()).isCloseTo(3.0678712e-3, within(5e-11));
        assertThat(model.absorption(420)).isCloseTo(0.0235342, within(5e-8));
        assertGives(
                SIGMA.of(model.absorption(420), model.scattering(WATER.particulate(BETA, 1.08))),
                1.9251904771,
                0.3356519053);
    }

    @Test
    void measuredAbsorptionAndAttenuationGiveSigma() {
        assertGives(SIGMA.of(0.5, 8.5 - 0.5), 1.6974039574, 0.2958419606);
    }

    @Test
    void doxaransPassesSettle() {
        double sigma = SIGMA.doxaranPass(BETA, WATER, 0.5);
        assertGives(sigma, 1.1942968320, 0.2079146027);
        for (int pass = 2; pass <= 5; pass++) {
            sigma = SIGMA.doxaranPass(sigma * BETA, WATER, 0.5);
        }
        assertGives(sigma, 1.2236092759, 0.2130374992);
        assertGives(SIGMA.doxaran(BETA, WATER, 0.5), 1.2236183569, 0.2130390863);
    }

    @Test
    void doxaransPassesHaveNoSolutionInVeryTurbidWater() {
        double limit = 1 / (Math.E * 4.34 * 0.143) / (2 * Math.PI * 1.08);
        assertThat(SIGMA.doxaran(0.99 * limit, WATER, 0)).isBetween(2.0, Math.E);
        assertThat(SIGMA.doxaran(1.01 * limit, WATER, 0)).isNaN();
    }

    @Test
    void pigmentsAbsorbNothingBeyondTheirTable() {
        assertThat(AttenuationModel.USUAL.absorption(852)).isCloseTo(0.01 * Math.exp(-0.011 * 452), within(1e-18));
    }

    private static void assertGives(double sigma, double expectedSigma, double expectedBb) {
        assertThat(sigma).isCloseTo(expectedSigma, within(1e-10));
        assertThat(WATER.particulate(sigma * BETA, 1.08) + WATER.backscattering())
                .isCloseTo(expectedBb, within(1e-10));
    }
}
