package org.photic.app.console;

import static org.assertj.core.api.Assertions.assertThat;
import static org.photic.testkit.Await.eventually;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.photic.app.Cli;
import org.photic.optics.qc.Qartod;
import org.photic.sinks.ProductFile;
import org.photic.testkit.Outside;

/** The viewer and the report in a browser, over the real HyperPro cast. */
class ViewerPageTest {
    @TempDir
    static Path folder;

    private static Browser browser;
    private static Running viewer;
    private static String address;

    @BeforeAll
    static void start() throws IOException {
        browser = Browser.shared();
        browser.downloadTo(folder);
        process("out", "--report");
        viewer = Running.start(folder, "view", folder.resolve("out"), "--port", 0);
        address = viewer.address("The viewer is at");
    }

    @AfterAll
    static void stop() {
        if (viewer != null) {
            viewer.close();
        }
    }

    @AfterEach
    void thereAreNoScriptErrors() {
        assertThat(browser.leave()).isEmpty();
    }

    @Test
    void theCastPlotsWithDepthDownwardOnALogAxis() throws IOException {
        open(fileWith("Ed", "L3"));
        browser.choose("Variable", "Ed");
        browser.awaitText("figcaption", "Profile");
        browser.type("Wavelengths (nm)", "490\n");
        eventually(() -> assertThat(browser.count(".legend span")).isEqualTo(1));
        browser.press("Log");
        browser.awaitPicture();

        eventually(() -> {
            double[] above = pointAtHeight(-200);
            double[] below = pointAtHeight(0);
            assertThat(below[1]).as("depth").isGreaterThan(above[1]);
            assertThat(below[0]).as("irradiance").isLessThan(above[0]);
        });
    }

    @Test
    void everyTabOfEveryFileShows() throws IOException {
        for (Path file : files("out")) {
            open(file);
            browser.find("[role=tab]");
            for (int tab = 1; tab <= browser.count("[role=tab]"); tab++) {
                String selector = "[role=tab]:nth-child(" + tab + ")";
                browser.find(selector).click();
                browser.find(selector + "[aria-selected=true]");

                // A plot is drawn only once its figure has been laid out.
                String place = file + ", tab " + tab;
                eventually(() -> assertThat(browser.count("figure canvas, .facts"))
                        .as(place)
                        .isPositive());
            }
        }
    }

    @Test
    void theSurfaceTurns() throws IOException {
        open(fileWith("Ed", "L3"));
        browser.press("3-D");
        browser.find("canvas.surface");
        browser.awaitPicture();
        String before = browser.picture();

        browser.drag("canvas.surface", 80, 20);

        assertThat(browser.picture()).isNotEqualTo(before);
    }

    @Test
    void aPlotZoomsAndIsSavedAndItsFileDownloads() throws IOException {
        Path file = fileWith("Ed", "L3");
        open(file);
        browser.awaitPicture();
        String whole = browser.picture();

        browser.drag(".u-over", -200, -100);
        eventually(() -> assertThat(browser.picture()).isNotEqualTo(whole));
        browser.press("Reset");
        browser.press("PNG");
        browser.press("Download");

        eventually(() -> assertThat(folder.resolve(file.getFileName())).hasSameBinaryContentAs(file));
        eventually(() -> assertThat(folder.resolve("Profile.png")).isNotEmptyFile());
        assertThat(ImageIO.read(folder.resolve("Profile.png").toFile()).getWidth())
                .isGreaterThan(600);
    }

    @Test
    void draggedLimitsGiveSettingsThatCutTheCastThere() throws IOException {
        open(fileWith("tilt", "L2"));
        browser.press("Edit cast");
        browser.find(".handle + .handle");
        browser.awaitPicture();
        browser.drag(".handle", 0, 100);
        browser.drag(".handle + .handle", 0, -100);
        String options = browser.text(".card + .card > pre");
        double[] limits = numbersIn(options);

        process("edited", options.split(" "));

        assertThat(limits[0]).isGreaterThan(5);
        try (ProductFile edited = ProductFile.open(fileWith("edited", "tilt", "L2"))) {
            double[][] depths = edited.values("edit_depth");
            byte[][] flags = edited.flags("qc_edit");
            DoubleSummaryStatistics kept = IntStream.range(0, depths.length)
                    .filter(row -> flags[row][0] == Qartod.PASS)
                    .mapToDouble(row -> depths[row][0])
                    .summaryStatistics();
            // The profiler sinks about 5 cm from one frame to the next.
            assertThat(kept.getMin()).isBetween(limits[0], limits[0] + 0.1);
            assertThat(kept.getMax()).isBetween(limits[1] - 0.1, limits[1]);
        }
    }

    @Test
    void filesAreOverlaid() throws IOException {
        open(fileWith("Ed", "L3"));
        browser.choose("Variable", "Ed");
        browser.find("[aria-label$='" + fileWith("Ed", "L2").getFileName() + "']")
                .click();

        browser.awaitText(".legend", "L3", "L2");
    }

    @Test
    void theReportOpensWithNoServer() throws IOException {
        Path report = Files.copy(folder.resolve("out/report.html"), folder.resolve("sent by mail.html"));

        browser.open(report.toUri().toString());

        browser.awaitText(".summary", "frames read", "warning:");
        browser.find("[title$='" + fileWith("Ed", "L3").getFileName() + "']").click();
        browser.awaitText(".opened", "_L3_");
        browser.awaitPicture();
    }

    /** The value and the depth of the line, so far below the middle of the plot. */
    private static double[] pointAtHeight(int down) {
        String tip = IntStream.iterate(-400, right -> right <= 400, right -> right + 50)
                .mapToObj(right -> browser.pointAt(right, down))
                .filter(text -> !text.isEmpty())
                .findFirst()
                .orElseThrow();
        assertThat(tip).contains("µW cm⁻² nm⁻¹");
        double[] numbers = numbersIn(tip);
        return new double[] {numbers[0], numbers[2]};
    }

    private static double[] numbersIn(String text) {
        return Pattern.compile("-?\\d[\\d.]*(e-\\d+)?")
                .matcher(text)
                .results()
                .mapToDouble(found -> Double.parseDouble(found.group()))
                .toArray();
    }

    private static void process(String out, String... options) {
        Path cast = Outside.data("satlantic/hyperpro");
        Stream<Object> command = Stream.of(
                "process", cast.resolve("001AB.raw"), "--cal", cast.resolve("cal"), "--out", folder.resolve(out));
        Cli.run(Stream.concat(command, Stream.of(options)).toArray()).succeeded();
    }

    private static void open(Path file) {
        browser.open(address + "#/files?path=" + folder.resolve("out").relativize(file));
    }

    private static Path fileWith(String variable, String level) throws IOException {
        return fileWith("out", variable, level);
    }

    private static Path fileWith(String out, String variable, String level) throws IOException {
        for (Path path : files(out)) {
            try (ProductFile file = ProductFile.open(path)) {
                if (level.equals(file.attributes().get("processing_level"))
                        && file.variables().stream()
                                .anyMatch(entry -> entry.name().equals(variable))) {
                    return path;
                }
            }
        }
        throw new AssertionError("No " + level + " file has " + variable);
    }

    private static List<Path> files(String out) throws IOException {
        try (Stream<Path> all = Files.walk(folder.resolve(out))) {
            return all.filter(path -> path.toString().endsWith(".nc")).sorted().toList();
        }
    }
}
