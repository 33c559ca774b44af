package org.photic.app;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.photic.app.embedded.EmbeddedCluster;
import org.photic.instruments.SimulatedMooring;
import org.photic.model.Level;
import org.photic.model.LinkStatus;
import org.photic.processors.Processors;
import org.photic.schemas.Format;
import org.photic.schemas.TopicReader;
import org.photic.schemas.role.Threads;
import org.photic.sinks.ProductFile;
import org.photic.testkit.Await;
import org.photic.testkit.Loopback;
import org.photic.testkit.Outside;

/** Links, reprocessing and raw export, each as a user meets it, on one real broker. */
@Timeout(900)
class LiveRunTest {
    private static final String REAL = "acs/20140417_222734.rebuilt.log";

    /** Joins two pseudo-terminals like a null-modem cable, and prints their names. */
    private static final String CABLE = """
            import os, pty, sys, tty
            (a, near), (b, far) = pty.openpty(), pty.openpty()
            tty.setraw(near); tty.setraw(far)
            print(os.ttyname(near), os.ttyname(far), flush=True)
            while True:
                data = os.read(a, 4096)
                while data: data = data[os.write(b, data):]
            """;

    @TempDir
    static Path folder;

    private static EmbeddedCluster embedded;
    private static Path out;

    @BeforeAll
    static void startKafka() {
        embedded = EmbeddedCluster.start(folder.resolve("cluster"));
        embedded.cluster().prepare();
        out = folder.resolve("out");
    }

    @AfterAll
    static void stopKafka() {
        embedded.close();
    }

    @Test
    void aRealFileThroughAPseudoTerminalAndTcpGivesTheValuesOfTheFileBesideOldFilesAndBadRecords() throws Exception {
        Path real = Outside.data(REAL);
        Outside.run("python3", "-c", "import pty");
        int port = Loopback.freePort();
        Process cable = new ProcessBuilder("python3", "-c", CABLE).start();
        try (BufferedReader names = cable.inputReader(UTF_8)) {
            String[] ends = names.readLine().split(" ", 2);
            String meter = "type: ac-s, calibration: '%s', water: {temperature: 10, salinity: 33}"
                    .formatted(Outside.data("acs/ooi-cal"));
            Path file = deployment("links", """
                      - id: links
                        instruments:
                          - {id: serial, METER, source: {serial: '%s'}, alarms: {silent_after: 15}}
                          - {id: tcp, METER, source: {tcp: %d, files: '%s'}}
                    """.formatted(ends[1], port, real).replace("METER", meter));
            try (KafkaProducer<String, byte[]> stranger =
                    new KafkaProducer<>(embedded.cluster().producerProperties())) {
                stranger.send(new ProducerRecord<>("photic.raw", "links", "no Avro".getBytes(UTF_8)))
                        .get();
                stranger.send(new ProducerRecord<>("photic.raw", null, null)).get();
            }

            Path data = folder.resolve("links-data");
            CompletableFuture<Cli> run =
                    aside(() -> Cli.run("run", file, "--out", out, "--data", data, "--until-done"));
            CompletableFuture<Cli> tcp = aside(() -> Cli.run("simulate", real, "--tcp", port, "--speed", 0));
            Await.until(
                    "the serial port",
                    () -> run.isDone()
                            || read(embedded.cluster().wire().status()).stream()
                                    .anyMatch(status -> status.key().equals("links/serial")
                                            && status.text().startsWith("Open")));
            Cli.run("simulate", real, "--serial", ends[0], "--speed", 0).succeeded();
            tcp.join().succeeded();
            assertThat(run.join().succeeded().out()).contains("links/serial: 1043 frames read, 0 rejected");

            Path direct = folder.resolve("links-direct");
            Cli.run("process", file, "--out", direct).succeeded();
            for (String level : List.of("L1", "L2")) {
                List<Path> expected = Archives.files(direct, "_" + level + "_");
                List<Path> viaTcp = Archives.files(out, "links_tcp_" + level);
                assertSameSpectra(viaTcp.subList(0, 1), expected);
                assertSameSpectra(viaTcp.subList(1, viaTcp.size()), expected);
                assertSameSpectra(Archives.files(out, "links_serial_" + level), expected);
            }
            assertThat(read(embedded.cluster().wire().rejected()))
                    .filteredOn(rejection -> rejection.stray().source().startsWith("photic.raw"))
                    .hasSize(2);
        } finally {
            cable.destroyForcibly();
        }
    }

