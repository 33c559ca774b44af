package org.photic.optics.radiometry;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.photic.optics.numerics.Regridding;
import org.photic.testkit.Golden;

/** The shipped tables against independent transcriptions. */
class TablesTest {
    private static SolarSpectrum reference(String name) {
        List<Golden> rows = Golden.rows("constants/" + name);
        return new SolarSpectrum(
                rows.stream().mapToDouble(row -> row.number("wavelength_nm")).toArray(),
                rows.stream().mapToDouble(row -> row.number("F0")).toArray());
    }

    @Test
    void thuillierIsTheSameToTheDigit() {
        SolarSpectrum shipped = SolarSpectrum.thuillier();
        SolarSpectrum reference = reference("f0-thuillier-2003.csv");

        Golden.assertClose(
                "F0",
                shipped.irradiance(),
                new Regridding(reference.wavelengths(), shipped.wavelengths()).apply(reference.irradiance()),
                0);
    }

    @Test
    void neckelAndLabsOnWehrlisScaleLiesUpToAFifthOfAPerCentBelowThePaper() {
        SolarSpectrum shipped = SolarSpectrum.neckelLabs();
        SolarSpectrum reference = reference("f0-neckel-labs-1984.csv");

        for (int nm = 336; nm <= 864; nm++) {
            assertThat(shipped.at(nm) / reference.at(nm)).as("at %d nm", nm).isBetween(0.998, 0.9995);
        }
        is(reference.at(443), 187.5200);
        is(reference.at(490), 189.5388);
        is(reference.at(555), 185.7650);
    }

    @Test
    void morelsTableAndItsExtensionAreTheSameToTheDigit() {
        for (Golden row : Golden.rows("constants/morel-maritorena-2001.csv")) {
            assertThat(Morel2001.at(row.number("wavelength_nm")))
                    .isEqualTo(new Morel2001(row.number("Kw"), row.number("chi"), row.number("e")));
        }
        Golden.rows("constants/smith-baker-1981.csv").stream()
                .filter(row -> row.number("wavelength_nm") > 700)
                .forEach(row -> assertThat(
                                Morel2001.at(row.number("wavelength_nm")).water())
                        .isCloseTo(row.number("Kw"), within(1e-12)));
    }

    private static void is(double actual, double expected) {
        assertThat(actual).isCloseTo(expected, within(1e-4));
    }
}
