package org.photic.instruments.satlantic.derived;

import static java.util.stream.Collectors.joining;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.photic.instruments.satlantic.definition.Sensor;
import org.photic.instruments.satlantic.table.Ancillary;
import org.photic.instruments.satlantic.table.Column;
import org.photic.instruments.satlantic.table.Label;
import org.photic.instruments.satlantic.table.Sheet;
import org.photic.instruments.satlantic.table.Table;
import org.photic.instruments.text.Decimals;
import org.photic.optics.numerics.Grid;
import org.photic.optics.numerics.Medians;
import org.photic.optics.radiometry.Attenuation;

/** Level 4 of radiometers that stay where they are: a buoy, a chain, a SAS, or one alone. */
public final class MooredProducts {
    private final Table bins;
    private final DerivedSettings settings;
    private final Site site;
    private final Sheet sheet;

    private MooredProducts(Table bins, DerivedSettings settings, Site site) {
        this.bins = bins;
        this.settings = settings;
        this.site = site;
        sheet = new Sheet(bins.times());
    }

    /** The products of a window's bins, by part. Their variables depend on the table's columns, not on its rows. */
    public static Map<String, Sheet> of(Table bins, DerivedSettings settings, Site site) {
        Map<String, Sheet> sheets = new LinkedHashMap<>();
        Sheet each = new MooredProducts(bins, settings, site).derive();
        sheets.put("", each);
        if (AboveWater.canUse(bins, settings, site)) {
            AboveWater aboveWater = new AboveWater(bins, settings, site);
            aboveWater.addTo(each);
            sheets.put("ensemble", aboveWater.ensembles());
        } else if (each.has("Lw")) {
            List<int[]> all = bins.height() == 0
                    ? List.of()
                    : List.of(IntStream.range(0, bins.height()).toArray());
            sheets.put(
                    "median",
                    new MooredProducts(bins.merge(all, (feed, values) -> Medians.of(values)), settings, site).derive());
        }
        sheets.values().removeIf(Sheet::isBlank);
        return sheets;
    }

    private Sheet derive() {
        Surface surface = new Surface(settings, site, bins.first(Sensor.Kind.ES));
        boolean inWater = false;
        for (Sensor.Kind kind : List.of(Sensor.Kind.ED, Sensor.Kind.LU, Sensor.Kind.EU)) {
            inWater |= fitChain(kind, surface);
        }
        for (Sensor.Kind kind : List.of(Sensor.Kind.LU, Sensor.Kind.LS, Sensor.Kind.EU, Sensor.Kind.EV)) {
            List<Table.Spectra> heads = bins.all(kind);
            if (!heads.isEmpty() && surface.below(kind).isEmpty()) {
                surface.measured(
                        kind, heads.get(0).column(), heads.get(0).head().toSurface());
                inWater = true;
            }
        }
        if (inWater) {
            surface.addTo(sheet, row -> site.sun(bins, row).zenith(), bins.height());
        }
        Energy.add(sheet, bins, settings);
        double[] dbar = IntStream.range(0, bins.height())
                .mapToDouble(row -> bins.value(Ancillary.PRESSURE, row))
                .map(value -> Double.isNaN(value) ? 0 : value)
                .toArray();
        new WaterProperties(bins, dbar, settings, site).addTo(sheet);
        return sheet;
    }

    /** Adds K over all the heads of a kind, and between each two. Returns false if they are not at several depths. */
    private boolean fitChain(Sensor.Kind kind, Surface surface) {
        List<Table.Spectra> heads = bins.all(kind);
        double[] depths = heads.stream()
                .mapToDouble(spectra -> spectra.head().toSurface())
                .toArray();
        if (depths.length < 2) {
            return false;
        }
        if (Grid.firstFall(depths) >= 0) {
            site.warnings()
                    .accept("There are several " + kind.symbol()
                            + " sensors. For K between them give each its own depth: set "
                            + heads.stream()
                                    .map(spectra -> spectra.head().id() + ".distance_to_surface")
                                    .collect(joining(", "))
                            + ".");
            return false;
        }
        Column top = heads.get(0).column();
        List<Column> light = heads.stream()
                .map(spectra -> Matching.atBandsOf(top, spectra.column()))
                .toList();
        BiFunction<Integer, Integer, Fits> between = (from, to) -> Fits.of(
                top,
                (row, channel) -> Attenuation.fit(
                        depths,
                        light.stream()
                                .mapToDouble(column -> column.at(row, channel))
                                .toArray(),
                        from,
                        to));
        Fits whole = between.apply(0, depths.length);
        sheet.addPositive(Fits.label(kind), whole.k());
        for (int i = 1; i < depths.length && depths.length > 2; i++) {
            String description = "Diffuse attenuation of " + kind.symbol() + " from " + Decimals.format(depths[i - 1])
                    + " to " + Decimals.format(depths[i]) + " m";
            sheet.add(
                    new Label(Fits.label(kind).name() + "_" + i + "_" + (i + 1), description, "m-1"),
                    new Column(top.axis(), between.apply(i - 1, i + 1).k().rows()));
        }
        surface.fitted(kind, whole.surface(), whole.k());
        return true;
    }
}
