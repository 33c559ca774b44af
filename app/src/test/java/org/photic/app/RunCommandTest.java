package org.photic.app;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.photic.agent.FileSearch;
import org.photic.app.embedded.EmbeddedCluster;
import org.photic.instruments.SimulatedMooring;
import org.photic.sinks.ProductFile;
import org.photic.testkit.Golden;
import org.photic.testkit.Outside;

/** {@code photic run} on a real broker. */
@Timeout(600)
class RunCommandTest {
    @TempDir
    Path folder;

    private Path realDeployment(String kafka) throws IOException {
        return Files.writeString(
                folder.resolve("real.yaml"),
                kafka + """
                platforms:
                  - id: profiler
                    instruments:
                      - id: acs
                        type: ac-s
                        source: {files: ["DATA/acs/20140417_222734.rebuilt.log"]}
                        calibration: ["DATA/acs/ooi-cal"]
                        water: {from: ctd}
                        processing: {ts_table: "DATA/acs/TS4.cor"}
                      - {id: ctd, type: ctd, source: {files: ["DATA/ctd/11079364_ctd.csv"]}}
                  - id: bench
                    instruments:
                      - id: acs
                        type: ac-s
                        source: {files: ["DATA/acs/damaged.bin"]}
                        calibration: ["DATA/acs/ooi-cal/CGINS-OPTAAD-00123__20130716.csv"]
                        processing: {start_time: 2013-12-08T11:00:16Z}
                """.replace("DATA", Outside.data("").toString()));
    }

    private Map<String, String> withoutABroker(Path deployment) {
        Cli.run("process", deployment, "--out", folder.resolve("direct")).succeeded();
        return Archives.contents(folder.resolve("direct"));
    }

    @Test
    void realFilesGiveIonFunctionsValuesOnAClusterThatTheFileNames() throws IOException {
        Path out = folder.resolve("out");
        Outside.data("acs");
        try (EmbeddedCluster cluster = EmbeddedCluster.start(folder.resolve("cluster"))) {
            Path deployment = realDeployment(
                    "kafka: {bootstrap: '%s', registry: '%s'}\n".formatted(cluster.bootstrap(), cluster.registryUrl()));
            Cli first = Cli.run("run", deployment, "--out", out, "--data", folder.resolve("unused"), "--until-done")
                    .succeeded();
            assertThat(first.out())
                    .contains("profiler/acs: 1043 frames read, 0 rejected", "bench/acs: 13 frames read, 6 rejected");
            assertThat(Archives.contents(out)).isEqualTo(withoutABroker(deployment));

            Cli second =
                    Cli.run("run", deployment, "--out", out, "--until-done").succeeded();
            assertThat(second.err()).contains("3 files had been loaded before");
            assertThat(Cli.run("tail", "photic.l1", deployment).succeeded().out())
                    .hasLineCount(1043 + 3531 + 13);

            List<String> rejected = new ArrayList<>();
            for (String line : Cli.run("tail", "rejected", deployment)
                    .succeeded()
                    .out()
                    .lines()
                    .toList()) {
                JsonNode record = new ObjectMapper().readTree(line);
                rejected.add(record.get("source").asText() + " " + record.get("offset") + " "
                        + record.get("reason").asText());
            }
            assertThat(rejected)
                    .contains("damaged.bin 3230 packet with a wrong checksum", "damaged.bin 3929 packet cut short");
        }
        try (ProductFile l2 = ProductFile.open(Archives.only(out, "profiler_acs_L2"))) {
            double[][] absorption = l2.values("absorption");
            // The golden starts with the CTD, and lacks the first wavelength, which Photic fills.
            assertThat(Golden.rows("acs/20140417_222734.rebuilt.optabsn.csv"))
                    .filteredOn(row -> row.integer("frame") >= 160)
                    .hasSize(46)
                    .allSatisfy(row -> Golden.assertClose(
                            "OPTABSN",
                            Arrays.copyOfRange(absorption[row.integer("frame")], 1, 85),
                            Arrays.copyOfRange(row.spectrum("a"), 1, 85),
                            1e-9));
        }
    }

    @Test
    void aKillHalfWayChangesNothing() throws Exception {
        Path deployment = SimulatedMooring.write(folder.resolve("mooring"));
        for (int day = 2; day <= 6; day++) {
            for (Path burst : FileSearch.matching(folder, "mooring/raw/20250601_*")) {
                Files.copy(
                        burst,
                        burst.resolveSibling(burst.getFileName().toString().replace("0601", "060" + day)));
            }
        }
        Path out = folder.resolve("out");
        Object[] command = {"run", deployment, "--out", out, "--data", folder.resolve("data"), "--until-done"};
        Process doomed = Cli.start(folder.resolve("doomed.log"), command);
        try {
            while (!Files.exists(out.resolve("simulated-mooring/acs/simulated-mooring_acs_L2_20250601T000100Z.nc"))) {
                assertThat(doomed.waitFor(20, TimeUnit.MILLISECONDS))
                        .as(() -> "it ended early: " + doomed)
                        .isFalse();
            }
        } finally {
            doomed.destroyForcibly().waitFor();
        }
        int before = Archives.files(out, "").size();

        Cli.run(command).succeeded();
        assertThat(Archives.files(out, "")).hasSizeGreaterThan(before);
        assertThat(Archives.contents(out)).isEqualTo(withoutABroker(deployment));
    }
}
