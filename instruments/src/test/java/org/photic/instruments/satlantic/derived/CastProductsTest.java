package org.photic.instruments.satlantic.derived;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.photic.instruments.Products;
import org.photic.instruments.Rig;
import org.photic.instruments.satlantic.context.DarkMethod;
import org.photic.instruments.satlantic.context.Device;
import org.photic.instruments.satlantic.context.Head;
import org.photic.instruments.satlantic.context.Role;
import org.photic.instruments.satlantic.definition.Ocr507;
import org.photic.instruments.satlantic.definition.Sensor;
import org.photic.instruments.satlantic.table.Ancillary;
import org.photic.instruments.satlantic.table.Column;
import org.photic.instruments.satlantic.table.Feed;
import org.photic.instruments.satlantic.table.Provenance;
import org.photic.instruments.satlantic.table.Sheet;
import org.photic.instruments.satlantic.table.Table;
import org.photic.instruments.settings.Settings;
import org.photic.instruments.stage.QcLimits;
import org.photic.model.Axis;
import org.photic.model.Level;
import org.photic.model.Product;
import org.photic.model.Series;
import org.photic.optics.backscatter.Morel1974;
import org.photic.optics.numerics.Medians;
import org.photic.optics.qc.GrossRange;
import org.photic.optics.qc.RateOfChange;
import org.photic.optics.qc.Span;
import org.photic.optics.qc.Spike;
import org.photic.testkit.Golden;

/** Level 4 from given bins: ProSoft's own of a real cast, and a profile that was worked out apart from this code. */
class CastProductsTest {
    private static final Device DEVICE =
            new Device("", Ocr507.layout(1), Optional.empty(), Role.PROFILER, true, 0, List.of());
    private static final QcLimits LIMITS = QcLimits.read(
            Settings.none(),
            new QcLimits.Defaults(
                    new GrossRange(Span.ALL, Span.ALL),
                    new Spike(Spike.Method.AVERAGE, 1, 1),
                    new RateOfChange(1, 1),
                    1,
                    0),
            1000);

    private final List<Table.Entry> entries = new ArrayList<>();

    private void light(Sensor.Kind kind, double toSurface, double[] wavelengths, double[]... rows) {
        Sensor sensor = new Sensor(kind, List.of(), wavelengths, Optional.empty());
        Head head = new Head(
                kind.name(), sensor, kind, Role.PROFILER, true, toSurface, 0, DarkMethod.CAL, Optional.empty(), LIMITS);
        entries.add(new Table.Entry(
                new Feed.Light(DEVICE, head), new Column(new Axis(kind.name(), "", wavelengths), rows)));
    }

    private void at490(Sensor.Kind kind, double... values) {
        light(kind, 0, new double[] {490}, Column.ofScalars(values).rows());
    }

    private void scalar(Optional<Ancillary> meaning, double nm, double... values) {
        entries.add(new Table.Entry(
                new Feed.Scalar(DEVICE, Ancillary.TILT.label(), meaning, nm), Column.ofScalars(values)));
    }

    private Products.Rows derive(double[] depths, boolean asProSoft, Map<String, String> given) {
        DerivedSettings settings =
                DerivedSettings.read(Settings.of(given, "", (key, name) -> Rig.reference(name)), asProSoft, 300);
        Sheet sheet = CastProducts.of(
                new Table(depths, 0, depths, entries), settings, new Site(0, 0, Morel1974.Medium.SEA, text -> {}));
        Product product = sheet.product(Level.L4, "", new Provenance(Map.of(), List.of()));
        return new Products.Rows(
                new Series("", new Series.Origin("", "", "", 0, 0, new TreeMap<>()), "", 1, product),
                sheet.samples(product));
    }

    private static List<Golden> proSoft(String name) {
        return Golden.rows("satlantic/hyperpro/prosoft/" + name + "_downcast.csv");
    }

    private static double[] column(String table, String name) {
        return proSoft(table).stream().mapToDouble(row -> row.number(name)).toArray();
    }

    private Products.Rows fromProSoftsBins() {
        for (Sensor.Kind kind : List.of(Sensor.Kind.ED, Sensor.Kind.LU)) {
            List<Golden> bins = proSoft("L3a_" + kind);
            light(
                    kind,
                    0,
                    bins.get(0).wavelengths(""),
                    bins.stream().map(bin -> bin.spectrum("")).toArray(double[][]::new));
        }
        scalar(Optional.of(Ancillary.TEMPERATURE), Double.NaN, column("L3a_scalars", "T"));
        scalar(Optional.of(Ancillary.CONDUCTIVITY), Double.NaN, column("L3a_scalars", "COND"));
        scalar(Optional.empty(), 470, column("L3a_scalars", "BETA_BLUE"));
        scalar(Optional.empty(), 700, column("L3a_scalars", "BETA_RED"));
        return derive(column("L3a_scalars", "Depth"), true, Map.of());
    }

