package org.photic.lab.immersion;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.photic.instruments.settings.Settings;
import org.photic.lab.SimulatedTank;
import org.photic.lab.Workbench;
import org.photic.lab.report.Report;
import org.photic.lab.report.Sheet;
import org.photic.lab.report.Verdict;
import org.photic.lab.table.Procedure;
import org.photic.model.Attachment;
import org.photic.testkit.Outside;

class ImmersionProceduresTest {
    private static final String HYPER_OCR = "satlantic/hyperpro/cal/HPL282b.cal";
    private static final String HYPER_NAV = "satlantic/hypernav/SATYLZ0002.cal";

    private static Procedure tank(Settings settings) {
        return new Tank(settings, new Tank.Logs(List.of(), List.of(), Path.of("")));
    }

    private static Attachment real(String name) {
        return Attachment.of(Path.of(name).getFileName().toString(), Outside.bytes(name));
    }

    private static void assertGivesBackItsFactors(Sheet sheet, int channels) {
        double[] nm = sheet.column("wavelength_nm");
        double[] measured = sheet.column("measured");
        assertThat(nm).hasSize(channels);
        for (int i = 0; i < nm.length; i++) {
            assertThat(measured[i]).isCloseTo(SimulatedTank.factor(nm[i]), withinPercentage(0.1));
        }
    }

    @Test
    void theoryCoversItsRangeAndRefusesWhatItCannotKnow() {
        Sheet sheet = new Theory(Workbench.settings("water", "austin-halikas", "window", "BK7"))
                .report()
                .mainSheet();
        assertThat(sheet.column("wavelength_nm")).startsWith(350).endsWith(900);
        assertThat(sheet.column("factor")[40]).isCloseTo(1.729114, within(5e-7));
        assertThatThrownBy(() -> new Theory(Workbench.settings("from", "200")))
                .hasMessageContaining("from 300 to 1100");
        assertThatThrownBy(() -> new Theory(Workbench.settings("water", "austin_halikas", "salinity", "0")))
                .hasMessageContaining("for sea water");
    }

    @Test
    void rawLogsOf2048ChannelsGiveBackTheirFactorsThoughTheLampDrifts(@TempDir Path folder) throws IOException {
        Map<String, byte[]> files = new SimulatedTank(0.02).logs(2048);
        for (Map.Entry<String, byte[]> file : files.entrySet()) {
            Files.write(folder.resolve(file.getKey()), file.getValue());
        }
        Tank.Logs logs = new Tank.Logs(
                List.of(SimulatedTank.calibration("HPL", "LU", 2048)),
                List.of(SimulatedTank.calibration("HSE", "ES", 4)),
                folder);
        Report report = Workbench.read(settings -> new Tank(settings, logs), files.get("levels.csv"));
        assertGivesBackItsFactors(report.mainSheet(), 2048);
        assertThat(report.summary())
                .anyMatch(line -> line.matches("warning: In run 1 the lamp varied by 2.0\\d %.*"))
                .contains("note: Left out: 15 saturated readings.");
    }

    @Test
    void aRealHyperNavsLightAndDarkFramesAreReadByItsOneFile() {
        Attachment file = Workbench.text(
                "nav.cal", new String(Outside.bytes(HYPER_NAV), UTF_8).replace("SATYLZ0002", "SATYLZ0001"));
        Path log = Outside.data("satlantic/hypernav/frames.txt");
        // Whoever published these frames renumbered them, and so broke their checksums.
        Radiometer radiometer = new Radiometer(List.of(file), sensor -> true, false, "--cal");
        List<String[]> frames = new String(Outside.bytes("satlantic/hypernav/frames.txt"), UTF_8)
                .lines()
                .map(line -> line.split(",", -1))
                .toList();
        double light = Double.parseDouble(frames.get(0)[22 + 1000]);
        double dark = Double.parseDouble(frames.get(1)[22 + 1000]);
        assertThat(radiometer.read(log, Optional.empty(), 65_535).signals()[1000])
                .isCloseTo((light - dark) / 0.011, within(1e-6));
    }

