package org.photic.instruments.acs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.photic.testkit.Golden.assertClose;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.photic.instruments.Products;
import org.photic.instruments.Rig;
import org.photic.instruments.family.Census;
import org.photic.model.Attachment;
import org.photic.model.Level;
import org.photic.model.RawBody;
import org.photic.optics.iop.StepCorrection;
import org.photic.optics.qc.Qartod;
import org.photic.testkit.Golden;
import org.photic.testkit.Outside;

/** Real files against pyACS, ion-functions and acspype. */
class AcsGoldensTest {
    private static final String CLEAR = "20131208_110016.optaa1";
    private static final String IN_AIR = "20140411_173710.optaa1";
    private static final String PROFILE = "20140417_222734.rebuilt";
    private static final String TURBID = "20150809_075841.optaa_cspp";
    private static final String TS4 = "acs/TS4.cor";
    private static final Map<String, String> CALIBRATIONS = Map.of(
            CLEAR, "CGINS-OPTAAD-00123__20130716",
            IN_AIR, "CGINS-OPTAAD-00135__20130422",
            PROFILE, "CGINS-OPTAAJ-00137__20130924",
            TURBID, "CGINS-OPTAAJ-00138__20140521");

    static Attachment[] ooiCalibration(String stem) {
        return Stream.of(".csv", "__CC_taarray.ext", "__CC_tcarray.ext")
                .map(end -> Rig.reference("acs/ooi-cal/" + stem + end))
                .toArray(Attachment[]::new);
    }

    private static List<Golden> golden(String file, String kind) {
        return Golden.rows("acs/" + file + "." + kind + ".csv");
    }

    /** With the water of the goldens, and further settings as keys and values in turn. */
    private static Rig rig(String file, String... more) {
        Rig rig = new Rig();
        Map<String, String> settings = new HashMap<>();
        if (file.equals(PROFILE)) {
            rig.instrument("ctd", "ctd", Map.of()).file("ctd", Rig.reference("ctd/11079364_PPB_CTD.txt"));
            settings.put("water.from", "ctd");
        } else {
            Golden water = golden(file, "optabsn").get(0);
            settings.putAll(
                    Map.of("water.temperature", water.text("temperature"), "water.salinity", water.text("salinity")));
        }
        for (int i = 0; i < more.length; i += 2) {
            settings.put(more[i], more[i + 1]);
        }
        return rig.instrument("acs", "ac-s", settings, ooiCalibration(CALIBRATIONS.get(file)))
                .file("acs", Rig.reference("acs/" + file + ".log"));
    }

    private static List<Packet> packets(List<RawBody.Piece> pieces) {
        return pieces.stream()
                .filter(RawBody.Frame.class::isInstance)
                .map(frame -> Reading.of((RawBody.Frame) frame).packet())
                .toList();
    }

