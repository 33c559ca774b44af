package org.photic.instruments.satlantic;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.photic.instruments.satlantic.Logs.ID;
import static org.photic.instruments.satlantic.Logs.assertShare;
import static org.photic.instruments.satlantic.Logs.files;
import static org.photic.instruments.satlantic.Logs.only;
import static org.photic.instruments.satlantic.Logs.real;
import static org.photic.instruments.satlantic.Logs.rig;

import java.io.ByteArrayOutputStream;
import java.time.Instant;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.photic.instruments.Products;
import org.photic.instruments.Rig;
import org.photic.instruments.satlantic.definition.Field;
import org.photic.instruments.satlantic.definition.ImpliedFiles;
import org.photic.instruments.satlantic.definition.InstrumentFile;
import org.photic.instruments.satlantic.definition.InstrumentFiles;
import org.photic.instruments.satlantic.definition.Ocr507;
import org.photic.instruments.satlantic.frame.Decoder;
import org.photic.instruments.satlantic.frame.Encoder;
import org.photic.instruments.satlantic.frame.Frame;
import org.photic.instruments.text.Text;
import org.photic.model.Attachment;
import org.photic.model.Level;
import org.photic.model.RawBody;
import org.photic.optics.qc.Qartod;
import org.photic.testkit.Golden;
import org.photic.testkit.Outside;

/** Real logs of other loggers and instruments, against pySatlantic, HyperCP and ion-functions. */
class RealLogsTest {
    private static final String SOLARTRACKER = "sas-solartracker/KORUS_20160520_060000_cut.raw";
    private static final String PYSAS = "sas-pysas/pySAS_20210501_cut.raw";
    private static final String DCL = "ooi-spkir/20131121.spkir_real.log";
    private static final String PROFILER = "ooi-spkir/11079419_PPB_OCR.txt";
    private static final Map<String, String> CALIBRATIONS = Map.of(
            SOLARTRACKER,
            "sas-solartracker/SAS045_20160203.sip",
            PYSAS,
            "sas-pysas/SAS045_20210306.sip",
            DCL,
            "ooi-spkir/CGINS-SPKIRB-00238__20130829.csv",
            PROFILER,
            "ooi-spkir/CGINS-SPKIRJ-00237__20130703.csv",
            "hyperpro/001AB.raw",
            "hyperpro/cal");
    private static final Map<String, String> SENSORS = Map.of(
            "SATHSE0488",
            "Es",
            "SATHSL0385",
            "Li",
            "SATHSL0386",
            "Lt",
            "SATHED0488",
            "Es_dark",
            "SATHLD0385",
            "Li_dark",
            "SATHLD0386",
            "Lt_dark");
    private static final Map<String, Products> RUNS = new HashMap<>();

    private static Rig rigOf(String log) {
        return real(log, requireNonNull(CALIBRATIONS.get(log)));
    }

    private static Products run(String log) {
        return RUNS.computeIfAbsent(log, key -> rigOf(log).run());
    }

    private static List<Golden> golden(String log, String name) {
        return Golden.rows("satlantic/" + log.substring(0, log.indexOf('/')) + "/golden/" + name + ".csv");
    }