    @Test
    void severalRunsOfATablePassWithTheirRepeatability() {
        Workbench operator = new Workbench();
        Report report = operator.live(ImmersionProceduresTest::tank, new SimulatedTank(0.003).table(3));
        assertGivesBackItsFactors(report.mainSheet(), 12);
        assertThat(report.verdict()).isEqualTo(Verdict.PASS);
        assertThat(DoubleStream.of(report.mainSheet().column("repeatability_pct")))
                .allMatch(percent -> percent > 0 && percent < 0.2);
        assertThat(operator.told)
                .anyMatch(message -> message.contains("gap of 28 cm"))
                .last()
                .asString()
                .contains("last level of run 3");
    }

    @Test
    void theWorkedRunIsJudgedByTheWaterInTheTank() {
        int[] counts = {
            30000, 28461, 28469, 28520, 28548, 28583, 28619, 28643, 28688, 28718, 28777, 28794, 28825, 28860, 28892
        };
        String table = IntStream.range(0, 15)
                .mapToObj(i -> 2 * i + ",550," + counts[i])
                .collect(joining("\n", "gap,wavelength,light\n", ""));
        Sheet sheet = Workbench.read(ImmersionProceduresTest::tank, table).mainSheet();
        assertThat(sheet.column("measured")[0]).isCloseTo(1.7216207, within(5e-8));
        assertThat(sheet.column("difference_pct")[0]).isCloseTo(-0.005, within(5e-4));
        assertThat(sheet.column("factor")[0]).isCloseTo(1.7379397, within(5e-8));
        assertThatThrownBy(() -> Workbench.read(ImmersionProceduresTest::tank, table.replace("0,550,30000\n", "")))
                .hasMessageContaining("no reading in water");
        assertThatThrownBy(
                        () -> Workbench.read(ImmersionProceduresTest::tank, table.substring(0, table.indexOf("\n6,"))))
                .hasMessageContaining("2 levels in air");
        assertThatThrownBy(() -> Workbench.read(ImmersionProceduresTest::tank, table.replace("30000", "\"30,000\"")))
                .hasMessageContaining("separator of thousands");
    }

    @ParameterizedTest
    @CsvSource({
        "550, 0.99, PASS",
        "700, -1.01, FAIL",
        "701, 1.99, PASS",
        "900, 2.01, FAIL",
        "399, 2.01, WARNING",
        "349, 9, NOT_JUDGED",
        "901, 9, NOT_JUDGED"
    })
    void theLimitsAreOnePercentInTheVisibleAndTwoBeyond(double nm, double percent, Verdict verdict) {
        assertThat(Limits.read(Settings.none()).judge(nm, percent)).isEqualTo(verdict);
    }

    @Test
    void runsThatDisagreeFailAndTheirFactorsAreNotApplied() {
        String table = Stream.of(
                        "1,0,550,29830",
                        "2,0,550,30170",
                        "1,2,550,28450",
                        "1,4,550,28485",
                        "1,6,550,28520",
                        "2,2,550,28450",
                        "2,4,550,28485",
                        "2,6,550,28520")
                .collect(joining("\n", "run,gap,wavelength,light\n", ""));
        Report report = Workbench.read(ImmersionProceduresTest::tank, table);
        assertThat(report.summary()).anyMatch(line -> line.startsWith("fail: The 2 runs repeat within 1.60 %"));
        assertThatThrownBy(() -> new Replacement(Settings.none())
                        .report(
                                List.of(SimulatedTank.calibration("HPL", "LU", 12)),
                                Optional.of(Workbench.file(report, "tank.csv"))))
                .hasMessageContaining("failed in the tank");
    }

