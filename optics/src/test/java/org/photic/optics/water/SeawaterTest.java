package org.photic.optics.water;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The check values of Fofonoff and Millard (1983), whose temperatures are on the scale of 1968. */
class SeawaterTest {
    @ParameterizedTest
    @CsvSource({
        "1, 15, 0, 34.99999992",
        "1.2, 20, 2000, 37.24562765",
        "0.65, 5, 1500, 27.99534693",
        "1.888091, 40, 10000, 39.99999622"
    })
    void salinityMatchesThePublishedCases(double ratio, double t68, double dbar, double salinity) {
        assertThat(Pss78.salinity(ratio * 4.2914, t68 / 1.00024, dbar)).isCloseTo(salinity, within(1e-8));
    }

    @Test
    void negativeConductivityHasNoSalinity() {
        assertThat(Pss78.salinity(-0.0001, 10, 0)).isNaN();
    }

    @ParameterizedTest
    @CsvSource({
        "0, 0, 999.84259400, 1045.33710972",
        "0, 30, 995.65113374, 1036.03148891",
        "35, 0, 1028.10633141, 1070.95838408",
        "35, 30, 1021.72863949, 1060.55058771"
    })
    void densityMatchesThePublishedCases(double salinity, double t68, double atSurface, double atDepth) {
        Seawater water = new Seawater(t68 / 1.00024, salinity);
        assertThat(Eos80.density(water, 0)).isCloseTo(atSurface, within(1e-8));
        assertThat(Eos80.density(water, 10000)).isCloseTo(atDepth, within(1e-8));
    }

    @ParameterizedTest
    @CsvSource({"10000, 30, 9712.653072", "500, 0, 496.652992"})
    void depthMatchesThePublishedCases(double dbar, double latitude, double depth) {
        assertThat(Eos80.depth(dbar, latitude)).isCloseTo(depth, within(1e-6));
    }
}
