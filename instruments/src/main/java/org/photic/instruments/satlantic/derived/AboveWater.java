package org.photic.instruments.satlantic.derived;

import java.util.Comparator;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.photic.instruments.satlantic.definition.Sensor;
import org.photic.instruments.satlantic.table.Column;
import org.photic.instruments.satlantic.table.Feed;
import org.photic.instruments.satlantic.table.Label;
import org.photic.instruments.satlantic.table.Sheet;
import org.photic.instruments.satlantic.table.Table;
import org.photic.optics.numerics.Grid;
import org.photic.optics.numerics.Mean;
import org.photic.optics.qc.Qartod;
import org.photic.optics.radiometry.SkyGlint;

/** Rrs from a SAS: the radiance from the sea, less the reflected sky, over Es. */
final class AboveWater {
    private static final List<Sensor.Kind> NEEDED = List.of(Sensor.Kind.LT, Sensor.Kind.LI, Sensor.Kind.ES);
    private static final double GLINT_NM = 780;

    private final Table bins;
    private final DerivedSettings settings;
    private final AboveWaterSettings own;
    private final Site site;
    private final Screening screening;

    /** The table is one that it {@link #canUse}. */
    AboveWater(Table bins, DerivedSettings settings, Site site) {
        this.bins = bins;
        this.settings = settings;
        this.site = site;
        own = settings.aboveWater();
        screening = new Screening(bins, own, site);
    }

    static boolean canUse(Table bins, DerivedSettings settings, Site site) {
        List<String> missing = NEEDED.stream()
                .filter(kind -> bins.first(kind).isEmpty())
                .map(Sensor.Kind::symbol)
                .toList();
        if (!missing.isEmpty() && bins.first(Sensor.Kind.LT).isPresent()) {
            site.warnings()
                    .accept("Rrs from above the water needs Lt, Li and Es, but there is no usable "
                            + String.join(" or ", missing) + ".");
        }
        return missing.isEmpty()
                && site.overlap(
                        settings.matching().match(light(bins, Sensor.Kind.LT), light(bins, Sensor.Kind.ES)),
                        Sensor.Kind.LT,
                        Sensor.Kind.ES);
    }

    void addTo(Sheet sheet) {
        screening.addTo(sheet);
        addReflectance(sheet, screening::passes);
    }

    /** For each interval, the mean of the bins that passed the screening and have the least glint. */
    Sheet ensembles() {
        Column lt = light(bins, Sensor.Kind.LT);
        int glint = Grid.nearest(lt.wavelengths(), GLINT_NM);
        long[] times = bins.times();
        SortedMap<Long, List<Integer>> passed = IntStream.range(0, times.length)
                .filter(row -> screening.passes(row)
                        && NEEDED.stream().allMatch(kind -> light(bins, kind).hasValuesAt(row)))
                .boxed()
                .collect(Collectors.groupingBy(
                        row -> Math.floorDiv(times[row], own.ensemble()), TreeMap::new, Collectors.toList()));
        if (passed.isEmpty() && times.length > 0) {
            site.warnings()
                    .accept(
                            "In some intervals no bin passed the screening, so they have no ensemble. The qc_screen flags of L4 say why.");
        }
        List<int[]> darkest = passed.values().stream()
                .map(rows -> rows.stream()
                        .sorted(Comparator.comparingDouble(row -> lt.at(row, glint)))
                        .limit(Math.max(1, Math.round(own.darkestShare() * rows.size())))
                        .mapToInt(Integer::intValue)
                        .sorted()
                        .toArray())
                .toList();
        AboveWater means = new AboveWater(bins.merge(darkest, AboveWater::mean), settings, site);
        Sheet sheet = new Sheet(means.bins.times());
        sheet.add(
                new Label("count", "Bins in the ensemble's mean", "1"),
                Column.ofScalars(
                        darkest.stream().mapToDouble(rows -> rows.length).toArray()));
        means.screening.addGeometry(sheet);
        means.addReflectance(sheet, row -> true);
        return sheet;
    }

    private void addReflectance(Sheet sheet, IntPredicate passed) {
        Column es = light(bins, Sensor.Kind.ES);
        Column li = light(bins, Sensor.Kind.LI);
        Column factor = Column.of(
                null,
                bins.height(),
                (row, channel) -> own.sky() == AboveWaterSettings.Sky.FIXED
                        ? own.factor()
                        : SkyGlint.ruddick(
                                li.spectrum(row).at(750) / es.spectrum(row).at(750), own.wind()));
        Matching.Pair seaAndSun = settings.matching().match(light(bins, Sensor.Kind.LT), es);
        Column sky = Matching.atBandsOf(seaAndSun.first(), li);
        Column lw = sky.with((row, channel) ->
                SkyGlint.removed(seaAndSun.first().at(row, channel), sky.at(row, channel), factor.at(row)));
        Column plain = lw.over(seaAndSun.second());
        Column residual = plain.reduce(spectrum -> own.removesResidual() ? SkyGlint.residual(spectrum) : 0);
        Column rrs = plain.with((row, channel) -> plain.at(row, channel) - residual.at(row));
        Sheet.Codes flags = (row, channel) ->
                !passed.test(row) ? Qartod.FAIL : rrs.at(row, channel) < 0 ? Qartod.SUSPECT : Qartod.PASS;
        boolean preferred = !sheet.has("Lw");
        Colour.add(sheet, rrs, flags, new Colour.Variant(preferred ? "" : "_Lt_Es", "Lt(0+)/Es"), 1, settings);
        sheet.add(
                new Label(preferred ? "Lw" : "Lw_Lt", "Water-leaving radiance, from Lt", Label.RADIANCE),
                lw.with((row, channel) -> lw.at(row, channel)
                        - residual.at(row) * seaAndSun.second().at(row, channel)));
        sheet.add(new Label("sky_factor", "Share of the sky's radiance that the surface reflects", "1"), factor);
    }

    private static double mean(Feed feed, double[] values) {
        boolean angle = feed instanceof Feed.Scalar scalar && scalar.angle().isPresent();
        return (angle ? Mean.ANGULAR : Mean.ARITHMETIC).of(values, 0, values.length);
    }

    private static Column light(Table bins, Sensor.Kind kind) {
        return bins.first(kind).orElseThrow();
    }
}
