package org.photic.instruments.satlantic.derived;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.photic.instruments.satlantic.definition.Sensor;
import org.photic.instruments.satlantic.table.Column;
import org.photic.instruments.satlantic.table.Label;
import org.photic.instruments.satlantic.table.Sheet;
import org.photic.optics.qc.Qartod;
import org.photic.optics.radiometry.Morel2001;
import org.photic.optics.radiometry.SeaSurface;
import org.photic.optics.radiometry.SelfShading;

/** The light just below and just above the surface, and the reflectances that follow. All its columns are of one height. */
final class Surface {
    private final DerivedSettings settings;
    private final SeaSurface sea;
    private final Site site;
    private final Optional<Column> es;
    private final Map<Sensor.Kind, Column> below = new EnumMap<>(Sensor.Kind.class);
    private final Map<Sensor.Kind, Column> attenuation = new EnumMap<>(Sensor.Kind.class);
    private Optional<Column> approximateK = Optional.empty();

    Surface(DerivedSettings settings, Site site, Optional<Column> es) {
        this.settings = settings;
        this.site = site;
        this.es = es;
        sea = settings.surface();
    }

    /** Takes what a fit over several depths gave. */
    void fitted(Sensor.Kind kind, Column atSurface, Column k) {
        below.put(kind, atSurface);
        attenuation.put(kind, k);
    }

    /** Takes upwelling light at one depth in m, after all that was fitted, and carries it up by the best K there is. */
    void measured(Sensor.Kind kind, Column light, double depth) {
        if (kind.isRadiance() && approximateK.isEmpty()) {
            Column chlorophyll = light.reduce(
                    spectrum -> Morel2001.chlorophyllFromRatio(spectrum.ratio(443, 550), settings.k490Factor()));
            List<Morel2001> model =
                    Arrays.stream(light.wavelengths()).mapToObj(Morel2001::at).toList();
            approximateK =
                    Optional.of(light.with((row, channel) -> model.get(channel).k(chlorophyll.at(row))));
        }
        Column k = Stream.of(Sensor.Kind.LU, Sensor.Kind.ED, Sensor.Kind.EU)
                .flatMap(fitted -> Stream.ofNullable(attenuation.get(fitted)))
                .findFirst()
                .or(() -> approximateK)
                .map(best -> Matching.atBandsOf(light, best))
                .orElseGet(() -> light.with((row, channel) -> Double.NaN));
        fitted(kind, light.times((row, channel) -> depth == 0 ? 1 : StrictMath.exp(k.at(row, channel) * depth)), k);
    }

    /** {@code zenith} gives the sun's for each row. */
    void addTo(Sheet sheet, IntToDoubleFunction zenith, int height) {
        settings.shading()
                .ifPresent(shading -> unshade(
                        sheet,
                        shading,
                        IntStream.range(0, height).mapToDouble(zenith).toArray()));
        approximateK.ifPresent(k -> sheet.add(
                new Label(
                        "Kap", "Diffuse attenuation, estimated from the colour of upwelling radiance", "m-1", "Kap_Ls"),
                k));
        below.forEach((kind, light) -> sheet.add(label(kind, "below"), light));
        Map<Sensor.Kind, Column> above = new LinkedHashMap<>();
        es.ifPresent(light -> {
            above.put(Sensor.Kind.ES, light);
            sheet.add(label(Sensor.Kind.ES, "above"), light);
            sheet.add(
                    label(Sensor.Kind.ES, "below"),
                    light.times(settings.asProSoft() ? 1 / (1 + sea.albedo()) : sea.downward()));
        });
        below(Sensor.Kind.ED).ifPresent(light -> {
            above.put(Sensor.Kind.ED, light.times(1 / sea.downward()));
            sheet.add(
                    label(Sensor.Kind.ED, "above"),
                    light.times(settings.asProSoft() ? 1 + sea.albedo() : 1 / sea.downward()));
        });
        addRadiances(sheet, above);
        addReflectances(sheet, above);
        below(Sensor.Kind.EU)
                .flatMap(eu ->
                        below(Sensor.Kind.LU).map(lu -> settings.matching().match(eu, lu)))
                .filter(pair -> site.overlap(pair, Sensor.Kind.EU, Sensor.Kind.LU))
                .ifPresent(pair -> sheet.add(
                        new Label(
                                "Q_0minus",
                                "Upwelling irradiance over radiance, just below the surface",
                                "sr",
                                "Q(0-)"),
                        pair.ratio()));
    }

    Optional<Column> below(Sensor.Kind kind) {
        return Optional.ofNullable(below.get(kind));
    }

