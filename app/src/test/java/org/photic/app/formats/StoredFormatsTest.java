package org.photic.app.formats;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.photic.agent.FileSearch;
import org.photic.app.embedded.ClusterFixture;
import org.photic.instruments.Families;
import org.photic.testkit.Outside;

/** What an earlier Photic has stored still opens. Each folder of {@code testdata/formats} was written by one version. */
class StoredFormatsTest {
    private static final Path SETS = Outside.checkout().resolve("testdata/formats");
    private static final String NEW_SET = "photic.fixtures";

    @TempDir
    Path scratch;

    private static SortedMap<String, Fixture> fixtures() {
        SortedMap<String, Fixture> fixtures = new TreeMap<>(Map.of(
                "topics",
                new TopicsFixture(),
                "spool",
                new SpoolFixture(),
                "watch",
                new WatchFixture(),
                "cluster",
                new ClusterFixture(),
                "archive",
                new ArchiveFixture(),
                "deployment",
                new DeploymentFixture()));
        Families.types().forEach(type -> fixtures.put("state-" + type, new StateFixture(type)));
        return fixtures;
    }

    static Set<String> formats() {
        return fixtures().keySet();
    }

    static List<String> kept() throws IOException {
        try (Stream<Path> folders = Files.walk(SETS, 2)) {
            return folders.filter(Files::isDirectory)
                    .map(SETS::relativize)
                    .filter(folder -> folder.getNameCount() == 2)
                    .map(Path::toString)
                    .sorted()
                    .toList();
        }
    }

    @ParameterizedTest
    @MethodSource("kept")
    void aKeptFixtureOpensWhole(String name) throws IOException {
        Path folder = SETS.resolve(name);
        for (Path file : FileSearch.within(folder)) {
            Path copy = scratch.resolve(folder.relativize(file));
            Files.createDirectories(copy.getParent());
            Files.copy(file, copy);
        }
        fixtures().get(folder.getFileName().toString()).check(scratch);
    }

    @Test
    void everyFormatHasAKeptFixture() throws IOException {
        assertThat(kept().stream().map(name -> Path.of(name).getFileName().toString()))
                .containsAll(formats());
    }

    @ParameterizedTest
    @MethodSource("formats")
    void aFixtureOfThisVersionOpensWhole(String format) throws IOException {
        fixtures().get(format).write(scratch);
        fixtures().get(format).check(scratch);
    }

    @Test
    @EnabledIfSystemProperty(named = NEW_SET, matches = ".+", disabledReason = "Only on request; see docs/formats.md")
    void writesANewSet() throws IOException {
        Path set = Files.createDirectories(SETS).resolve(System.getProperty(NEW_SET));
        assertThat(set).as("a set is never written again").doesNotExist();
        for (Map.Entry<String, Fixture> format : fixtures().entrySet()) {
            format.getValue().write(Files.createDirectories(set.resolve(format.getKey())));
        }
    }
}
