package org.photic.app.lab;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.photic.app.Archives;
import org.photic.app.Cli;
import org.photic.model.Attachment;
import org.photic.sinks.ProductFile;
import org.photic.testkit.Outside;

/** The examples in testdata/, as the manual runs them. */
class LabCommandTest {
    private static final Path HYDROSCAT = Outside.checkout().resolve("testdata/lab-hydroscat");
    private static final Path IMMERSION = Outside.checkout().resolve("testdata/lab-immersion");

    @TempDir
    Path out;

    private Cli lab(Object... arguments) {
        return Cli.run(Stream.of(Stream.of("lab"), Stream.of(arguments), Stream.of("--out", out))
                .flatMap(words -> words)
                .toArray());
    }

    private void assertWrote(String... procedures) {
        for (String procedure : procedures) {
            assertThat(out.resolve(procedure + ".csv")).isNotEmptyFile();
            assertThat(out.resolve(procedure + ".html")).content(UTF_8).contains("<svg", "class=\"verdict ");
        }
    }

    @Test
    void aHydroScatIsCalibratedAndThePipelineUsesTheResult() {
        lab("hydroscat", "darks", HYDROSCAT.resolve("darks-readings.csv"), "--serial", "HS000001")
                .succeeded();
        lab("hydroscat", "gains", HYDROSCAT.resolve("gains-readings.csv"), "--darks", out.resolve("darks.csv"))
                .succeeded();
        lab("hydroscat", "mu", HYDROSCAT.resolve("mu-readings.csv"), "--beam-separation", "5")
                .succeeded();
        Cli merge = lab(
                        "hydroscat",
                        "merge",
                        HYDROSCAT.resolve("baseline.cal"),
                        "--time",
                        "2025-05-01",
                        "--darks",
                        out.resolve("darks.csv"),
                        "--gains",
                        out.resolve("gains.csv"),
                        "--mu",
                        out.resolve("mu.csv"))
                .succeeded();
        assertThat(merge.out()).contains("verdict: pass");
        Path revised = out.resolve("HS000001-2025-05-01.cal");
        lab("hydroscat", "diff", HYDROSCAT.resolve("baseline.cal"), revised).succeeded();
        assertWrote("darks", "gains", "mu", "merge", "diff");

        Cli.run(
                        "process",
                        HYDROSCAT.resolveSibling("hydroscat/cast.raw"),
                        "--cal",
                        HYDROSCAT.resolve("baseline.cal"),
                        revised,
                        "--out",
                        out)
                .succeeded();
        try (ProductFile l2 = ProductFile.open(Archives.only(out, "_L2_"))) {
            assertThat(l2.files()).extracting(Attachment::name).containsExactly("HS000001-2025-05-01.cal");
        }
    }

    @Test
    void immersionFactorsAreFoundAppliedAndAudited() {
        Path calibration = IMMERSION.resolve("HPL0001.cal");
        lab("immersion", "theory", "--window", "bk7").succeeded();
        lab(
                        "immersion",
                        "tank",
                        IMMERSION.resolve("logs/levels.csv"),
                        "--cal",
                        calibration,
                        "--monitor-cal",
                        IMMERSION.resolve("HSE0001.cal"))
                .succeeded();
        lab("immersion", "apply", calibration, "--factors", out.resolve("tank.csv"))
                .succeeded();
        assertThat(lab("immersion", "audit", out.resolve("HPL0001.cal"))
                        .succeeded()
                        .out())
                .contains("verdict: pass");
        assertWrote("theory", "tank", "apply", "audit");

        lab("immersion", "audit", out.resolve("HPL0001.cal"), "--limit-visible", "0.1")
                .failedWith("fails its limits");
        lab("immersion", "apply", out.resolve("HPL0001.cal")).failedWith("would replace");
    }

    @Test
    void readingsFromStandardInputAreKeptEvenIfTheyGiveNoResult() throws IOException {
        Path readings = HYDROSCAT.resolve("gains-readings.csv");
        List<String> messages = new ArrayList<>();
        try (InputStream input = Files.newInputStream(readings)) {
            int status = LabCommand.whole(new Desk(input, messages::add, messages::add, messages::add))
                    .setExecutionExceptionHandler(
                            (failure, command, parsed) -> messages.add(failure.getMessage()) ? 1 : 0)
                    .execute("hydroscat", "gains", "--out", out.toString());
            assertThat(status).isEqualTo(1);
        }
        assertThat(messages)
                .contains("Keep reading on gain 5.")
                .last()
                .asString()
                .contains("without the dark offsets");
        assertThat(out.resolve("gains-readings.csv")).hasSameTextualContentAs(readings);
        assertThat(out.resolve("gains.csv")).doesNotExist();
    }

    @Test
    void theHelpGivesEachThresholdWithItsDefaultAndHHasNone() {
        assertThat(Cli.run("lab", "hydroscat", "gains", "--help").succeeded().out())
                .contains("--optimum-signal=COUNTS", "25000");
        Cli withoutH = lab("hydroscat", "mu", HYDROSCAT.resolve("mu-readings.csv"));
        assertThat(withoutH.status()).isEqualTo(2);
        assertThat(withoutH.err()).contains("--beam-separation");
    }
}