    private void addRadiances(Sheet sheet, Map<Sensor.Kind, Column> above) {
        for (Sensor.Kind kind : present(Sensor.Kind.LU, Sensor.Kind.LS)) {
            Column lw = below(kind).orElseThrow().times(sea.upward());
            sheet.add(
                    new Label(
                            sheet.has("Lw") ? "Lw_" + kind.symbol() : "Lw",
                            "Water-leaving radiance, from " + kind.symbol(),
                            Label.RADIANCE,
                            "Lw-" + kind.symbol() + "(0+)"),
                    lw);
            above.forEach((source, irradiance) -> {
                Matching.Pair pair = settings.matching().match(lw, irradiance);
                if (site.overlap(pair, kind, source)) {
                    Column rrs = pair.ratio();
                    // ProSoft normalises by Ed just below the surface.
                    double slip = settings.asProSoft() && source == Sensor.Kind.ED ? 1 / sea.downward() : 1;
                    Colour.add(
                            sheet,
                            rrs,
                            (row, channel) -> rrs.at(row, channel) < 0 ? Qartod.SUSPECT : Qartod.PASS,
                            variant(sheet, "Rrs", kind, source),
                            slip,
                            settings);
                }
            });
        }
    }

    private void addReflectances(Sheet sheet, Map<Sensor.Kind, Column> above) {
        for (Sensor.Kind kind : present(Sensor.Kind.EU, Sensor.Kind.EV, Sensor.Kind.LU, Sensor.Kind.LS)) {
            // ProSoft's manual has upwelling irradiance gain at the surface, where it loses.
            double crossing = kind.isRadiance()
                    ? SeaSurface.USUAL_Q * sea.upward()
                    : settings.asProSoft() ? 1 / sea.downward() : sea.upward();
            Column upwelling = below(kind).orElseThrow().times(crossing * (settings.asProSoft() ? 100 : 1));
            above.forEach((source, irradiance) -> {
                Matching.Pair pair = settings.matching().match(upwelling, irradiance);
                if (site.overlap(pair, kind, source)) {
                    Label label = variant(sheet, "reflectance", kind, source)
                            .label(
                                    "reflectance",
                                    "Irradiance reflectance above the surface",
                                    settings.asProSoft() ? "percent" : "1",
                                    "");
                    sheet.add(new Label(label.quantity(), "RFL-Eu(0+)/" + inputName(source)), pair.ratio());
                }
            });
        }
    }

    private void unshade(Sheet sheet, DerivedSettings.Shading shading, double[] zeniths) {
        byte[] flags = new byte[zeniths.length];
        for (int row = 0; row < flags.length; row++) {
            flags[row] = zeniths[row] >= SelfShading.LEAST_ZENITH && zeniths[row] < 90 ? Qartod.PASS : Qartod.SUSPECT;
            if (Double.isNaN(zeniths[row])) {
                site.warnings()
                        .accept(
                                "Self-shading is not corrected, as the sun's height needs a position. Give the platform's latitude and longitude.");
            }
        }
        sheet.addTest(
                "self_shading",
                "Self-shading: suspect where it is not corrected, the sun being too high, down, or unknown",
                flags);
        for (Sensor.Kind kind : present(Sensor.Kind.LU, Sensor.Kind.LS, Sensor.Kind.EU, Sensor.Kind.EV)) {
            Column k = requireNonNull(attenuation.get(kind));
            below.put(kind, below(kind).orElseThrow().times((row, channel) -> {
                double zenith = zeniths[row];
                double absorption = shading.absorption()
                        .orElse(Math.max(0, k.at(row, channel)) * StrictMath.cos(SelfShading.refracted(zenith)));
                double lost = kind.isRadiance()
                        ? shading.model().ofRadiance(absorption, zenith)
                        : shading.model().ofIrradiance(absorption, zenith);
                return flags[row] == Qartod.PASS ? 1 / (1 - lost) : 1;
            }));
        }
    }

    private List<Sensor.Kind> present(Sensor.Kind... kinds) {
        return Stream.of(kinds).filter(below::containsKey).toList();
    }

    /** The first variant to be added is the preferred one. */
    private static Colour.Variant variant(Sheet sheet, String name, Sensor.Kind upwelling, Sensor.Kind source) {
        return new Colour.Variant(
                sheet.has(name) ? "_" + upwelling.symbol() + "_" + source.symbol() : "",
                upwelling.symbol() + "(0+)/" + inputName(source));
    }

    private static String inputName(Sensor.Kind source) {
        return source == Sensor.Kind.ES ? "Es" : "Ed(0+)";
    }

    private static Label label(Sensor.Kind kind, String side) {
        boolean above = side.equals("above");
        return new Label(
                kind.symbol() + (above ? "_0plus" : "_0minus"),
                kind.symbol() + " just " + side + " the surface",
                Label.of(kind, "").units(),
                kind.symbol() + (above ? "(0+)" : "(0-)"));
    }
}
