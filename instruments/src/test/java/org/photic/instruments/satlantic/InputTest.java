package org.photic.instruments.satlantic;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.photic.instruments.satlantic.Logs.ID;
import static org.photic.instruments.satlantic.Logs.START;
import static org.photic.instruments.satlantic.Logs.at;
import static org.photic.instruments.satlantic.Logs.only;
import static org.photic.instruments.satlantic.Logs.rig;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.photic.instruments.Products;
import org.photic.instruments.Rig;
import org.photic.instruments.family.Census;
import org.photic.instruments.family.Configuration;
import org.photic.instruments.family.Source;
import org.photic.instruments.satlantic.definition.DataType;
import org.photic.instruments.satlantic.definition.DefinitionText;
import org.photic.instruments.satlantic.definition.Field;
import org.photic.instruments.satlantic.definition.Fit;
import org.photic.instruments.satlantic.definition.InstrumentFile;
import org.photic.instruments.satlantic.definition.InstrumentFiles;
import org.photic.instruments.satlantic.frame.Decoder;
import org.photic.instruments.satlantic.frame.Encoder;
import org.photic.instruments.satlantic.frame.LogTimes;
import org.photic.instruments.satlantic.log.LogHeader;
import org.photic.instruments.satlantic.simulation.SatlanticSimulator;
import org.photic.instruments.satlantic.simulation.SatlanticSimulator.Platform;
import org.photic.instruments.settings.Settings;
import org.photic.instruments.text.Cells;
import org.photic.instruments.text.Decimals;
import org.photic.model.Attachment;
import org.photic.model.BadInputException;
import org.photic.model.Level;
import org.photic.model.RawBody;
import org.photic.testkit.Golden;
import org.photic.testkit.Outside;

/** Files and settings that are odd or wrong. */
class InputTest {
    private static final SatlanticSimulator PROFILER = new SatlanticSimulator(Platform.PROFILER);
    private static final Attachment LOG = Attachment.of("cast.raw", PROFILER.log(START, 4000, seconds -> 1));

    private static Attachment[] without(String... names) {
        return PROFILER.calibrations().stream()
                .filter(file -> Stream.of(names).noneMatch(file.name()::startsWith))
                .toArray(Attachment[]::new);
    }

    private static Attachment[] and(Attachment[] files, Attachment more) {
        return Stream.concat(Stream.of(files), Stream.of(more)).toArray(Attachment[]::new);
    }

    private static InstrumentFile radiometer(String fit, double... coefficients) {
        return DefinitionText.fixed("DI4", "0001")
                .field("TIMER NONE", "sec", "10 AF", "COUNT")
                .field("ED 490", "", "3 BU", fit, coefficients)
                .checksum()
                .read("DI4001.cal");
    }

    private static Rig oneFrame(InstrumentFile file, double counts, String... settings) {
        return rig(
                Attachment.of("20240601_120000.bin", Encoder.encode(file, field -> counts)),
                new Attachment[] {file.source()},
                settings);
    }

    @Test
    void aProfilerWithOneDarkFileMissingIsRefusedAndWithNoneIsWarnedOf() {
        assertThatThrownBy(() -> rig(LOG, without("PED")))
                .hasMessageContainingAll("HPE9001.cal has no dark file", "SATPED9001", "auto_dark_correction");

        Rig rig = rig(LOG, without("PED", "PLD"));
        assertThat(rig.run().notices()).anyMatch(text -> text.startsWith("HPE9001.cal has no dark file"));
        assertThat(rig.warnings()).anyMatch(text -> text.contains("SATPED9001, for which there is no instrument file"));
    }

    @Test
    void aTagThatNeverAppearsIsNamed() {
        assertThat(rig(LOG, and(without(), radiometer("OPTIC2", 0, 1, 1).source()))
                        .run()
                        .notices())
                .contains("No frame ever appeared with the tag SATDI40001 (DI4001.cal).");
    }