    /** The sizes of the relative differences, wherever both have a number. */
    private static double[] misses(double[] actual, double[] expected) {
        double[] misses = IntStream.range(0, expected.length)
                .mapToDouble(i -> Math.abs(actual[i] / expected[i] - 1))
                .filter(Double::isFinite)
                .toArray();
        assertThat(misses).isNotEmpty();
        return misses;
    }

    private static double worst(double[] actual, double[] expected) {
        return Arrays.stream(misses(actual, expected)).max().orElseThrow();
    }

    private static double[] channel(Products.Rows rows, String name, int channel) {
        return IntStream.range(0, rows.size())
                .mapToDouble(row -> rows.values(name, row)[channel])
                .toArray();
    }

    @Test
    void profilesOfKAndRrsAreProSofts() {
        Products.Rows cast = fromProSoftsBins();

        Map.of("K_Ed", "L4_K_ED", "K_Lu", "L4_K_LU", "Rrs_profile", "L4_RSR_profile")
                .forEach((name, table) -> {
                    List<Golden> expected = proSoft(table);
                    IntStream.range(0, expected.size())
                            .forEach(i -> Golden.assertClose(
                                    name + " in bin " + i,
                                    cast.values(name, i),
                                    expected.get(i).spectrum(""),
                                    1e-10));
                });
    }

    @Test
    void surfaceValuesAreProSoftsSlipsIncluded() {
        Products.Rows cast = fromProSoftsBins();

        Map.of(
                        "Ed_0plus",
                        "ED(0+)",
                        "Ed_0minus",
                        "ED(0-)",
                        "Lu_0minus",
                        "LU(0-)",
                        "Lw",
                        "Lw-LU(0+)",
                        "Rrs",
                        "RSR-LU/ED",
                        "reflectance",
                        "RFL-EU(0+)/ED(0+)")
                .forEach((ours, theirs) ->
                        Golden.assertClose(ours, cast.values(ours, 0), column("L4_surface", theirs), 1e-10));
        double[] f0 = cast.values("F0", 0);
        double[] theirF0 = column("L4_surface", "F0_ED");
        double[] lwn = IntStream.range(0, f0.length)
                .mapToDouble(i -> cast.values("Lwn", 0)[i] / f0[i] * theirF0[i])
                .toArray();
        Golden.assertClose("Lwn with ProSoft's F0", lwn, column("L4_surface", "Lwn-LU(0+)/ED"), 1e-10);
        assertThat(Math.sqrt(Arrays.stream(misses(f0, theirF0))
                        .map(miss -> miss * miss)
                        .average()
                        .orElseThrow()))
                .isLessThan(0.002);
        assertThat(worst(f0, theirF0)).isLessThan(0.0065);
    }

    @Test
    void withTheUsersOwnNeckelAndLabsF0IsWithinATenthOfAPerCent() {
        light(Sensor.Kind.ED, 0, column("L4_surface", "wavelength"), column("L4_surface", "ED(0-)"));
        light(Sensor.Kind.LU, 0, column("L4_surface", "wavelength"), column("L4_surface", "LU(0-)"));

        double[] f0 = derive(new double[] {1}, true, Map.of("solar_spectrum", "constants/f0-neckel-labs-1984.csv"))
                .values("F0", 0);

        assertThat(Math.sqrt(Arrays.stream(misses(f0, column("L4_surface", "F0_ED")))
                        .map(miss -> miss * miss)
                        .average()
                        .orElseThrow()))
                .isLessThan(0.0015);
    }

    @Test
    void chlorophyllsAreProSofts() {
        Products.Rows cast = fromProSoftsBins();
        double[] surface = column("L4_surface_chlorophyll", "value");

        assertThat(cast.value("chlorophyll_oc2", 0)).isCloseTo(surface[0], within(1e-9));
        assertThat(cast.value("chlorophyll_gordon88", 0) / surface[2]).isCloseTo(1, within(0.003));
        assertThat(cast.state("chlorophyll_gordon88_bands", 0)).isEqualTo("500_over_560");
        assertThat(Medians.of(misses(
                        channel(cast, "chlorophyll_morel_spectral", 3),
                        column("L4_scalars", "Morel_Chlorophyll_Profile:489"))))
                .isLessThan(0.0035);
        assertThat(Medians.of(misses(
                        cast.column("chlorophyll_morel"), column("L4_scalars", "Morel_Chlorophyll_Mean_Profile"))))
                .isLessThan(0.0035);
    }

