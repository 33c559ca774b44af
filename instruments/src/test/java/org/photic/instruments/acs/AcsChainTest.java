package org.photic.instruments.acs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayOutputStream;
import java.time.Instant;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.photic.instruments.Products;
import org.photic.instruments.Rig;
import org.photic.instruments.family.Configuration;
import org.photic.instruments.simulation.Sea;
import org.photic.model.Attachment;
import org.photic.model.BadInputException;
import org.photic.model.Level;
import org.photic.model.QcEvent;
import org.photic.model.RawBody;
import org.photic.model.RawRecord;
import org.photic.optics.numerics.Grid;
import org.photic.optics.qc.Qartod;
import org.photic.testkit.Golden;

/** The whole chain, on a simulated meter in a sea whose optics are known. */
class AcsChainTest {
    private static final long NOON = Instant.parse("2025-06-01T12:00:00Z").toEpochMilli();
    private static final int AT_441 = 10;

    private final AcsSimulator meter = new AcsSimulator(7, 1);
    private final Attachment device = Rig.text("7.dev", meter.deviceFile(LocalDate.of(2025, 1, 1)));
    private final Rig rig = new Rig();

    private Attachment burst(long start, long elapsed, int frames, IntToDoubleFunction depth) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        for (int i = 0; i < frames; i++) {
            bytes.writeBytes(meter.packet(elapsed + 250L * i, Sea.at(NOON, depth.applyAsDouble(i)), 0));
        }
        return Attachment.of(
                Instant.ofEpochMilli(start).toString().replaceAll("[-:]", "") + ".log", bytes.toByteArray());
    }

    private Attachment burst(long start, int frames) {
        return burst(start, 60_000, frames, frame -> 7);
    }

    private void ctd(String... rows) {
        rig.instrument("ctd", "ctd", Map.of())
                .file("ctd", Rig.text("ctd.csv", "time,temperature,salinity,depth\n" + String.join("\n", rows)));
    }

    private Rig acs(String... keysAndValues) {
        Map<String, String> settings = new HashMap<>();
        for (int i = 0; i < keysAndValues.length; i += 2) {
            settings.put(keysAndValues[i], keysAndValues[i + 1]);
        }
        return rig.instrument("acs", "ac-s", settings, device);
    }

    @Test
    void givesBackTheSeaThatWasSimulated() {
        Sea sea = Sea.at(NOON, 7);
        Products products = acs(
                        "water.temperature",
                        "" + sea.water().celsius(),
                        "water.salinity",
                        "" + sea.water().salinity())
                .file("acs", burst(NOON, 200))
                .run();
        Products.Rows l3 = products.only("acs", Level.L3);

        double[] aGrid = l3.variable("absorption").axis().wavelengths();
        double[] cGrid = l3.variable("attenuation").axis().wavelengths();
        Golden.assertClose(
                "a",
                l3.values("absorption", 0),
                Arrays.stream(aGrid).map(sea::absorption).toArray(),
                0.003);
        Golden.assertClose(
                "c",
                l3.values("attenuation", 0),
                Arrays.stream(cGrid).map(sea::attenuation).toArray(),
                0.003);
        assertThat(products.only("acs", Level.L4).value("chlorophyll", 0)).isCloseTo(sea.chlorophyll(), within(0.1));
    }

    @Test
    void withNoCtdUsesItsOwnThermistorAndSaysSo() {
        Products products = acs().file("acs", burst(NOON, 20)).run();
        Products.Rows l2 = products.only("acs", Level.L2);

        assertThat(l2.column("temperature"))
                .isEqualTo(products.only("acs", Level.L1).column("external_temperature"));
        assertThat(l2.column("salinity")).containsOnly(34);
        assertThat(l2.state("water_source", 0)).isEqualTo("fallback_own_thermistor");
        assertThat(l2.series().product().attributes().get("temperature_salinity_source"))
                .startsWith("No CTD");
        assertThat(products.notices()).singleElement().asString().startsWith("No CTD");
    }

    @Test
    void interpolatesTheCtdThenHoldsItThenFallsBackFlagged() {
        ctd("2025-06-01T12:00:00Z,10,30,6", "2025-06-01T12:00:01Z,12,32,8", "2025-06-01T12:00:01.2Z,99,32,8");
        Products products = acs("water.from", "ctd", "water.max_gap", "1", "water.temperature", "5")
                .file("acs", burst(NOON, 10))
                .run();
        Products.Rows l2 = products.only("acs", Level.L2);

        assertThat(l2.column("temperature")).containsExactly(10, 10.5, 11, 11.5, 12, 12, 12, 12, 12, 5);
        assertThat(l2.column("salinity")).containsExactly(30, 30.5, 31, 31.5, 32, 32, 32, 32, 32, 34);
        assertThat(IntStream.of(2, 5, 9).mapToObj(row -> l2.state("water_source", row)))
                .containsExactly("ctd_interpolated", "ctd_nearest", "fallback_constants");
        assertThat(l2.flagColumn("absorption_qc", AT_441)).containsExactly(1, 1, 1, 1, 1, 1, 1, 1, 1, 3);
    }

    @Test
    void eachFrameGetsTheCalibrationInForce() {
        Attachment later = Rig.text(
                "later.dev", meter.deviceFile(LocalDate.of(2025, 6, 2)).replace("\t0.9\t0.4\t", "\t1.9\t0.4\t"));
        rig.instrument("acs", "ac-s", Map.of(), later, device)
                .file("acs", burst(NOON, 12))
                .file("acs", burst(NOON + 86_400_000, 12));
        List<Products.Rows> series = rig.run().all("acs", Level.L2);

        assertThat(series.stream()
                        .map(rows -> rows.series().product().files().get(0).name()))
                .containsExactly("7.dev", "later.dev");
        assertThat(series.get(1).values("attenuation", 0)[0] - series.get(0).values("attenuation", 0)[0])
                .isCloseTo(1, within(0.05));
        assertThat(rig.runWithRestarts(1).fingerprint()).isEqualTo(rig.run().fingerprint());
    }

    @Test
    void theUsersDateOverridesTheFiles() {
        Attachment later = Rig.text("later.dev", meter.deviceFile(LocalDate.of(2026, 1, 1)));
        rig.instrument(
                "acs",
                "ac-s",
                Map.of(),
                List.of(
                        new Configuration.CalibrationFile(device, null),
                        new Configuration.CalibrationFile(later, NOON)));
        assertThat(rig.file("acs", burst(NOON, 2))
                        .run()
                        .only("acs", Level.L1)
                        .series()
                        .product()
                        .files())
                .extracting(Attachment::name)
                .containsExactly("later.dev");
    }

    @Test
    void noTestLooksAcrossBursts() {
        Products.Rows l2 = acs().file("acs", burst(NOON, 3))
                .file("acs", burst(NOON + 5000, 65_000, 2, frame -> 7))
                .file("acs", burst(NOON + 600_000, 3))
                .run()
                .only("acs", Level.L2);

        assertThat(l2.flagColumn("absorption_qc_spike", AT_441)).containsExactly(2, 1, 1, 1, 2, 2, 1, 2);
        assertThat(l2.flagColumn("time_qc_gap", 0)).containsExactly(1, 1, 1, 4, 1, 1, 1, 1);
        assertThat(l2.flagColumn("absorption_qc_stuckvl", AT_441)).containsOnly(-99);
        assertThat(l2.flagColumn("absorption_qc", AT_441)).containsOnly(1);
    }

    @Test
    void aStuckMeterIsFlaggedButNotItsConstantReferenceChannel() {
        acs("water.temperature", "12", "flat_line_suspect", "2", "flat_line_fail", "4")
                .file("acs", burst(NOON, 20));
        meter.stick();
        Products products =
                rig.file("acs", burst(NOON + 5000, 65_000, 20, frame -> 7)).run();
        Products.Rows l2 = products.only("acs", Level.L2);
        int reference = Grid.nearest(l2.variable("absorption").axis().wavelengths(), 715);

        assertThat(l2.flagColumn("absorption_qc_stuckvl", AT_441).indexOf(0)).isEqualTo(19);
        assertThat(l2.flagColumn("absorption_qc", AT_441).indexOf(3)).isEqualTo(19 + 8);
        assertThat(l2.flagColumn("absorption_qc", AT_441).indexOf(4)).isEqualTo(19 + 16);
        assertThat(l2.flagColumn("absorption_qc", reference)).containsOnly(1);
        assertThat(products.events().stream().map(QcEvent::detail))
                .contains(new QcEvent.FlagChange(
                        l2.series().id(),
                        "attenuation_qc",
                        Qartod.SUSPECT,
                        Qartod.FAIL,
                        List.of("attenuation_qc_flat_line")));
    }

    @Test
    void thresholdsCanBeSetForOneVariableAndSeason() {
        Products.Rows l2 = acs(
                        "attenuation.gross_range_fail",
                        "[0, 0.1]",
                        "spectrum_fail",
                        "0.5",
                        "variance_test",
                        "true",
                        "variance_window",
                        "3",
                        "absorption.climatology.1.months",
                        "[6, 8]",
                        "absorption.climatology.1.suspect",
                        "[0, 0.01]",
                        "absorption.climatology.1.wavelengths",
                        "[400, 500]")
                .file("acs", burst(NOON, 3))
                .run()
                .only("acs", Level.L2);

        assertThat(l2.flags("attenuation_qc_gross_range", 1)).containsOnly(4);
        assertThat(List.of(l2.flags("attenuation_qc_spectrum", 1)[0], l2.flags("absorption_qc_spectrum", 1)[0]))
                .containsExactly(Qartod.FAIL, Qartod.PASS);
        assertThat(l2.flags("absorption_qc_climatology", 1)).startsWith(3).endsWith(2);
        assertThat(l2.flagColumn("attenuation_qc_variance", AT_441)).containsExactly(2, 1, 2);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "scater | fixed | there is no setting 'scater'. Did you mean 'scatter'?",
                "scatter | flat | scatter is 'flat', but must be one of proportional, baseline",
                "spketst_l | 4 | spketst_l is '4', but must be odd",
                "gross_range_suspect | [-5, 5] | must lie inside gross_range_fail",
                "glblrng | [5, 1] | must be two numbers, the lower first",
                "warm_up | soon | warm_up is 'soon', but must be a number from 0 to 86400",
                "absorption.climatology.1.months | [6, 8] | absorption.climatology.1.suspect is off by default, but must be given"
            })
    void refusesABadSettingAtTheStart(String key, String value, String message) {
        assertThatThrownBy(() -> acs(key, value))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(message);
    }

    @Test
    void aWrappingCounterIsNoPowerUp() {
        Products.Rows l1 = acs().file("acs", burst(NOON, (1L << 32) - 500, 5, frame -> 7))
                .run()
                .only("acs", Level.L1);
        assertThat(l1.time(4)).isEqualTo(NOON + 1000);
        assertThat(l1.flagColumn("qc_warm_up", 0)).containsOnly(1);
    }

    @Test
    void findsBothCastsOfAProfilerThatNeverStops() {
        IntToDoubleFunction depth = frame -> 2 + Math.min(frame, 160 - frame) / 8.0;
        ctd(IntStream.rangeClosed(0, 160)
                .mapToObj(i -> Instant.ofEpochMilli(NOON + 250L * i) + ",10,33," + depth.applyAsDouble(i))
                .toArray(String[]::new));
        acs("water.from", "ctd", "bin_interval", "1").file("acs", burst(NOON, 60_000, 161, depth));
        List<Products.Rows> casts = rig.run().all("acs", Level.L3);

        assertThat(casts.stream().map(rows -> rows.series().product().part())).containsExactly("downcast", "upcast");
        for (Products.Rows cast : casts) {
            assertThat(cast.column("depth")).containsExactly(2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12);
            assertThat(cast.column("frame_count")).containsExactly(4, 8, 8, 8, 8, 8, 8, 8, 8, 8, 5);
        }
        assertThat(rig.runWithRestarts(3).fingerprint()).isEqualTo(rig.run().fingerprint());
    }

    @Test
    void theLastBinComesOutWhenTheMeterGoesQuiet() {
        List<RawRecord> log = acs().file("acs", burst(NOON, 20)).log();
        RawRecord end = log.remove(log.size() - 1);
        assertThat(Rig.run(log).all("acs", Level.L3)).isEmpty();

        log.add(new RawRecord(
                end.platform(),
                end.load(),
                "acs",
                false,
                new RawBody.Mark(RawBody.Mark.Kind.PROGRESS, NOON + 450_000)));
        assertThat(Rig.run(log).only("acs", Level.L3).column("frame_count")).containsExactly(20);
    }
}
