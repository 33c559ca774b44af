package org.photic.optics.radiometry;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.math.BigDecimal;
import java.time.Instant;
import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.regression.SimpleRegression;
import org.junit.jupiter.api.Test;
import org.photic.optics.numerics.Mean;

/** Figures worked out apart from this code, each to the digits given. */
class WorkedExamplesTest {
    private static final double[] DEPTHS = {1, 2, 3, 4, 5, 6};
    private static final double[] ED = {90, 82, 73, 67, 60, 55};
    private static final double[] LU = {0.46, 0.41, 0.375, 0.335, 0.30, 0.272};
    private static final Spectrum RRS = new Spectrum(
            new double[] {400, 412, 443, 490, 510, 555, 670, 700},
            new double[] {0.0060, 0.0060, 0.0055, 0.0050, 0.0037, 0.0020, 0.0002, 0.0001});

    private static void is(double actual, String expected) {
        BigDecimal figure = new BigDecimal(expected);
        assertThat(actual)
                .isCloseTo(figure.doubleValue(), within(0.51 * figure.ulp().doubleValue()));
    }

    private static Spectrum ratio(double nm, double overNm, double ratio) {
        return new Spectrum(new double[] {nm, overNm}, new double[] {ratio, 1});
    }

    @Test
    void attenuationAndSurfaceValues() {
        is(Attenuation.fit(DEPTHS, ED, 0, 3).k(), "0.1046751");
        is(Attenuation.fit(DEPTHS, ED, 0, 5).k(), "0.1012957");
        is(Attenuation.fit(DEPTHS, ED, 0, 5).surface(), "99.79241");
        is(Attenuation.fit(DEPTHS, LU, 0, 5).k(), "0.1056915");
        is(Attenuation.fit(DEPTHS, LU, 0, 5).surface(), "0.5105655");
        is(SeaSurface.USUAL.upward(), "0.5411755");
        is(Attenuation.fit(DEPTHS, new double[] {900, 780, 680, 600, 530}, 0, 5).k(), "0.13214");
    }

    @Test
    void standardErrorsAreThoseOfAnOrdinaryRegression() {
        SimpleRegression regression = new SimpleRegression();
        IntStream.range(0, 5).forEach(i -> regression.addData(DEPTHS[i], Math.log(ED[i])));

        Attenuation fit = Attenuation.fit(DEPTHS, ED, 0, 5);

        assertThat(fit.kError()).isCloseTo(regression.getSlopeStdErr(), within(1e-12));
        assertThat(fit.surfaceError() / fit.surface()).isCloseTo(regression.getInterceptStdErr(), within(1e-12));
    }

    @Test
    void attenuationWithoutAProfile() {
        double chlorophyll = Morel2001.chlorophyllFromRatio(2, Morel2001.USUAL_K490_FACTOR);

        is(chlorophyll, "0.3580120");
        is(Morel2001.at(443).k(chlorophyll), "0.0631655");
        is(Morel2001.at(550).k(chlorophyll), "0.0785612");
        is(Morel2001.at(750).k(chlorophyll), "2.4812720");
        assertThat(Morel2001.at(801).k(chlorophyll)).isNaN();
    }

    @Test
    void parAndFlux() {
        VisibleBand band = new VisibleBand(new double[] {412, 443, 490, 555, 665});

        is(band.par(new double[] {60, 70, 73, 65, 20}, VisibleBand.HC), "697.7943");
        is(band.flux(new double[] {60, 70, 73, 65, 20}), "159.555");
        is(band.par(new double[] {100, 100, 100, 100, 100}, VisibleBand.HC), "1379.2923");
        is(band.flux(new double[] {100, 100, 100, 100, 100}), "300.000");
        assertThat(new VisibleBand(new double[] {305, 380}).flux(new double[] {1, 2}))
                .isNaN();
    }

    @Test
    void proSoftsThreeChlorophylls() {
        is(Morel2001.at(490).chlorophyll(0.1012957), "1.25493");
        is(OceanColour.oc2(ratio(490, 555, 2)), "0.4056965");
        assertThat(OceanColour.oc2(ratio(490, 555, 7.6))).isNegative();
        is(OceanColour.gordon88(ratio(443, 560, 2)), "0.4297692");
        is(OceanColour.gordon88(new Spectrum(new double[] {443, 500, 560}, new double[] {0.8, 1.2, 1})), "2.257598");
    }