    @Test
    void theAuditPassesTheRealFilesAndFindsTheirMakersModels() {
        Report report = new Audit(Settings.none()).report(List.of(real(HYPER_NAV), real(HYPER_OCR)));
        assertThat(report.verdict()).isEqualTo(Verdict.PASS);
        assertThat(report.summary())
                .contains(
                        "note: SATYLZ0002 Lu is nearest to fused silica in water of 20 degC and salinity 30 (Quan-Fry).",
                        "note: SATHPL0282 Lu is nearest to fused silica in sea water (Austin-Halikas).");
        Sheet nav = new Audit(Workbench.settings("salinity", "30"))
                .report(List.of(real(HYPER_NAV)))
                .mainSheet();
        assertThat(DoubleStream.of(nav.column("difference_pct"))).allMatch(percent -> Math.abs(percent) < 0.035);
        Sheet byItsModel = new Audit(Workbench.settings("water", "austin_halikas", "window", "bk7"))
                .report(List.of(real(HYPER_OCR)))
                .mainSheet();
        assertThat(DoubleStream.of(byItsModel.column("difference_pct")))
                .hasSize(137)
                .allMatch(percent -> percent > 0.5 && percent < 0.71);
    }

    @Test
    void theAuditFailsAFileForAirAndRefusesAnIrradianceSensor() {
        String inAir = new String(SimulatedTank.calibration("HPL", "LU", 12).bytes(), UTF_8)
                .replaceAll("\t1\\.7\\d\\d\t", "\t1.000\t");
        Report report = new Audit(Settings.none()).report(List.of(Workbench.text("air.cal", inAir)));
        assertThat(report.verdict()).isEqualTo(Verdict.FAIL);
        assertThat(report.summary()).anyMatch(line -> line.contains("42 % low"));
        assertThatThrownBy(() -> new Audit(Settings.none()).report(List.of(SimulatedTank.calibration("HSE", "ES", 4))))
                .hasMessageContaining("diffuser");
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16"})
    void applyingChangesTheFactorsAndNoOtherByte(String encoding) {
        Charset charset = Charset.forName(encoding);
        String real = new String(Outside.bytes(HYPER_OCR), ISO_8859_1);
        Attachment table = Workbench.text("factors.csv", "Wavelength (nm);Factor\n300;1,74\n1100;1,74");
        Report report = new Replacement(Settings.none())
                .report(List.of(Attachment.of("x.cal", real.getBytes(charset))), Optional.of(table));
        assertThat(Workbench.file(report, "x.cal").bytes())
                .isEqualTo(
                        real.replaceAll("(?<=\\d\t)1\\.7\\d\\d(?=\t)", "1.7400").getBytes(charset))
                .isNotEqualTo(real.getBytes(charset));
    }

    @ParameterizedTest
    @CsvSource({"UTF-8, '\u00A0'", "windows-1252, '\u00A0'", "UTF-16LE, '\u202F'", "UTF-8, '\u001B[0m '"})
    void applyingFindsTheFactorsBehindCharactersThatReadingTidiesAway(String encoding, String gap) {
        Charset charset = Charset.forName(encoding);
        String text =
                new String(SimulatedTank.calibration("HPL", "LU", 12).bytes(), UTF_8).replace("900\t", "900" + gap);
        Attachment table = Workbench.text("factors.csv", "wavelength,factor\n300,1.74\n1100,1.74");
        Report report = new Replacement(Settings.none())
                .report(List.of(Attachment.of("x.cal", text.getBytes(charset))), Optional.of(table));
        assertThat(new String(Workbench.file(report, "x.cal").bytes(), charset))
                .contains(gap)
                .isEqualTo(text.replaceAll("\t1\\.7\\d\\d\t", "\t1.7400\t"));
    }

    @Test
    void aTanksFactorsGoIntoTheFileAsThoseOfTheSea() {
        Report tank = Workbench.read(ImmersionProceduresTest::tank, new SimulatedTank(0).table(1));
        Report applied = new Replacement(Settings.none())
                .report(
                        List.of(SimulatedTank.calibration("HPL", "LU", 12)),
                        Optional.of(Workbench.file(tank, "tank.csv")));
        assertThat(Coefficients.of(Workbench.file(applied, ".cal")).get(0).factors()[4])
                .isCloseTo(SimulatedTank.factor(550) * 1.738019 / 1.721700, withinPercentage(0.05));
    }
}
