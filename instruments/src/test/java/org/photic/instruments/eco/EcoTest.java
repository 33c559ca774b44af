package org.photic.instruments.eco;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.photic.instruments.Families;
import org.photic.instruments.Products;
import org.photic.instruments.Rig;
import org.photic.instruments.family.Configuration;
import org.photic.instruments.family.Family;
import org.photic.instruments.family.Source;
import org.photic.instruments.settings.Given;
import org.photic.instruments.settings.Settings;
import org.photic.instruments.simulation.Sea;
import org.photic.instruments.simulation.Simulator;
import org.photic.model.Attachment;
import org.photic.model.Level;
import org.photic.model.RawBody;
import org.photic.optics.qc.Qartod;
import org.photic.testkit.Golden;
import org.photic.testkit.Outside;

class EcoTest {
    private static final String LOG = "eco/20140101.flort_real.log";
    private static final String CSV = "eco/CGINS-FLORTD-00994__20121101.csv";
    private static final String DEV = "eco/BBFL2W-996.dev";
    private static final String IN_CTD = "ctd/20141017.ctdbp3_3rec_w_1hash.log";
    private static final Map<String, String> ASSUMED = Map.of("water.temperature", "10", "water.salinity", "33");
    private static final String BB2F =
            "ECO BB2F-1\nColumns=8\nN/U=1\nN/U=2\nN/U=3\nlambda=4 2e-5 50 470 470\nN/U=5\nlambda=6 2e-6 50 700 700\nchl=7 .01 50\nN/U=8";

    private static Products run(Map<String, String> settings, Attachment calibration, Attachment log) {
        return new Rig()
                .instrument("eco", "eco", settings, calibration)
                .file("eco", log)
                .run();
    }

    private static Attachment lines(String... lines) {
        return Rig.text("20240501_120000.log", String.join("\r\n", lines));
    }

    @Test
    void aRealLogGivesTheValuesOfIonFunctions() {
        Products products = run(ASSUMED, Rig.reference(CSV), Rig.reference(LOG));
        Products.Rows l1 = products.only("eco", Level.L1);
        Products.Rows l2 = products.only("eco", Level.L2);
        List<Golden> golden = Golden.rows("eco/20140101.flort_real.golden.csv");
        assertThat(l2.size()).isEqualTo(99).isEqualTo(golden.size());
        for (int i = 0; i < l2.size(); i++) {
            int row = i;
            Golden expected = golden.get(row);
            assertThat(l2.time(row)).isEqualTo(expected.time("logger_time"));
            assertThat(l1.time(row) + Math.round(1000 * l1.value("clock_offset", row)))
                    .isEqualTo(Instant.parse(expected.text("instrument_time") + "Z")
                            .toEpochMilli());
            assertThat(l1.value("thermistor", row)).isEqualTo(expected.number("therm_counts"));
            Map.of("beta", "beta", "chlorophyll", "chl", "cdom", "cdom", "bbp", "bbp", "bb", "bb")
                    .forEach((ours, theirs) -> assertThat(l2.value(ours, row))
                            .isCloseTo(expected.number(theirs), within(1e-12 * expected.number(theirs))));
        }
        assertThat(products.strays()).hasSize(2).noneMatch(RawBody.Stray::damage);
    }

    @Test
    void aDeviceFileAndOoisCsvOfOneCalibrationAgree() {
        Products.Rows dev = run(ASSUMED, Rig.reference(DEV), Rig.reference(LOG)).only("eco", Level.L2);
        Products.Rows csv = run(ASSUMED, Rig.reference("eco/CGINS-FLORTD-00996__20240122.csv"), Rig.reference(LOG))
                .only("eco", Level.L2);
        Stream.of("bb", "chlorophyll", "cdom")
                .forEach(name -> assertThat(dev.column(name)).isEqualTo(csv.column(name)));
        assertThat(dev.value("beta", 0)).isEqualTo((221 - 52.15) * 1.901e-6);
    }

    @Test
    void aDamagedSampleIsRejectedAndSixtySecondsAreTheNextMinute() {
        Products products = run(ASSUMED, Rig.reference("eco/BBFL2W-1150.dev"), Rig.reference("eco/20151023.flort.log"));
        Products.Rows l1 = products.only("eco", Level.L1);
        assertThat(l1.column("chlorophyll"))
                .containsExactly((162 - 51) * .0069, (164 - 51) * .0069, (163 - 51) * .0069);
        assertThat(l1.time(1)).isEqualTo(Instant.parse("2015-10-23T02:16:00Z").toEpochMilli());
        assertThat(products.strays()).extracting(RawBody.Stray::damage).containsExactly(false, true, false);
    }

