package org.photic.instruments.satlantic.derived;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.photic.instruments.satlantic.definition.Sensor;
import org.photic.instruments.satlantic.table.Column;
import org.photic.instruments.satlantic.table.Label;
import org.photic.instruments.satlantic.table.Sheet;
import org.photic.instruments.satlantic.table.Table;
import org.photic.model.Axis;
import org.photic.optics.numerics.Grid;
import org.photic.optics.numerics.Mean;
import org.photic.optics.qc.Qartod;
import org.photic.optics.radiometry.Morel2001;

/** Level 4 of a cast: its surface values, which hold for the whole of it, and its profiles. */
public final class CastProducts {
    private static final List<Sensor.Kind> ATTENUATED = List.of(Sensor.Kind.ED, Sensor.Kind.LU, Sensor.Kind.EU);
    private static final int MOREL_CHANNELS_EACH_SIDE = 3;

    private final Table bins;
    private final DerivedSettings settings;
    private final Site site;
    private final Sheet sheet;
    private final Map<Sensor.Kind, Windows> windows = new EnumMap<>(Sensor.Kind.class);

    private CastProducts(Table bins, DerivedSettings settings, Site site) {
        this.bins = bins;
        this.settings = settings;
        this.site = site;
        sheet = Sheet.ofProfile(bins);
        ATTENUATED.forEach(kind -> bins.first(kind)
                .ifPresent(light -> windows.put(kind, new Windows(bins.coordinate(), light, settings.points()))));
    }

    /** There is at least one bin. */
    public static Sheet of(Table bins, DerivedSettings settings, Site site) {
        CastProducts cast = new CastProducts(bins, settings, site);
        if (bins.height() < settings.points()) {
            site.warnings()
                    .accept(
                            "A cast has fewer bins than integration_points, so it has no surface values. Lower that, or bin_interval.");
        }
        cast.addPar(cast.addSurface());
        cast.addProfiles();
        Energy.add(cast.sheet, bins, settings);
        new WaterProperties(bins, bins.coordinate(), settings, site).addTo(cast.sheet);
        return cast.sheet;
    }

    private Surface addSurface() {
        Surface surface = new Surface(settings, site, bins.first(Sensor.Kind.ES).map(Column::median));
        windows.forEach((kind, runs) -> {
            Fits top = runs.shallowest();
            surface.fitted(kind, top.surface(), top.k());
        });
        for (Sensor.Kind kind : List.of(Sensor.Kind.LS, Sensor.Kind.EV)) {
            bins.all(kind).stream()
                    .findFirst()
                    .ifPresent(light -> surface.measured(
                            kind, light.column().median(), light.head().toSurface()));
        }
        sheet.forSeries(() -> surface.addTo(sheet, row -> site.sun(bins, row).zenith(), 1));
        return surface;
    }

    private void addPar(Surface surface) {
        bins.first(Sensor.Kind.ED).map(ed -> Energy.par(ed, settings)).ifPresent(par -> {
            Column above = bins.first(Sensor.Kind.ES)
                    .map(es -> Energy.par(es, settings).median())
                    .orElseGet(() -> Energy.par(
                            surface.below(Sensor.Kind.ED)
                                    .orElseThrow()
                                    .times(1 / settings.surface().downward()),
                            settings));
            sheet.addConstant(
                    new Label("PAR_0plus", "PAR just above the surface", Energy.PAR_UNITS, "Par (0+)"), above);
            sheet.addConstant(
                    new Label("K_PAR", "Diffuse attenuation of PAR just below the surface", "m-1", "K_PAR(0-)"),
                    new Windows(bins.coordinate(), par, settings.points())
                            .shallowest()
                            .k());
            sheet.add(
                    new Label("PAR_percent", "PAR as a share of that just above the surface", "percent", "% Par (0+)"),
                    par.times(100 / above.at(0)));
        });
    }

    private void addProfiles() {
        windows.forEach((kind, runs) -> {
            Column k = runs.all().k();
            sheet.add(Fits.label(kind), k, (row, channel) -> runs.isWhole(row) ? Qartod.PASS : Qartod.SUSPECT);
            if (kind == Sensor.Kind.ED) {
                addChlorophyll(k);
            }
        });
        addRatio(Sensor.Kind.LU, 1, new Label("Rrs_profile", "Lu over Ed", "sr-1", "RSR-(Lu/Ed)"));
        addRatio(
                Sensor.Kind.EU,
                settings.asProSoft() ? 100 : 1,
                new Label("reflectance_profile", "Eu over Ed", settings.asProSoft() ? "percent" : "1", "RFL-(Eu/Ed)"));
    }

    private void addRatio(Sensor.Kind kind, double factor, Label label) {
        bins.first(kind)
                .flatMap(upwelling ->
                        bins.first(Sensor.Kind.ED).map(ed -> settings.matching().match(upwelling, ed)))
                .filter(pair -> site.overlap(pair, kind, Sensor.Kind.ED))
                .ifPresent(pair -> sheet.add(label, pair.ratio().times(factor)));
    }

    private void addChlorophyll(Column k) {
        double[] nm = k.wavelengths();
        List<Morel2001> model = Arrays.stream(nm).mapToObj(Morel2001::at).toList();
        Column each = k.with((row, channel) -> Morel2001.TABULATED_NM.contains(nm[channel])
                ? model.get(channel).chlorophyll(k.at(row, channel))
                : Double.NaN);
        int middle = Grid.nearest(nm, 490);
        int[] around = IntStream.range(0, nm.length)
                .filter(channel -> Math.abs(channel - middle) <= MOREL_CHANNELS_EACH_SIDE)
                .toArray();
        String table = "Morel 2001 Chlorophyll Profile";
        sheet.add(
                new Label(
                        "chlorophyll_morel",
                        "Chlorophyll from K_Ed by Morel and Maritorena (2001), the mean over 350 to 700 nm",
                        Colour.CHLOROPHYLL,
                        table + " Mean"),
                each.reduce(spectrum -> Mean.ARITHMETIC.of(spectrum.values(), 0, nm.length)));
        sheet.add(
                new Label(
                        "chlorophyll_morel_spectral",
                        "Chlorophyll from K_Ed by Morel and Maritorena (2001)",
                        Colour.CHLOROPHYLL,
                        table),
                each.onto(
                        new Axis("wavelength_morel", "Wavelength of K_Ed", Matching.pick(nm, around)),
                        row -> Matching.pick(row, around)));
    }
}