    private static void assertSpectra(String log, Level level, String goldens, String tag, double tolerance) {
        String name = requireNonNull(SENSORS.get(tag));
        Products.Rows rows = only(run(log), level, name.toLowerCase(Locale.ROOT));
        for (Golden frame : golden(log, goldens + tag)) {
            assertThat(rows.time(frame.integer("index"))).isEqualTo(frame.time("time"));
            Golden.assertClose(
                    name + " of frame " + frame.text("index"),
                    rows.values(name, frame.integer("index")),
                    frame.spectrum(""),
                    tolerance);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {SOLARTRACKER, PYSAS})
    void calibratedSpectraArePySatlantics(String log) {
        SENSORS.keySet().forEach(tag -> assertSpectra(log, Level.L1, "calibrated_", tag, 1e-11));
    }

    @ParameterizedTest
    @ValueSource(strings = {"SATHSE0488", "SATHSL0385", "SATHSL0386"})
    void darkCorrectedSpectraAreHyperCps(String tag) {
        assertSpectra(SOLARTRACKER, Level.L2, "darkcorrected_", tag, 1e-5);
    }

    @ParameterizedTest
    @ValueSource(strings = {SOLARTRACKER, PYSAS, "hyperpro/001AB.raw"})
    void eachTagHasTheFramesThatAnIndependentScannerCounts(String log) {
        Map<String, Integer> counts = new TreeMap<>();
        run(log).all(ID, Level.L1)
                .forEach(rows -> counts.put(rows.series().product().attributes().get("FrameTag"), rows.size()));
        counts.merge(
                "SATMSG",
                (int) run(log).strays().stream()
                        .filter(stray -> !stray.damage())
                        .count(),
                Integer::sum);
        run(log).strays().stream()
                .filter(stray -> stray.reason().equals("frame of $GPRMC with a wrong checksum"))
                .forEach(stray -> counts.merge("$GPRMC", 1, Integer::sum));
        counts.values().removeIf(count -> count == 0);

        assertThat(counts)
                .isEqualTo(golden(log, "counts").stream()
                        .filter(row -> !row.text("tag").equals("SATHDR"))
                        .collect(Collectors.toMap(row -> row.text("tag"), row -> row.integer("frames"))));
    }

    @ParameterizedTest
    @ValueSource(strings = {SOLARTRACKER, PYSAS, DCL, "hyperpro/001AB.raw"})
    void thePiecesOfALogAreItsBytesInOrder(String log) {
        Attachment file = Rig.reference("satlantic/" + log);
        ByteArrayOutputStream joined = new ByteArrayOutputStream();
        for (RawBody.Piece piece : rigOf(log).frame(ID, file, 300)) {
            assertThat(piece.offset()).isEqualTo(joined.size());
            joined.writeBytes(piece.bytes());
        }

        assertThat(joined.toByteArray()).isEqualTo(file.bytes());
    }

    @Test
    void everyLineOfAProfilersExportIsAFrameOrSetAside() {
        assertThat(only(run(PROFILER), Level.L1, "ed").size()).isEqualTo(1623);
        assertThat(run(PROFILER).strays()).hasSize(6 + 27).noneMatch(RawBody.Stray::damage);
    }

    @Test
    void attitudePositionAndPyrometerAreRead() {
        Products.Rows attitude = only(run(SOLARTRACKER), Level.L1, "satnav0001");
        Map<String, String> names = Map.of(
                "HEADING_SAS_TRUE",
                "heading",
                "PITCH_SAS",
                "pitch",
                "ROLL_SAS",
                "roll",
                "HEADING_SHIP_TRUE",
                "heading_ship_true",
                "AZIMUTH_SUN",
                "sun_azimuth",
                "ELEVATION_SUN",
                "sun_elevation",
                "POSITION_SAS",
                "position_sas",
                "HUMIDITY",
                "humidity",
                "VOLTAGE_SUPPLY",
                "voltage_supply",
                "TEMP_CONTROLLER",
                "temp_controller");
        for (Golden frame : golden(SOLARTRACKER, "fields_SATNAV0001")) {
            names.forEach((theirs, ours) -> assertThat(attitude.value(ours, frame.integer("index")))
                    .as(ours)
                    .isEqualTo(frame.number(theirs)));
        }

        assertThat(only(run(SOLARTRACKER), Level.L1, "satpyr").value("t_ir", 0)).isEqualTo(18.510000228881836);
        assertThat(only(run(SOLARTRACKER), Level.L1, "gprmc").value("latitude", 0))
                .isCloseTo(34 + 58.2628 / 60, within(1e-9));
        assertThat(only(run(PYSAS), Level.L1, "gprmc").value("longitude", 0)).isCloseTo(-1 - 19.644 / 60, within(1e-9));
    }

    @Test
    void theSunIsWhereTheTrackerSaysAndTheFirstFrameAfterEachPowerUpIsSaturated() {
        Products.Rows bins = only(run(SOLARTRACKER), Level.L3, "");
        Products.Rows derived = only(run(SOLARTRACKER), Level.L4, "");
        Products.Rows es = only(run(SOLARTRACKER), Level.L2, "es");

        Golden.assertClose("azimuth", derived.column("solar_azimuth"), bins.column("sun_azimuth"), 0.3);
        assertThat(IntStream.range(0, es.size()).filter(i -> es.flags("Es_qc_saturation", i)[0] == Qartod.FAIL))
                .contains(0, 58, 119, 273, 333, 390);
    }

    @Test
    void aSasRebuiltFromItsStateGivesTheSameBits() {
        assertThat(rigOf(SOLARTRACKER).runWithRestarts(401).fingerprint())
                .isEqualTo(rigOf(SOLARTRACKER).run().fingerprint());
    }

    @Test
    void aMooredSpkirGivesIonFunctionsIrradiance() {
        Products.Rows ed = only(run(DCL), Level.L1, "ed");
        List<Golden> expected = golden(DCL, "20131121_irradiance");

        assertThat(ed.size()).isEqualTo(expected.size());
        for (int i = 0; i < ed.size(); i++) {
            assertThat(ed.time(i)).isEqualTo(expected.get(i).time("time"));
            assertThat(ed.value("sample_delay", i)).isCloseTo(expected.get(i).number("delay_ms") / 1000, within(1e-12));
            Golden.assertClose("Ed", ed.values("Ed", i), expected.get(i).spectrum("ed"), 1e-14);
        }
    }

    @Test
    void aProfilingSpkirGivesIonFunctionsIrradianceAndAnUpcast() {
        Products.Rows ed = only(run(PROFILER), Level.L1, "ed");
        List<Golden> expected = golden(PROFILER, "11079419_irradiance");

        for (int i = 0; i < expected.size(); i++) {
            assertThat(ed.time(4 * i))
                    .isEqualTo(Math.round(1000 * expected.get(i).number("unix_s")));
            assertThat(ed.value("pressure", 4 * i)).isEqualTo(expected.get(i).number("pressure_dbar"));
            Golden.assertClose("Ed", ed.values("Ed", 4 * i), expected.get(i).spectrum("ed"), 1e-12);
        }
        assertThat(only(run(PROFILER), Level.L4, "upcast").column("depth"))
                .hasSize(19)
                .startsWith(1)
                .endsWith(19);
    }

    @Test
    void ooisCsvAndTheMakersFileAreOneCalibration() {
        InstrumentFile maker = InstrumentFiles.read(Rig.reference("satlantic/ooi-spkir/DI7233A.cal"))
                .get(0);
        InstrumentFile ooi =
                Ocr507.read(Rig.reference("satlantic/ooi-spkir/ATAPL-58341-00001__20130215.csv"), Ocr507.NOMINAL_NM);
        Function<InstrumentFile, double[]> coefficients = file -> file.sensors().get(0).channels().stream()
                .flatMapToDouble(channel -> Arrays.stream(channel.coefficients()))
                .toArray();

        assertThat(ooi.tag()).isEqualTo(maker.tag());
        assertShare("coefficients", coefficients.apply(ooi), coefficients.apply(maker), 1e-9);
    }

    @Test
    void aHyperNavFrameGivesPySatlanticsRadianceAsTextAndInBinary() {
        Attachment[] calibration = files("hypernav/SATYLZ0002.cal");
        String line = Text.of(Outside.bytes("satlantic/hypernav/frames.txt"))
                        .lines()
                        .findFirst()
                        .orElseThrow()
                        .replace("SATYLZ0001", "SATYLZ0002")
                + "\r\n";
        InstrumentFile ascii = InstrumentFiles.read(calibration[0]).get(0);
        InstrumentFile binary = ImpliedFiles.beside(List.of(ascii)).stream()
                .filter(file -> file.tag().equals("SATXLZ0002"))
                .findFirst()
                .orElseThrow();
        Frame frame =
                new Decoder(List.of(ascii), false).decode(line.getBytes(UTF_8)).orElseThrow();
        Iterator<Field> sent = ascii.fields().stream()
                .filter(field -> field.length() == Field.VARIABLE)
                .iterator();
        byte[] packed = Encoder.encode(binary, field -> frame.count(sent.next()));
        double[] expected = Golden.rows("satlantic/hypernav/golden/frame1_with_SATYLZ0002.csv").stream()
                .mapToDouble(pixel -> pixel.number("lu"))
                .toArray();
        IntStream.range(0, expected.length)
                .filter(i -> ascii.sensors().get(0).channels().get(i).coefficients()[1] == 0)
                .forEach(i -> expected[i] = Double.NaN);

        assertThat(packed).hasSize(4169 + 2);
        assertThat(rig(Rig.text("nav.txt", line), calibration).run().strays())
                .singleElement()
                .matches(stray -> stray.reason().contains("wrong checksum"));
        for (Attachment log : List.of(Rig.text("nav.txt", line), Attachment.of("nav.bin", packed))) {
            Products.Rows lu =
                    rig(log, calibration, "verify_checksums=false").run().only(ID, Level.L1);
            Golden.assertClose("Lu", lu.values("Lu", 0), expected, 1e-11);
            assertThat(Instant.ofEpochMilli(lu.time(0))).isEqualTo("2021-06-15T19:02:31.888Z");
            assertThat(lu.value("pressure", 0)).isCloseTo(-83_136.8546, within(1e-6));
        }
    }

    @ParameterizedTest
    @CsvSource({
        "other-cal/mvd032l.cal, SATMVD0032, 47, 14",
        "other-cal/MPR064a.cal, SATSAS0064, 48, 0",
        "hypernav/DI4398A.cal, SATDI40398, 46, 3"
    })
    void otherFilesDefineTheirFrames(String name, String tag, int length, int channels) {
        InstrumentFile file = InstrumentFiles.read(files(name)[0]).get(0);
        byte[] frame = Encoder.encode(file, field -> 7);

        assertThat(file.tag()).isEqualTo(tag);
        assertThat(frame).hasSize(length);
        assertThat(file.sensors().stream()
                        .mapToInt(sensor -> sensor.channels().size())
                        .sum())
                .isEqualTo(channels);
        assertThat(rig(Attachment.of("20240101_000000.raw", frame), files(name))
                        .run()
                        .only(ID, Level.L2)
                        .size())
                .isEqualTo(1);
    }
}