    @Test
    void ooisOwnExamplesComeOut() {
        String dev =
                "ECO BBFL2W-1\nColumns=9\nN/U=3\nlambda=4 3.058e-6 47 700 700\nN/U=5\nCHL=6 0.0121 45\nN/U=7\nCDOM=8 0.0848 48\nN/U=9";
        Map<String, String> settings =
                Map.of("water.temperature", "20", "water.salinity", "32", "chi", "1.08", "scattering_angle", "117");
        Products.Rows l2 = run(
                        settings, Rig.text("x.dev", dev), lines("05/01/24\t12:00:00\t700\t54\t695\t54\t460\t51\t540"))
                .only("eco", Level.L2);
        assertThat(l2.value("chlorophyll", 0)).isCloseTo(0.1089, within(1e-12));
        assertThat(l2.value("cdom", 0)).isCloseTo(0.2544, within(1e-12));
        assertThat(l2.value("bb", 0)).isCloseTo(1.5053e-4, within(5e-9));
        assertThat(l2.flags("bbp_qc", 0)).as("bbp is negative").containsExactly(Qartod.SUSPECT);
    }

    @Test
    void aClocklessBb2fGivesProSoftsWorkedExample() {
        Rig rig = new Rig()
                .instrument("eco", "eco", Map.of("compat", "prosoft", "water.salinity", "35"), Rig.text("x.dev", BB2F));
        String line = "SATBB2F576\t99/99/99\t99:99:99\t470\t110\t700\t300\t403\t544";
        Products products = rig.file("eco", lines(line, line)).run();
        Products.Rows l2 = products.only("eco", Level.L2);
        assertThat(l2.values("beta_water", 0)[1]).isCloseTo(4.853465e-5, within(5e-12));
        assertThat(l2.values("beta_particles", 0)[1]).isCloseTo(4.514654e-4, within(6e-11));
        assertThat(l2.values("bb", 0)[1]).isCloseTo(3.472167e-3, within(1e-9));
        assertThat(l2.time(1)).isEqualTo(Instant.parse("2024-05-01T12:00:01Z").toEpochMilli());
        assertThat(rig.warnings()).singleElement().asString().contains("no time");
        double[] bbp = l2.values("bbp", 0);
        assertThat(products.only("eco", Level.L4).value("backscattering_slope", 0))
                .isCloseTo(Math.log(bbp[0] / bbp[1]) / Math.log(700 / 470.0), within(1e-12));
    }

    @ParameterizedTest
    @CsvSource({"20240501_120000.log, 2024-05-01T12:00:00Z", "capture.log, 2020-01-01T00:00:00Z"})
    void theStartTimeDatesOnlyAFileWhoseNameHasNone(String name, Instant first) {
        Products products = run(
                Map.of("start_time", "2020-01-01"),
                Rig.text("x.dev", BB2F),
                Rig.text(name, "99/99/99 99:99:99 470 110 700 300 403 544"));

        assertThat(products.only("eco", Level.L1).time(0)).isEqualTo(first.toEpochMilli());
    }

    @Test
    void hydroSoftsWaterIsRefusedSinceItHoldsForAnotherAngle() {
        assertThatThrownBy(() -> EcoSettings.read(
                        Settings.withoutFiles(Map.of("backscatter_method", new Given("hydrosoft", "--set")))))
                .hasMessageEndingWith("must be one of zhang, prosoft.");
    }

    @Test
    void aSaturatedChannelFailsAndStaysOutOfItsBinAlone() {
        Attachment flord =
                Rig.text("FLORDG.csv", new String(Outside.bytes(CSV), UTF_8).replaceAll("994,CC_\\w+_cdom.*\\n", ""));
        Products products = run(
                ASSUMED,
                flord,
                lines("07/16/13\t09:33:06\t700\t4130\t695\t1055\t525", "07/16/13\t09:33:07\t700\t150\t695\t1057\t525"));
        assertThat(products.only("eco", Level.L2).flags("bb_qc", 0)).containsExactly(Qartod.FAIL);
        Products.Rows l3 = products.only("eco", Level.L3);
        assertThat(l3.value("beta", 0)).isCloseTo(100 * 1.907e-6, within(1e-18));
        assertThat(l3.value("chlorophyll", 0)).isCloseTo(1001 * 0.0121, within(1e-12));
    }

    @Test
    void theCountsInACtdsLineAreJoinedToThatLinesWater() {
        Rig rig = new Rig()
                .instrument("ctd", "ctd", Map.of())
                .instrument("eco", "eco", Map.of("water.from", "ctd"), Rig.reference(CSV))
                .file("eco", Rig.reference(IN_CTD))
                .file("ctd", Rig.reference(IN_CTD));
        Products.Rows l2 = rig.run().only("eco", Level.L2);
        assertThat(l2.column("chlorophyll"))
                .containsExactly((207 - 55) * 0.0121, (222 - 55) * 0.0121, (209 - 55) * 0.0121);
        assertThat(l2.column("temperature")).containsExactly(14.7951, 14.7850, 14.8112);
        assertThat(rig.runWithRestarts(1).fingerprint()).isEqualTo(rig.run().fingerprint());
    }