    @ParameterizedTest
    @ValueSource(strings = {CLEAR, IN_AIR, PROFILE, TURBID})
    void decodesAndCalibratesAsPyAcsDoes(String file) {
        Rig rig = rig(file, "time_source", "file_name");
        List<Packet> packets = packets(rig.frame("acs", Rig.reference("acs/" + file + ".log"), 4096));
        Products.Rows l1 = rig.run().only("acs", Level.L1);
        List<Golden> frames = golden(file, "frames");
        assertThat(l1.size()).isEqualTo(frames.size());
        for (Golden row : frames) {
            int i = row.integer("frame");
            assertThat(l1.time(i)).isEqualTo(row.time("time"));
            assertThat(l1.value("elapsed_time", i)).isEqualTo(row.number("elapsed_ms"));
            assertThat(packets.get(i).housekeeping())
                    .isEqualTo(new Packet.Housekeeping(
                            row.integer("a_ref_dark"),
                            row.integer("pressure_counts"),
                            row.integer("a_sig_dark"),
                            row.integer("t_ext_counts"),
                            row.integer("t_int_counts"),
                            row.integer("c_ref_dark"),
                            row.integer("c_sig_dark")));
            assertThat(l1.value("internal_temperature", i)).isCloseTo(row.number("t_int_degC"), within(1e-9));
            assertThat(l1.value("external_temperature", i)).isCloseTo(row.number("t_ext_degC"), within(1e-9));
        }
        for (Golden row : golden(file, "counts")) {
            Packet packet = packets.get(row.integer("frame"));
            Map.of("c_ref_", 48, "a_ref_", 32, "c_sig_", 16, "a_sig_", 0)
                    .forEach((name, shift) -> assertClose(
                            name,
                            IntStream.range(0, packet.wavelengths())
                                    .mapToDouble(i -> (double) (packet.counts(i) >>> shift & 0xFFFF))
                                    .toArray(),
                            row.spectrum(name),
                            0));
        }
        for (Golden row : golden(file, "uncorrected")) {
            assertClose("c", l1.values("attenuation", row.integer("frame")), row.spectrum("c"), 1e-9);
            assertClose("a", l1.values("absorption", row.integer("frame")), row.spectrum("a"), 1e-9);
            assertThat(l1.variable("absorption").axis().wavelengths()).isEqualTo(row.wavelengths("a"));
            assertThat(l1.variable("attenuation").axis().wavelengths()).isEqualTo(row.wavelengths("c"));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {CLEAR, IN_AIR, PROFILE, TURBID})
    void correctsAsIonFunctionsDoes(String file) {
        Products.Rows ooi = rig(file, "ts_table", TS4, "compat", "ooi").run().only("acs", Level.L2);
        Products.Rows vendor = rig(file, "ts_table", TS4).run().only("acs", Level.L2);
        Products.Rows builtIn = rig(file).run().only("acs", Level.L2);
        Map.of("optabsn", "absorption", "optattn", "attenuation").forEach((kind, name) -> {
            String prefix = kind.equals("optabsn") ? "a" : "c";
            List<Golden> inWater = golden(file, kind).stream()
                    .filter(row -> !Double.isNaN(row.number("temperature")))
                    .toList();
            assertThat(inWater).hasSizeGreaterThan(15);
            for (Golden row : inWater) {
                int frame = row.integer("frame");
                double[] expected = row.spectrum(prefix);
                double[] nm = row.wavelengths(prefix);
                assertClose(name, ooi.values(name, frame), expected, 3e-5);
                for (int i = 0; i < nm.length; i++) {
                    if (Double.isNaN(expected[i])) {
                        assertThat(vendor.values(name, frame)[i])
                                .as("held at %s nm", nm[i])
                                .isFinite();
                    } else {
                        assertThat(ooi.values(name, frame)[i])
                                .isCloseTo(expected[i], within(nm[i] > 750 ? 3e-5 : 1e-9));
                        assertThat(vendor.values(name, frame)[i])
                                .isCloseTo(expected[i], within(nm[i] > 750 ? 1e-4 : 1e-9));
                        assertThat(builtIn.values(name, frame)[i]).isCloseTo(expected[i], within(1e-3));
                    }
                }
            }
        });
    }

    @Test
    void aProfilersFramesGetItsOwnStamps() {
        Products.Rows raw = rig(TURBID).run().only("acs", Level.L1);
        golden(TURBID, "frames")
                .forEach(row ->
                        assertThat(raw.time(row.integer("frame"))).isCloseTo(row.time("logger_time"), within(1L)));
    }

    @Test
    void theTextExportHoldsTheSamePacketsAsTheRawFile() {
        Rig rig = rig(PROFILE);
        List<RawBody.Piece> text = rig.frame("acs", Rig.reference("acs/11079364_ACS_ACS.txt"), 4096);
        assertThat(packets(text).stream().map(Packet::bytes))
                .containsExactlyElementsOf(
                        packets(rig.frame("acs", Rig.reference("acs/" + PROFILE + ".log"), 4096)).stream()
                                .map(Packet::bytes)
                                .toList());
        assertThat(text.stream().filter(RawBody.Frame.class::isInstance).map(frame -> ((RawBody.Frame) frame).time()))
                .containsExactlyElementsOf(golden(PROFILE, "frames").stream()
                        .map(row -> row.time("logger_time"))
                        .toList());
    }

    @ParameterizedTest
    @ValueSource(strings = {"none", "baseline", "fixed", "proportional", "rottgers_flat", "rottgers_proportional"})
    void correctsForScatterAsAcspypeDoes(String method) {
        Products.Rows l2 = rig(TURBID, "ts_table", TS4, "scatter", method).run().only("acs", Level.L2);
        assertThat(golden(TURBID, "scatter"))
                .filteredOn(row -> row.text("method").equals(method))
                .isNotEmpty()
                .allSatisfy(row ->
                        assertClose(method, l2.values("absorption", row.integer("frame")), row.spectrum("a"), 1e-9));
    }

    @Test
    void closesTheStepAsAcspypeDoes() {
        // In water at the calibration's temperature and with no salt, L2 is L1 with the step closed.
        Products.Rows l2 = rig(
                        TURBID,
                        "discontinuity",
                        "true",
                        "scatter",
                        "none",
                        "water.temperature",
                        "17.7",
                        "water.salinity",
                        "0")
                .run()
                .only("acs", Level.L2);
        for (Golden row : golden(TURBID, "discontinuity")) {
            int frame = row.integer("frame");
            assertThat(StepCorrection.joint(row.wavelengths("a"), row.wavelengths("c")))
                    .hasValue(row.integer("index"));
            assertThat(l2.value("attenuation_step", frame)).isCloseTo(row.number("c_offset"), within(1e-5));
            assertThat(l2.value("absorption_step", frame)).isCloseTo(row.number("a_offset"), within(1e-5));
            assertClose("c", l2.values("attenuation", frame), row.spectrum("c"), 1e-5);
            assertClose("a", l2.values("absorption", frame), row.spectrum("a"), 1e-5);
        }
    }

    @Test
    void takesTheMedianOfTheFramesAfterWarmUp() {
        Products.Rows l3 = rig(TURBID, "ts_table", TS4).run().only("acs", Level.L3);
        Golden median = golden(TURBID, "median").get(0);
        assertThat(l3.column("frame_count")).containsExactly(median.number("n_frames"));
        assertThat(Instant.ofEpochMilli(l3.time(0))).isEqualTo("2015-08-09T08:00:00Z");
        assertClose("c", l3.values("attenuation", 0), median.spectrum("c"), 1e-9);
        assertClose("a", l3.values("absorption", 0), median.spectrum("a"), 1e-9);
    }

    @Test
    void derivesWhatAcspypeAndScipyDo() {
        Products.Rows l4 =
                rig(TURBID, "ts_table", TS4, "derive_from", "frames").run().only("acs", Level.L4);
        for (Golden row : golden(TURBID, "derived")) {
            int frame = row.integer("frame");
            for (String name : List.of(
                    "line_height", "poc", "ratio_cdom", "ratio_carotenoid", "ratio_phycobilin", "ratio_qband")) {
                assertThat(l4.value(name, frame)).as(name).isCloseTo(row.number(name), within(1e-9));
            }
            assertThat(l4.value("chlorophyll", frame)).isCloseTo(row.number("chl"), within(1e-9));
            assertThat(l4.value("attenuation_slope", frame)).isCloseTo(row.number("gamma"), within(1e-6));
            assertThat(l4.value("attenuation_532", frame)).isCloseTo(row.number("c532_fit"), within(1e-6));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {CLEAR, PROFILE, TURBID})
    void healthyDataMostlyPassOnceWarm(String file) {
        Products.Rows l2 = rig(file).run().only("acs", Level.L2);
        for (String flags : List.of("absorption_qc", "attenuation_qc")) {
            double passing = IntStream.range(0, l2.size())
                    .filter(row -> l2.value("elapsed_time", row) > 45_000)
                    .flatMap(row -> IntStream.range(0, l2.flags(flags, row).length)
                            .map(i -> l2.flags(flags, row)[i] == Qartod.PASS ? 1 : 0))
                    .average()
                    .orElseThrow();
            assertThat(passing).as(flags).isGreaterThan(0.88);
        }
    }

    @Test
    void aRealProfileIsBinnedByDepth() {
        Products.Rows l3 = rig(PROFILE).run().only("acs", Level.L3);
        assertThat(l3.series().product().attributes()).containsEntry("cast_direction", "up");
        assertThat(l3.column("depth")).isSorted().contains(0.5, 10, 19);
    }

    @Test
    void restartsChangeNothingInARealProfile() {
        Rig rig = rig(PROFILE, "discontinuity", "true");
        assertThat(rig.runWithRestarts(211).fingerprint()).isEqualTo(rig.run().fingerprint());
    }

    @Test
    void damageCostsOnlyTheDamagedFrames() {
        Products products = new Rig()
                .instrument("acs", "ac-s", Map.of("warm_up", "0"), ooiCalibration(CALIBRATIONS.get(CLEAR)))
                .file("acs", Rig.reference("acs/damaged.bin"))
                .run();
        Map<Boolean, List<Golden>> usable = Golden.rows("acs/damaged.index.csv").stream()
                .collect(Collectors.partitioningBy(row ->
                        row.integer("valid_packet") == 1 && !row.text("note").equals("serial 124")));
        Products.Rows l2 = products.only("acs", Level.L2);

        assertThat(l2.column("elapsed_time"))
                .containsExactly(usable.get(true).stream()
                        .mapToDouble(row -> row.number("elapsed_ms"))
                        .toArray());
        assertThat(products.strays().stream().map(RawBody.Stray::offset))
                .containsExactlyElementsOf(usable.get(false).stream()
                        .map(row -> (long) row.integer("offset"))
                        .toList());
        assertThat(l2.flagColumn("qc_counts", 0)).containsExactly(1, 1, 1, 1, 1, 1, 1, 1, 4, 4, 1, 1, 1);
        assertThat(l2.flagColumn("qc_internal_temperature", 0)).containsExactly(1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 3, 4, 1);
        assertThat(l2.values("attenuation", 8)[0]).isNaN();
        assertThat(l2.flags("attenuation_qc", 8)).startsWith(9, 4);
        assertThat(products.only("acs", Level.L3).column("frame_count")).containsExactly(10);
    }

    @Test
    void findsTheManualsPacketBetweenTwoFragments() throws IOException {
        byte[] bytes = Outside.bytes("acs/manual-example.bin");
        Census census = new Census();
        AcsFramer.open(Rig.source("example.bin", bytes), AcsFramer.Timing.USUAL, packet -> Optional.empty(), census)
                .read(new ByteArrayInputStream(bytes));
        RawBody.Frame frame = census.firstFrame().orElseThrow();
        Packet packet = Reading.of(frame).packet();

        assertThat(List.of(frame.offset(), packet.elapsed(), packet.counts(0)))
                .containsExactly(15L, 465_666L, 1029L << 48 | 867L << 32 | 1268L << 16 | 784);
        assertThat(List.of(packet.serial(), packet.wavelengths())).containsExactly(2, 86);
        assertThat(Thermistors.internal(packet.housekeeping().internal())).isCloseTo(17.907683452, within(1e-9));
        assertThat(Thermistors.external(packet.housekeeping().external())).isCloseTo(22.144591256, within(1e-9));
    }
}
