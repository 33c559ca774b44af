package org.photic.instruments.satlantic.derived;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import org.photic.instruments.backscatter.BackscatterMethod;
import org.photic.instruments.settings.Settings;
import org.photic.instruments.text.Cells;
import org.photic.instruments.text.Decimals;
import org.photic.instruments.text.Text;
import org.photic.model.Attachment;
import org.photic.model.BadInputException;
import org.photic.optics.backscatter.Morel1974;
import org.photic.optics.numerics.Grid;
import org.photic.optics.qc.Span;
import org.photic.optics.radiometry.Morel2001;
import org.photic.optics.radiometry.OceanColour;
import org.photic.optics.radiometry.SeaSurface;
import org.photic.optics.radiometry.SelfShading;
import org.photic.optics.radiometry.SolarSpectrum;

/**
 * How level 4 is made.
 *
 * @param points how many bins make one fit of K
 * @param k490Factor of the K that is estimated without a profile
 * @param solarFile the user's solar spectrum, if there is one
 */
public record DerivedSettings(
        boolean asProSoft,
        int points,
        SeaSurface surface,
        SolarSpectrum sun,
        Optional<Attachment> solarFile,
        Matching matching,
        double k490Factor,
        OceanColour.BandRatio bandRatio,
        OceanColour.Kd490 kd490,
        Optional<Shading> shading,
        Scattering scattering,
        AboveWaterSettings aboveWater) {
    private static final Span SHARE = new Span(0, 0.999);

    /** {@code absorption} is total, in 1/m; without it, it is estimated from K. */
    record Shading(SelfShading model, OptionalDouble absorption) {
        static Optional<Shading> read(Settings settings) {
            Shading shading = new Shading(
                    new SelfShading(
                            settings.number("housing_radius", 0.045, Settings.POSITIVE),
                            settings.number("sky_ratio", 0.25, Settings.NOT_NEGATIVE)),
                    settings.number("total_absorption", Settings.POSITIVE));
            return settings.isOn("self_shading", false) ? Optional.of(shading) : Optional.empty();
        }
    }

    /** The geometry of a scattering meter, and the water that is assumed where none is measured. */
    record Scattering(BackscatterMethod method, double degrees, double chi, double celsius, OptionalDouble salinity) {
        static Scattering read(Settings settings, boolean asProSoft) {
            BackscatterMethod method = BackscatterMethod.ofEco(settings, asProSoft);
            boolean zhang = method == BackscatterMethod.ZHANG;
            return new Scattering(
                    method,
                    settings.number(
                            "scattering_angle",
                            zhang ? BackscatterMethod.ECO_DEGREES : Morel1974.PROSOFT_DEGREES,
                            BackscatterMethod.DEGREES),
                    settings.number(
                            "chi", zhang ? BackscatterMethod.ECO_CHI : Morel1974.PROSOFT_CHI, BackscatterMethod.CHI),
                    settings.section("water").number("temperature", 15, new Span(-3, 45)),
                    settings.section("water").number("salinity", new Span(0, 50)));
        }
    }

    /** {@code window} is how many seconds of bins come at a time. */
    public static DerivedSettings read(Settings settings, boolean asProSoft, int window) {
        int points = settings.integer("integration_points", 5, 3, 1001);
        if (points % 2 == 0) {
            throw settings.problem("integration_points", "must be odd");
        }
        String sun = settings.text("solar_spectrum", asProSoft ? "neckel_labs" : "thuillier")
                .toLowerCase(Locale.ROOT);
        boolean neckel = sun.matches("neckel([-_ &]*(and)?[-_ ]*labs)?");
        Optional<Attachment> file =
                neckel || sun.equals("thuillier") ? Optional.empty() : settings.file("solar_spectrum");
        return new DerivedSettings(
                asProSoft,
                points,
                new SeaSurface(
                        settings.number("reflection_albedo", SeaSurface.USUAL.albedo(), SHARE),
                        settings.number("reflectance_index", SeaSurface.USUAL.reflectance(), SHARE),
                        settings.number("refractive_index", SeaSurface.USUAL.index(), new Span(1, 2))),
                file.map(DerivedSettings::solarSpectrum)
                        .orElseGet(neckel ? SolarSpectrum::neckelLabs : SolarSpectrum::thuillier),
                file,
                settings.choice("wavelength_matching", Matching.AUTO),
                settings.number("k490_factor", Morel2001.USUAL_K490_FACTOR, Settings.POSITIVE),
                settings.choice("band_ratio", OceanColour.BandRatio.OC4),
                settings.choice("kd490_bands", OceanColour.Kd490.SEAWIFS),
                Shading.read(settings),
                Scattering.read(settings, asProSoft),
                AboveWaterSettings.read(settings, window));
    }

    /** Rows of wavelength and irradiance, among any other text. */
    private static SolarSpectrum solarSpectrum(Attachment file) {
        List<double[]> rows = Text.lines(file.bytes()).stream()
                .map(line -> Decimals.leading(
                        line.text().matches("\\d+,\\d+") ? Cells.split(line.text(), ',') : Cells.words(line.text())))
                .filter(row -> row.length >= 2)
                .toList();
        double[] wavelengths = rows.stream().mapToDouble(row -> row[0]).toArray();
        if (rows.size() < 2 || Grid.firstFall(wavelengths) >= 0) {
            throw new BadInputException(
                    file.name()
                            + " is no solar spectrum. It needs rows of a wavelength in nm, rising, and an irradiance in uW/cm^2/nm.");
        }
        return new SolarSpectrum(
                wavelengths, rows.stream().mapToDouble(row -> row[1]).toArray());
    }
}