    @Test
    void aDamagedPackageIsNamed() {
        byte[] whole = Outside.bytes("satlantic/sas-pysas/SAS045_20210306.sip");
        byte[] flipped = whole.clone();
        flipped[2000] ^= 1;

        for (byte[] bytes : List.of(Arrays.copyOf(whole, 20_000), flipped)) {
            assertThatThrownBy(() -> rig(LOG, new Attachment[] {Attachment.of("sas.sip", bytes)}))
                    .isInstanceOf(BadInputException.class)
                    .hasMessageStartingWith("sas.sip is damaged");
        }
    }

    @Test
    void aPackageIsReadUpTo32MegabytesOfAllItsMembersAndRefusedBeyond() throws IOException {
        assertThat(InstrumentFiles.read(packageWithTwoManuals(15_900_000)))
                .map(InstrumentFile::tag)
                .containsExactly("SATDI40001");
        assertThatThrownBy(() -> InstrumentFiles.read(packageWithTwoManuals(16_100_000)))
                .isInstanceOf(BadInputException.class)
                .hasMessageContainingAll("large.sip", "over 32 MB");
    }

    private static Attachment packageWithTwoManuals(int bytesOfEach) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            zip.putNextEntry(new ZipEntry("DI4001.cal"));
            zip.write(radiometer("OPTIC2", 0, 1, 1).source().bytes());
            for (String manual : List.of("first.pdf", "second.pdf")) {
                zip.putNextEntry(new ZipEntry(manual));
                zip.write(new byte[bytesOfEach]);
            }
        }
        return Attachment.of("large.sip", bytes.toByteArray());
    }

    @ParameterizedTest
    @CsvSource({"OPTIC1, gain is unknown", "OPTIC9, 'OPTIC9'"})
    void aFitThatCannotBeAppliedKeepsItsCountsAndIsNamed(String fit, String words) {
        Products products = oneFrame(radiometer(fit, 1, 2, 3), 70_000).run();

        assertThat(products.only(ID, Level.L1).values("Ed_counts", 0)).containsExactly(70_000);
        assertThat(products.only(ID, Level.L1).series().product().variable("Ed"))
                .isEmpty();
        assertThat(products.notices()).anyMatch(text -> text.startsWith("DI4001.cal") && text.contains(words));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ED 490 'u' 2 XX 0 COUNT           | line 3: the data type 'XX' is unknown
            ED 490 'u' 2 BU 1 OPTIC2;1 2      | line 3: OPTIC2 needs 3 coefficients, but has 2
            ED 490 'u' 2 BU 1 OPTIC2;1 2 x    | line 4: 'x' stands where a coefficient should be
            ED 490 2 BU 0 COUNT               | line 3: 'ED 490 2 BU 0 COUNT' is not like
            ED 490 'u' 2 BU 1 OPTIC3;1 2 3 4  | no INTTIME field
            """)
    void aBrokenFileIsRefusedWithItsPlaceAndCause(String lines, String message) {
        assertThatThrownBy(() -> DefinitionText.fixed("DI4", "0001")
                        .line(lines.replace(';', '\n'))
                        .checksum()
                        .read("x.cal"))
                .hasMessageStartingWith("x.cal")
                .hasMessageContaining(message);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            pressure_tare_method=in_water ed.distance_to_pressure=0.7 | must be 0 when the pressure is tared in the water
            deployment=buoy                                           | several sources of Es
            integration_points=4                                      | must be odd
            depth_resolution=0.03                                     | must be 0.01, 0.02, 0.05 or 0.1
            depth_resolution=0.01 bin_interval=3                      | from 0.01 to 2
            sky_glint=ruddick                                         | needs wind_speed
            zmin=5 zmax=2                                             | must be deeper than zmin
            """)
    void settingsThatCannotHoldAreRefused(String settings, String message) {
        assertThatThrownBy(() -> rig(LOG, without(), settings.split(" ", -1)))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(message);
    }

    @ParameterizedTest
    @ValueSource(strings = {"$0", "\u001B[32m$0\u001B[0m"})
    void aProSoftContextSetsRolesMediaAndDistancesByTagAndASettingOverridesIt(String eachCell) {
        Attachment context = Rig.text("buoy.cfs", """
                PressureTare\tIn Water
                CalFileName\told ed.cal\tReference\tAir\tSurface\tShutterLight\tSATHPE9001
                CalFileName\told lu.cal\tReference\tWater\tSurface\tShutterLight\tSATHPL9000
                CalFileName\told mpr.cal\tReference\tWater\tSurface\tAnc\tSATMPR9000
                DISTANCE\told lu.cal\tSurface\tLU\t1\t1\t0.2
                """.replaceAll("[^\t\n]+", eachCell));
        Attachment[] files = and(without("HSE", "HED"), context);
        Products.Rows bins = only(rig(LOG, files).run(), Level.L3, "");
        Products.Rows wet = only(rig(LOG, files, "ed.immersion=water").run(), Level.L3, "");

        assertThat(bins.series().product().attributes()).containsEntry("Ls_distance_to_surface", "0.2");
        assertThat(at(wet, "Es", 0, 490) / at(bins, "Es", 0, 490)).isCloseTo(1.36, within(1e-9));
    }

    @Test
    void eachFrameGetsTheCalibrationInForceAtItsTime() {
        InstrumentFile old = radiometer("OPTIC2", 0, 1, 1);
        ByteArrayOutputStream log = new ByteArrayOutputStream();
        for (long time : new long[] {START - 1000, START + 1000}) {
            log.writeBytes(Encoder.encode(old, field -> 10));
            log.writeBytes(LogTimes.tag(time));
        }
        List<Configuration.CalibrationFile> files = List.of(
                new Configuration.CalibrationFile(radiometer("OPTIC2", 0, 2, 1).source(), START),
                new Configuration.CalibrationFile(old.source(), null));

        Products products = new Rig()
                .instrument(ID, "satlantic", Map.of(), files)
                .file(ID, Attachment.of("log.raw", log.toByteArray()))
                .run();

        assertThat(products.all(ID, Level.L2))
                .extracting(rows -> rows.value("Ed", 0))
                .containsExactly(10.0, 20.0);
    }

    @Test
    void aTimerThatGainsADigitStillDatesItsFrames() {
        InstrumentFile file = radiometer("OPTIC2", 0, 1, 1);
        ByteArrayOutputStream bare = new ByteArrayOutputStream();
        DoubleStream.of(9_999_999.5, 10_000_001)
                .forEach(timer -> bare.writeBytes(
                        Encoder.encode(file, field -> field.type().equals("TIMER") ? timer : 5)));

        Products.Rows ed = rig(
                        Attachment.of("20240601_173000.bin", bare.toByteArray()), new Attachment[] {file.source()})
                .run()
                .only(ID, Level.L1);

        assertThat(ed.column("Ed")).containsExactly(5, 5);
        assertThat(List.of(ed.time(0), ed.time(1))).containsExactly(START, START + 1500);
    }

    @Test
    void aFrameOnALinkComesOutAtOnceWithItsTimeOfArrival() {
        InstrumentFile file = radiometer("OPTIC2", 0, 1, 1);
        Census census = new Census();
        byte[] frame = Encoder.encode(file, field -> 5);

        new SatlanticFamily()
                .configure(new Configuration(
                        Settings.none(), List.of(new Configuration.CalibrationFile(file.source(), null)), 0, 0))
                .framer(Source.ofLink("tcp", () -> START), census)
                .feed(frame, 0, frame.length);

        assertThat(census.firstFrame().map(RawBody.Frame::time)).contains(START);
    }

    @Test
    void nmeaSentencesNeedNoFileAndTakeTheTimeOfTheFrameBefore() {
        ByteArrayOutputStream log = new ByteArrayOutputStream();
        log.writeBytes(LOG.bytes());
        log.writeBytes("$GPRMC,085426,A,5046.6503,N,0119.6440,W,006.0,208.9,010521,000.3,W*42\r\n".getBytes(UTF_8));

        Products.Rows gps = only(
                rig(Attachment.of("gps.raw", log.toByteArray()), without(), "clock_offset=7200")
                        .run(),
                Level.L1,
                "gprmc");

        assertThat(gps.time(0)).isEqualTo(START + 4000 - 7_200_000);
        assertThat(List.of(gps.value("status", 0), gps.value("date", 0), gps.value("maghemi", 0)))
                .containsExactly(1.0, 121.0, -1.0);
        assertThat(gps.value("utcpos", 0)).isCloseTo(8 * 3600 + 54 * 60 + 26, within(1e-6));
    }

    @Test
    void theThermalTermIsOffUnlessAskedFor() {
        InstrumentFile file = DefinitionText.fixed("DI4", "0001")
                .field("CALTEMP 20", "", "0 BU", "NONE")
                .field(
                        "THERMAL_RESP NONE",
                        "",
                        "0 BU",
                        "THERM1",
                        -0.01131601,
                        4.95350e-05,
                        -7.488197e-08,
                        4.33976e-11,
                        20)
                .field("ED 700", "", "2 BU", "OPTIC2", 0, 1, 1)
                .field("SPECTEMP NONE", "C", "6 AF", "COUNT")
                .checksum()
                .read("x.cal");

        assertThat(oneFrame(file, 30).run().only(ID, Level.L1).value("Ed", 0)).isEqualTo(30);
        assertThat(oneFrame(file, 30, "thermal_correction=true")
                        .run()
                        .only(ID, Level.L1)
                        .value("Ed", 0))
                .isCloseTo(30 / (1 + 10 * 0.00155), within(1e-3));
    }

    @ParameterizedTest
    @CsvSource({
        "BU, 80000001, 2147483649",
        "BS, FF7B, -133",
        "BULE, 010203, 197121",
        "BSLE, 7BFF, -133",
        "BF, 41940000, 18.5",
        "BD, 4032800000000000, 18.5",
        "AF, 2B32312E3331, 21.31",
        "AI, 202D3720, -7",
        "AU, 303037, 7",
        "HU, 3146, 31",
        "HS, 2D3146, -31"
    })
    void everyDataTypeIsDecoded(DataType type, String hex, double value) {
        byte[] bytes = HexFormat.of().parseHex(hex);

        assertThat(type.decode(bytes, 0, bytes.length)).isEqualTo(value);
    }

    @ParameterizedTest
    @CsvSource({
        "OPTIC3, 65535, 825.094 6.13500373193e-004 1.000 0.256, 79.39910296056792",
        "POLYF, 2319442523, 8.72219107e-8 2434092614, -10.00000000",
        "POW10, 30, 10 10 1.5, 150",
        "POLYU, 2, 1 2 3, 17",
        "GPSTIME, 123036, 0, 12.51",
        "GPSPOS, 12930, 0, 129.5",
        "GPSMODE, 68, 0, 2",
        "TIME2, 1700000000, 0, 1700000000"
    })
    void fitsGiveTheirKnownValues(Fit fit, double x, String coefficients, double value) {
        assertThat(fit.apply(x, Decimals.leading(Cells.words(coefficients)), true, 0.128))
                .isCloseTo(value, within(1e-7));
    }

    @Test
    void aParSensorsLineIsCheckedThroughItsLastComma() {
        InstrumentFile file = DefinitionText.delimited("SATPAR0226")
                .delimiter(',')
                .field("TIMER NONE", "sec", "V AF", "COUNT")
                .delimiter(',')
                .field("PAR NONE", "uMol/m^2/sec", "V AU", "OPTIC2", 100, 2, 1)
                .delimiter(',')
                .field("CHECK SUM", "", "V AI", "COUNT")
                .terminator()
                .read("par.tdf");
        String body = "SATPAR0226,7.16,150,";
        Field par = file.field("PAR").orElseThrow();
        IntFunction<Optional<Double>> read = sum -> new Decoder(List.of(file), true)
                .decode((body + sum + "\r\n").getBytes(UTF_8))
                .map(frame -> frame.value(par, false));

        assertThat(read.apply(-body.chars().sum() & 0xFF)).contains(100.0);
        assertThat(read.apply(1 - body.chars().sum() & 0xFF)).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '~',
            value = {
                "37 41.16N | 37.686",
                "41 31.118' S | -41.5186333",
                "-12.5 | -12.5",
                "10 30 36 N | 10.51",
                "50.09:50.90 | NaN",
                "95 | NaN"
            })
    void aHeadersLatitudeIsReadAsPeopleTypeIt(String typed, double degrees) {
        Golden.assertClose(
                typed,
                new double[] {LogHeader.of(LogHeader.block("LATITUDE", typed)).latitude()},
                new double[] {degrees},
                1e-6);
    }
}