    @ParameterizedTest
    @CsvSource({
        "PAR, 0, Profiler_Par:Profiler Par, 1e-4",
        "flux_Ed, 0, Flux_Ed, 1e-9",
        "flux_Eu, 0, Flux_Eu, 1e-9",
        "flux_net, 0, Flux_Ed - Eu, 1e-9",
        "conductivity_ratio, 0, Conductivity Ratio, 1e-12",
        "salinity, 0, Salinity, 1e-12",
        "density, 0, Density, 1e-12",
        "beta_water, 1, Water_Volume_Scattering_700nm, 1e-12",
        "beta_particles, 0, Particle_Volume_Scattering_470nm, 1e-12",
        "bbp, 1, Particulate_Backscattering_Coefficient_700nm, 1e-12",
        "bb, 1, Total_Backscattering_Coefficient_700nm, 1e-12",
        "bb, 0, Total_Backscattering_Coefficient_470nm, 1e-12"
    })
    void scalarProfilesAreProSofts(String name, int channel, String theirs, double share) {
        assertThat(worst(channel(fromProSoftsBins(), name, channel), column("L4_scalars", theirs)))
                .isLessThan(share);
    }

    private static void is(double actual, double expected) {
        assertThat(actual / expected).isCloseTo(1, within(2e-6));
    }

    @Test
    void theWorkedProfileGivesItsFigures() {
        at490(Sensor.Kind.ED, 90, 82, 73, 67, 60, 55);
        at490(Sensor.Kind.LU, 0.46, 0.41, 0.375, 0.335, 0.30, 0.272);
        at490(
                Sensor.Kind.EU,
                IntStream.rangeClosed(1, 6)
                        .mapToDouble(z -> 2.2 * Math.pow(1.6 / 2.2, z / 3.0))
                        .toArray());
        at490(Sensor.Kind.ES, 105, 104, 105, 106, 105, 105);

        Products.Rows cast = derive(
                new double[] {1, 2, 3, 4, 5, 6}, false, Map.of("solar_spectrum", "constants/f0-neckel-labs-1984.csv"));

        Golden.assertClose(
                "K",
                cast.column("K_Ed"),
                new double[] {0.1046751, 0.1001611, 0.1012957, 0.0994887, 0.0959727, 0.0986797},
                1e-7);
        assertThat(cast.flagColumn("K_Ed_qc", 0)).containsExactly(3, 3, 1, 1, 3, 3);
        Map.of(
                        "Ed_0plus",
                        104.27629,
                        "Es_0plus",
                        105.0,
                        "Es_0minus",
                        100.485,
                        "Q_0minus",
                        4.308948,
                        "Lw",
                        0.2763055,
                        "Lwn",
                        0.4987677,
                        "Lwn_Lu_Ed",
                        0.5022293,
                        "Rrs",
                        0.00263148,
                        "Rrs_Lu_Ed",
                        0.00264974)
                .forEach((name, expected) -> is(cast.value(name, 0), expected));
        is(cast.value("reflectance_Lu_Ed", 0), 0.01192385);
        is(cast.value("reflectance_Eu_Ed", 0), 0.01141761);
        is(cast.value("Rrs_profile", 2), 0.00513699);
        is(cast.value("reflectance_profile", 2), 0.02191781);
        is(
                cast.value("Rrs_Lu_Ed_standard_error", 0) / cast.value("Rrs_Lu_Ed", 0),
                Math.hypot(
                        cast.value("Lu_0minus_standard_error", 0) / 0.5105655,
                        cast.value("Ed_0minus_standard_error", 0) / 99.79241));
    }

    @Test
    void theWorkedBuoySpectrumParAndWaterGiveTheirFigures() {
        light(Sensor.Kind.LS, 0.2, new double[] {443, 550}, new double[] {0.8, 0.4});
        scalar(Optional.of(Ancillary.TEMPERATURE), Double.NaN, 15);
        scalar(Optional.of(Ancillary.CONDUCTIVITY), Double.NaN, 43);
        Products.Rows right = derive(new double[] {10}, false, Map.of());
        Products.Rows asProSoft = derive(new double[] {10}, true, Map.of());
        double[] bands = {412, 443, 490, 555, 665};
        light(Sensor.Kind.ED, 0, bands, new double[] {60, 70, 73, 65, 20});
        light(Sensor.Kind.ES, 0, bands, new double[] {100, 100, 100, 100, 100});

        is(right.value("Kap", 0), 0.0631655);
        is(right.value("Ls_0minus", 0), 0.8101706);
        is(right.value("conductivity_ratio", 0), 1.002004);
        assertThat(new double[] {right.value("salinity", 0), asProSoft.value("salinity", 0)})
                .containsExactly(new double[] {35.071172, 35.074408}, within(1e-6));
        assertThat(new double[] {right.value("density", 0), asProSoft.value("density", 0)})
                .containsExactly(new double[] {1026.07122, 26.07451}, within(1e-5));
        is(derive(new double[] {10}, false, Map.of()).value("PAR_percent", 0), 50.59075);
    }
}