    @Test
    void aFluorometerHasNoBackscattering() {
        Attachment dev = Rig.text("fl.dev", "ECO FL-7\nCOLUMNS=5\nN/U=1\nN/U=2\nN/U=3\nChl=4 0.01 50\nN/U=5");
        Products.Rows l2 =
                run(Map.of(), dev, lines("05/01/24 12:00:00 695 150 540")).only("eco", Level.L2);
        assertThat(l2.value("chlorophyll", 0)).isEqualTo(1);
        assertThat(l2.series().product().variable("bb")).isEmpty();
    }

    @Test
    void repliesAreCountedAndLinesThatDoNotFitAreRejected() {
        Products products = run(
                ASSUMED,
                Rig.reference(DEV),
                lines(
                        "Ser BBFL2W-993",
                        "mvs 1",
                        "05/01/24\t12:00:00\t650\t54\t695\t54\t460\t51\t540",
                        "05/01/24\t12:00:01\t700\t54\t695\t54\t460\t5",
                        "2024/05/01 12:00:00.000 " + "\u00ff1\t".repeat(30_000)));
        assertThat(products.all("eco", Level.L1)).isEmpty();
        assertThat(products.strays().subList(0, 2)).noneMatch(RawBody.Stray::damage);
        assertThat(products.strays().stream().skip(2)).allMatch(RawBody.Stray::damage);
        assertThat(products.strays().get(2).reason()).contains("wavelength 700", "BBFL2W-996.dev");
        assertThat(products.strays().get(3).reason()).contains("8 columns", "describes 9");
    }

    @Test
    void aGarbledClockCostsItsLineAlone() {
        Products products = run(
                ASSUMED,
                Rig.reference(DEV),
                lines("05/01/24 12:00:00 700 54 695 54 460 51 540", "05/81/24 12:00:01 700 54 695 54 460 51 540"));
        assertThat(products.only("eco", Level.L1).size()).isEqualTo(1);
        assertThat(products.strays())
                .singleElement()
                .extracting(RawBody.Stray::reason)
                .asString()
                .contains("no possible time");
    }

    @Test
    void aNumberThatLostItsExponentsLetterIsRefused() {
        assertThatThrownBy(() -> Calibration.read(Rig.text("x.dev", BB2F.replace("2e-6", "3.875-06"))))
                .hasMessageContainingAll("x.dev, line 8", "'3.875-06'", "lost the E");
    }

    @Test
    void theCalibrationsOfTwoMetersAreRefusedUnlessTheSwapIsDated() {
        assertThatThrownBy(() -> new Rig().instrument("eco", "eco", Map.of(), Rig.reference(CSV), Rig.reference(DEV)))
                .hasMessageContaining("994, 996");
        List<Configuration.CalibrationFile> dated = List.of(
                new Configuration.CalibrationFile(Rig.reference(CSV), null),
                new Configuration.CalibrationFile(
                        Rig.reference(DEV),
                        Instant.parse("2014-01-01T00:01:00Z").toEpochMilli()));
        assertThat(new Rig()
                        .instrument("eco", "eco", ASSUMED, dated)
                        .file("eco", Rig.reference(LOG))
                        .run()
                        .all("eco", Level.L2))
                .hasSize(2);
    }

    @Test
    void theSimulatorsLinesGiveBackItsSea() {
        EcoSimulator meter = new EcoSimulator();
        Sea sea = Sea.at(0, 10);
        Attachment log = lines(IntStream.range(0, 100)
                .mapToObj(i -> new String(
                        meter.frame(new Simulator.Moment(1_714_564_800_000L + 1000L * i, 0, 10, sea, 0, 7919L * i)),
                        UTF_8))
                .toArray(String[]::new));
        Products.Rows l3 = run(ASSUMED, meter.calibrations().get(0), log).only("eco", Level.L3);
        assertThat(l3.value("bbp", 0)).isCloseTo(sea.backscattering(700), within(2e-5));
        assertThat(l3.value("chlorophyll", 0)).isCloseTo(sea.chlorophyll(), within(0.012));
    }

    @Test
    void everyReferenceFileIsToldApart() throws IOException {
        try (Stream<Path> files = Files.walk(Outside.data("eco").getParent())) {
            for (Path path : files.filter(Files::isRegularFile)
                    .filter(file -> !file.toString().matches(".*(\\.md|golden.*)"))
                    .toList()) {
                String name = path.getParent().getFileName() + "/" + path.getFileName();
                Optional<String> raw = Families.ofRaw(Source.of(path)).map(Family::type);
                Optional<String> calibration = Families.ofCalibration(
                                Attachment.of(name, Source.of(path).head()))
                        .map(Family::type);
                assertThat(raw.equals(Optional.of("eco"))).as(name).isEqualTo(name.matches("eco/.*log"));
                assertThat(raw.equals(Optional.of("hydroscat")))
                        .as(name)
                        .isEqualTo(name.matches("hydroscat/(.*raw|con.*txt)"));
                assertThat(calibration.equals(Optional.of("eco"))).as(name).isEqualTo(name.matches("eco/(.*dev|CG.*)"));
                assertThat(calibration.equals(Optional.of("hydroscat")))
                        .as(name)
                        .isEqualTo(name.matches("hydroscat/.*cal"));
            }
        }
    }
}