    @Test
    void nasasAlgorithmsAndQwip() {
        is(OceanColour.BandRatio.OC4.chlorophyll(RRS), "0.2489063");
        is(OceanColour.BandRatio.OC4_V6.chlorophyll(RRS), "0.2582600");
        is(OceanColour.colourIndex(RRS), "-0.000885022");
        is(OceanColour.oci(RRS, OceanColour.BandRatio.OC4), "0.2329855");
        is(OceanColour.Kd490.SEAWIFS.of(RRS), "0.0510695");
        is(Qwip.of(RRS).apparentWavelength(), "478.85476");
        is(Qwip.of(RRS).difference(), "-0.8919010");
        is(Qwip.of(RRS).score(), "0.0105957");
    }

    @Test
    void aboveTheWater() {
        is(SkyGlint.removed(0.8, 6, SkyGlint.ruddick(0.04, 5)) / 120, "0.00524667");
        is(SkyGlint.removed(0.8, 6, SkyGlint.USUAL_FACTOR) / 120, "0.00526667");
        is(SkyGlint.ruddick(0.06, 5), "0.025600");
        SunPosition sun =
                SunPosition.at((double) Instant.parse("2003-10-17T19:30:30Z").getEpochSecond(), 39.742476, -105.1786);
        is(sun.zenith(), "50.12792");
        is(sun.azimuth(), "194.34258");
    }

    @Test
    void selfShading() {
        is(new SelfShading(0.045, 0.25).ofRadiance(0.1, 30), "0.0236515");
    }

    @Test
    void tiltAndGlitches() {
        is(Motion.tilt(3, 4), "4.994169");
        assertThat(Glitches.byRatio(new double[] {100, 90, 82, 73, 200, 60, 54, 49, 44, 40, 36}, 5).stream())
                .containsExactly(4, 5);
    }

    @Test
    void aLoneSpikeInTheDarksIsCaughtOnlyAmongMoreThan202() {
        IntFunction<BitSet> amongSoMany = count -> Glitches.inDarks(
                IntStream.range(0, count).mapToDouble(i -> i == 50 ? 1000 : 0).toArray());

        assertThat(amongSoMany.apply(201).stream()).isEmpty();
        assertThat(amongSoMany.apply(203).stream()).containsExactly(50, 51);
    }

    @Test
    void gridsAndBins() {
        double[] grid = Bins.depthGrid(2.2657, 6.6323, 0.1);
        Bins bins = Bins.of(grid, 0.5, 0.3);

        assertThat(grid).hasSize(44).startsWith(2.3, 2.4).endsWith(6.6);
        assertThat(bins.centres()[1]).isEqualTo(3.0);
        assertThat(Arrays.copyOfRange(grid, bins.from()[1], bins.to()[1]))
                .containsExactly(2.7, 2.8, 2.9, 3.0, 3.1, 3.2, 3.3);
        assertThat(Bins.of(grid, 1, 0).means(grid, Mean.ARITHMETIC)).containsExactly(3, 4, 5, 6);
        assertThat(Bins.timeGrid(41.167, 42.5, 0.1)).hasSize(14);
        is(Mean.GEOMETRIC.of(new double[] {10, Double.NaN, 8, 5}, 0, 4), "7.368063");
        assertThat(Mean.GEOMETRIC.of(new double[] {10, 0}, 0, 2)).isNaN();
    }

    @Test
    void channelsPairWithTheirNearestOnly() {
        ChannelPairs pairs =
                ChannelPairs.of(new double[] {412, 489.8, 491}, new double[] {415, 490.1}, ChannelPairs.MULTISPECTRAL);

        assertThat(pairs.wavelengths()).containsExactly(new double[] {489.95}, within(1e-12));
        assertThat(pairs.first()).containsExactly(1);
    }

    @Test
    void solarIrradianceIsAMeanOverTenNanometres() {
        is(SolarSpectrum.thuillier().at(443), "188.9231");
        is(SolarSpectrum.thuillier().at(490), "192.8617");
        is(SolarSpectrum.thuillier().at(555), "183.8977");
    }
}