    @Test
    void aRevisionWithALateCtdAndANewSettingEqualsAFirstProcessingWithThemAndKeepsTheOldOne() throws IOException {
        Path mooring = SimulatedMooring.write(folder.resolve("mooring"));
        Path file = deployment("late", """
                  - id: late
                    instruments:
                      - {id: acs, type: ac-s, calibration: mooring/cal, source: {files: "mooring/raw/*.optaa.log"}}
                """);
        Cli.run("run", file, "--out", out, "--data", folder.resolve("late-data"), "--until-done")
                .succeeded();
        Map<String, String> first = Archives.contents(out.resolve("late"));
        Path ctd = mooring.resolveSibling("raw/20250601.ctdbp.log");

        assertThat(Cli.run("reprocess", file, "late/acs", "--dry-run")
                        .succeeded()
                        .out())
                .contains("L2: 2398 rows, unchanged");
        Cli revised = Cli.run("reprocess", file, "late/acs", "--ctd", ctd, "--set", "compat=ooi", "--out", out)
                .succeeded();

        assertThat(revised.out())
                .contains("Revision 2 of late/acs has 2398 frames", "compat: ", "L1: 2398 rows")
                .containsPattern("  salinity: 2398 of 2398 values changed, by -1\\.\\d+ on average");
        assertThat(Archives.contents(out.resolve("late"))).containsAllEntriesOf(first);
        Path direct = folder.resolve("late-direct");
        Cli.run(
                        "process",
                        mooring.resolveSibling("raw"),
                        "--cal",
                        mooring.resolveSibling("cal"),
                        "--set",
                        "compat=ooi",
                        "--out",
                        direct)
                .succeeded();
        for (String level : List.of("_L2_", "_L3_")) {
            assertSameSpectra(
                    Archives.files(out.resolve("late"), level).stream()
                            .filter(path -> path.toString().endsWith("_r2.nc"))
                            .toList(),
                    Archives.files(direct, level).stream()
                            .filter(path -> !path.toString().contains("ctd"))
                            .toList());
        }

        // Raising the offset of c at 400.6 nm by 0.1 raises that channel by as much.
        Path device = mooring.resolveSibling("cal/acs999.dev");
        Path corrected = Files.writeString(
                folder.resolve("corrected.dev"),
                Files.readString(device).replace("\t0\t0.9\t0.4\t", "\t0\t1.0\t0.4\t"));
        assertThat(Cli.run(
                                "reprocess",
                                file,
                                "late/acs",
                                "--from",
                                "2025-06-01T01:00:00Z",
                                "--to",
                                "2025-06-01T02:00:00Z",
                                "--cal",
                                corrected,
                                "--dry-run")
                        .succeeded()
                        .out())
                .contains(
                        "Revision 3",
                        "would have 600 frames. Against revision 2:",
                        "attenuation: 600 of 50400 values changed, by +0.1 on average and +0.1 at most");
        assertThat(Cli.run("reprocess", file, "late/acs", "--dry-run")
                        .succeeded()
                        .out())
                .contains("Against revision 2:", "L2: 2398 rows, unchanged")
                .doesNotContain(" changed", "->");
        Cli.run("reprocess", file, "late/acs", "--set", "water.from=sbe")
                .failedWith("water.from is 'sbe', but revision 2 has no ctd with that id");
        Cli.run("reprocess", file, "late/acs", "--from", "2026-01-01")
                .failedWith("has no frame of late/acs", "Its frames are from 2025-06-01T00:01");
        Cli.run("reprocess", file, "late/acs", "--set", "scater=flat").failedWith("scatter");

        Path raw = folder.resolve("exported");
        assertThat(Cli.run("raw", file, "late/acs", "--out", raw).succeeded().out())
                .hasLineCount(4);
        assertThat(raw.resolve("cal/acs999.dev")).hasSameBinaryContentAs(device);
        byte[] burst = Files.readAllBytes(mooring.resolveSibling("raw/20250601_000100.optaa.log"));
        assertThat(raw.resolve("20250601_000100.acs.raw"))
                .hasBinaryContent(
                        Arrays.copyOfRange(burst, "Simulated ac-s\r\nSpinning up\r\n".length(), burst.length));
    }

    @Test
    void correctionsAddUpWhereARevisionHasAllTheFramesAndEachInstrumentCountsItsOwn() throws IOException {
        SimulatedMooring.write(folder.resolve("often"));
        Path file = deployment("often", """
                  - id: often
                    instruments:
                      - {id: acs, type: ac-s, calibration: often/cal, water: {from: ctd}, source: {files: "often/raw/*_000100.optaa.log"}}
                      - {id: ctd, type: ctd, source: {files: "often/raw/*.ctdbp.log"}}
                """);
        Cli.run("run", file, "--out", out, "--data", folder.resolve("often-data"), "--until-done")
                .succeeded();
        Cli.run("reprocess", file, "often/ctd", "--set", "temperature.spike_fail=7", "--out", out)
                .succeeded();
        Cli.run("reprocess", file, "often/acs", "--set", "scatter=baseline", "--out", out)
                .succeeded();
        Cli.run("reprocess", file, "often/acs", "--set", "compat=ooi", "--to", "2025-06-01T00:02:00Z", "--out", out)
                .succeeded();

        assertThat(rehearse(file, "often/ctd", "--set", "temperature.spike_fail=8")
                        .out())
                .contains("Revision 3", "Against revision 2:", "temperature.spike_fail: 7 -> 8");
        Cli within = rehearse(file, "often/acs", "--set", "scatter=proportional", "--to", "2025-06-01T00:01:30Z");
        assertThat(within.out())
                .contains("Revision 4", "Against revision 3:", "scatter: baseline -> proportional")
                .doesNotContain("compat");
        assertThat(within.err()).doesNotContain("only some");
        Cli beyond = rehearse(file, "often/acs");
        assertThat(beyond.out()).contains("Against revision 2:");
        assertThat(beyond.err()).contains("Revision 3 has only some of these frames");
        Cli undone = rehearse(file, "often/acs", "--base", "1", "--set", "scatter=baseline");
        assertThat(undone.out()).contains("Against revision 1:", "scatter: proportional -> baseline");
        assertThat(undone.err()).doesNotContain("only some");
        Cli.run("verify", out.resolve("often"), "--cluster", file).succeeded();
    }

