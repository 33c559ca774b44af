package org.photic.distribution;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.photic.app.embedded.EmbeddedCluster;
import org.photic.model.Level;
import org.photic.model.Software;
import org.photic.schemas.SampleRecord;
import org.photic.schemas.Topic;
import org.photic.schemas.TopicReader;
import org.photic.testkit.Outside;

/** Unpacks the archive that this build has made, far from the checkout, and uses it as its manual says. */
@Timeout(900)
class DistributionTest {
    private static final Pattern PRINTED = Pattern.compile("(\\S+) (\\S+) (\\w+)\\[0] = (\\S+) .+");

    @TempDir
    static Path folder;

    private static Path home;
    private static Path work;
    private static EmbeddedCluster cluster;

    @BeforeAll
    static void unpackAndRunTheDemo() throws IOException {
        String name = Software.NAME_AND_VERSION.replace("Photic ", "photic-");
        Path programs = Files.createDirectory(folder.resolve("Program Files"));
        Outside.run(
                "tar",
                "-xzf",
                Outside.checkout()
                        .resolve("distribution/target/" + name + ".tar.gz")
                        .toString(),
                "-C",
                programs.toString());
        home = programs.resolve(name);
        work = Files.createDirectory(folder.resolve("my work"));
        Files.createSymbolicLink(work.resolve("photic"), work.relativize(home.resolve("bin/photic")));

        assertThat(photic("demo", "--until-done")).contains("files written");
        cluster = EmbeddedCluster.start(work.resolve("photic-demo/data"));
    }

    @AfterAll
    static void stop() {
        if (cluster != null) {
            cluster.close();
        }
    }

    @Test
    void processesARealFile() {
        String raw = Outside.data("acs/20150809_075841.optaa_cspp.log").toString();

        assertThat(photic(
                        "process",
                        raw,
                        "--cal",
                        Outside.data("acs/dev/acs138_cspp_20140703.dev").toString(),
                        "--out",
                        "real out"))
                .contains("0 rejected", "real out/local/acs/local_acs_L2_20150809T");
    }

    @Test
    void theDemosArchiveIsConfirmedByItsRawTopic() {
        assertThat(photic("verify", "photic-demo/out", "--data", "photic-demo/data"))
                .containsPattern("to the bit: ([1-9]\\d*) of \\1 files");
    }

    @Test
    void saysItsVersionAndCompletesItsCommands() {
        assertThat(photic("--version").strip()).isEqualTo(Software.NAME_AND_VERSION);
        String completing =
                "source \"$0\"; COMP_WORDS=(photic exp); COMP_CWORD=1; COMP_LINE='photic exp'; _complete_photic; echo \"${COMPREPLY[@]}\"";
        assertThat(Outside.run(
                                "bash",
                                "-c",
                                completing,
                                home.resolve("completion/photic.bash").toString())
                        .strip())
                .isEqualTo("export");
    }

    @ParameterizedTest
    @EnumSource(names = {"L1", "L2", "L3", "L4"})
    void theNodeConsumerDecodesAProductTopicThroughTheRegistry(Level level) {
        Path modules = Outside.installed("examples/consumers/node/node_modules");

        assertPrintsSamplesOf(
                level,
                "env",
                "NODE_PATH=" + modules,
                "node",
                home.resolve("examples/consumers/node/consume.js").toString());
    }

    @Test
    void theJavaConsumerNeedsNothingOfPhotics() throws IOException {
        assertPrintsSamplesOf(
                Level.L2,
                "java",
                "-cp",
                jars("(?!photic).*"),
                home.resolve("examples/consumers/Consume.java").toString());
    }

    @Test
    void theLibraryExampleNeedsNoKafka() throws IOException {
        List<String> lines = Outside.run(
                        "java",
                        "-cp",
                        jars("(photic-(model|optics|instruments)|commons|jspecify)-.*"),
                        home.resolve("examples/library/src/main/java/example/Chlorophyll.java")
                                .toString(),
                        home.resolve("testdata/mooring/raw/20250601_000100.optaa.log")
                                .toString(),
                        home.resolve("testdata/mooring/cal/acs999.dev").toString())
                .lines()
                .toList();

        // 4.2914 S/m at 15 degrees defines a salinity of 35, on the temperature scale of 1968.
        assertThat(lines.get(0)).startsWith("salinity 34.99");
        assertThat(lines.get(lines.size() - 1)).matches("2025-06-01T00:0\\S+ \\d\\.\\d+");
    }

    private static void assertPrintsSamplesOf(Level level, String... program) {
        List<String> lines = Outside.run(Stream.concat(
                                Stream.of(program),
                                Stream.of(
                                        cluster.bootstrap(),
                                        cluster.registryUrl(),
                                        Topic.of(level).topicName(),
                                        "2"))
                        .toArray(String[]::new))
                .lines()
                .toList();

        Set<String> published = new HashSet<>();
        try (TopicReader reader = new TopicReader(cluster.cluster(), Topic.of(level))) {
            reader.readToEnd(record -> {
                SampleRecord sample = cluster.cluster().wire().samples(level).decode(record.value());
                sample.values()
                        .forEach((name, values) -> published.add(
                                sample.time() + sample.platform() + "/" + sample.instrument() + name + values[0]));
            });
        }
        assertThat(lines).hasSize(2).allSatisfy(line -> {
            Matcher printed = PRINTED.matcher(line);
            assertThat(printed.matches()).as(line).isTrue();
            String sample = Instant.parse(printed.group(1)).toEpochMilli()
                    + printed.group(2)
                    + printed.group(3)
                    + Double.parseDouble(printed.group(4));
            assertThat(published.contains(sample)).as(line).isTrue();
        });
    }

    private static String jars(String names) throws IOException {
        try (Stream<Path> jars = Files.list(home.resolve("lib"))) {
            return jars.filter(jar -> jar.getFileName().toString().matches(names))
                    .map(Path::toString)
                    .collect(joining(File.pathSeparator));
        }
    }

    private static String photic(String... arguments) {
        return Outside.run(Stream.concat(
                        Stream.of("sh", "-c", "cd \"$0\" && exec ./photic \"$@\"", work.toString()),
                        Stream.of(arguments))
                .toArray(String[]::new));
    }
}