    @Test
    void theLastBinReachesTheArchiveWhenAnInstrumentGoesQuietAndLostOffsetsRepeatNothing() throws Exception {
        int port = Loopback.freePort();
        Cli.run("simulate", "ac-s", "--write-cal", folder.resolve("quiet")).succeeded();
        Path file = deployment("quiet", """
                  - id: quiet
                    instruments:
                      - {id: acs, type: ac-s, calibration: quiet, source: {tcp: {listen: %d}, lateness: 1},
                         processing: {time_interval: 5, burst_gap: 2}, alarms: {silent_after: 3}}
                archive: {flush: 1}
                """.formatted(port));
        Process run = Cli.start(
                folder.resolve("quiet.log"), "run", file, "--out", out, "--data", folder.resolve("quiet-data"));
        try {
            Cli.run("simulate", "ac-s", "--connect", port, "--duration", 10, "--speed", 0)
                    .succeeded();
            Await.until(
                    "all 40 frames in bins on disk",
                    () -> Files.isDirectory(out.resolve("quiet"))
                            && Archives.files(out.resolve("quiet"), "_L3_").stream()
                                            .flatMap(bins -> Stream.of(values(bins, "frame_count")))
                                            .mapToDouble(row -> row[0])
                                            .sum()
                                    == 40);
        } finally {
            run.destroy();
            run.waitFor();
        }
        assertThat(read(embedded.cluster().wire().status()))
                .filteredOn(status -> status.key().equals("quiet/acs"))
                .last()
                .extracting(LinkStatus::state)
                .isEqualTo(LinkStatus.State.STOPPED);

        int rows = read(embedded.cluster().wire().samples(Level.L1)).size();
        try (Admin admin = embedded.cluster().admin()) {
            Await.until("an empty group", () -> !embedded.cluster().hasMembers(Processors.APPLICATION));
            admin.deleteConsumerGroups(List.of(Processors.APPLICATION)).all().get();
        }
        try (Processors processors = new Processors(embedded.cluster(), Level.USUAL, outage -> {})) {
            processors.awaitCaughtUp();
        }
        assertThat(read(embedded.cluster().wire().samples(Level.L1))).hasSize(rows);
    }

    private static Cli rehearse(Object... arguments) {
        return Cli.run(Stream.concat(Stream.of("reprocess", "--dry-run"), Stream.of(arguments))
                        .toArray())
                .succeeded();
    }

    private static Path deployment(String name, String platforms) throws IOException {
        return Files.writeString(
                folder.resolve(name + ".yaml"),
                "kafka: {bootstrap: '%s', registry: '%s'}\nconsole: false\nplatforms:\n"
                                .formatted(embedded.bootstrap(), embedded.registryUrl())
                        + platforms);
    }

    private static void assertSameSpectra(List<Path> actual, List<Path> expected) {
        for (String variable : List.of("absorption", "attenuation")) {
            assertThat(spectra(actual, variable))
                    .as(actual + " " + variable)
                    .isNotEmpty()
                    .isEqualTo(spectra(expected, variable));
        }
    }

    private static List<Integer> spectra(List<Path> files, String variable) {
        return files.stream()
                .flatMap(file -> Stream.of(values(file, variable)))
                .map(Arrays::hashCode)
                .toList();
    }

    private static double[][] values(Path path, String variable) {
        try (ProductFile file = ProductFile.open(path)) {
            return file.values(variable);
        }
    }

    private static <T> List<T> read(Format<T> format) {
        List<T> values = new ArrayList<>();
        try (TopicReader reader = new TopicReader(embedded.cluster(), format.topic())) {
            reader.readToEnd(record -> values.add(format.decode(record.value())));
        }
        return values;
    }

    private static CompletableFuture<Cli> aside(Supplier<Cli> command) {
        return CompletableFuture.supplyAsync(command, task -> Threads.fire("command", task));
    }
}
