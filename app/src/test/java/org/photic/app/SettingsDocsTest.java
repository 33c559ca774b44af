package org.photic.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.photic.agent.FileSearch;
import org.photic.instruments.Families;
import org.photic.instruments.family.Configuration;
import org.photic.instruments.family.Family;
import org.photic.instruments.settings.Settings;
import org.photic.instruments.simulation.Simulator;
import org.photic.testkit.Outside;

/** Holds the docs to the code: every key is described, and every key that is described exists. */
class SettingsDocsTest {
    private static final Path DOCS = Outside.checkout().resolve("docs");
    private static final String JOIN = "water.";

    /** Besides these, the keys of the join to a CTD are on the CTD's page. */
    private static final Map<String, List<String>> PAGES_OF_TYPE = Map.of(
            "ac-s", List.of("acs.md", "qc.md"),
            "ctd", List.of("ctd.md", "qc.md"),
            "eco", List.of("eco.md", "backscattering.md", "qc.md"),
            "hydroscat", List.of("hydroscat.md", "backscattering.md", "qc.md"),
            "satlantic", List.of("radiometers.md", "qc.md"));

    private static final List<String> DEPLOYMENT_PAGES =
            List.of("deployment.md", "live.md", "operations.md", "files.md", "console.md");

    static List<String> types() {
        return Families.types();
    }

    @ParameterizedTest
    @MethodSource("types")
    void everySettingIsOnItsInstrumentsPages(String type) {
        Set<String> described = quotedKeys(PAGES_OF_TYPE.get(type));
        quotedKeys(List.of("ctd.md")).stream()
                .filter(key -> key.startsWith(JOIN))
                .forEach(described::add);
        assertThat(settingsOf(type)).isNotEmpty().isSubsetOf(described);
    }

    @Test
    void everyDeploymentKeyIsDescribed() {
        assertThat(deploymentKeys())
                .contains("platforms", "stop_bits", "limit_mb")
                .isSubsetOf(quotedKeys(DEPLOYMENT_PAGES));
    }

    @Test
    void everyKeyInATableExists() {
        Map<String, Set<String>> keysOfPage = new HashMap<>();
        Set<String> deploymentKeys = deploymentKeys();
        DEPLOYMENT_PAGES.forEach(page -> keysOfPage.put(page, deploymentKeys));
        PAGES_OF_TYPE.forEach((type, pages) -> {
            Set<String> keys = settingsOf(type);
            pages.forEach(page ->
                    keysOfPage.computeIfAbsent(page, first -> new TreeSet<>()).addAll(keys));
        });
        settingsOf("ac-s").stream().filter(key -> key.startsWith(JOIN)).forEach(keysOfPage.get("ctd.md")::add);

        for (Path file : FileSearch.matching(DOCS, "*.md")) {
            String page = file.getFileName().toString();
            assertThat(keysInTables(page)).as(page).isSubsetOf(keysOfPage.getOrDefault(page, Set.of()));
        }
        keysOfPage
                .keySet()
                .forEach(page -> assertThat(keysInTables(page)).as(page).isNotEmpty());
    }

    @Test
    void theIndexLeadsToEveryPageThatHasKeys() {
        assertThat(matches("]\\(([\\w-]+\\.md)", read(DOCS.resolve("settings.md"))))
                .containsAll(DEPLOYMENT_PAGES)
                .containsAll(
                        PAGES_OF_TYPE.values().stream().flatMap(List::stream).toList());
    }

    private static Set<String> settingsOf(String type) {
        Family family = Families.named(type).orElseThrow();
        Set<String> keys = new TreeSet<>();
        for (Simulator.Mount mount : Simulator.Mount.values()) {
            Simulator simulator = family.simulator(mount);
            Map<String, String> given = new HashMap<>(simulator.settings());
            // A rule's keys are asked for only where there is a rule.
            given.putAll(
                    Map.of("absorption.climatology.1.months", "[6, 8]", "absorption.climatology.1.fail", "[0, 1]"));
            Settings settings = Settings.of(given, "the test", (key, name) -> null);
            family.configure(new Configuration(
                    settings,
                    simulator.calibrations().stream()
                            .map(file -> new Configuration.CalibrationFile(file, null))
                            .toList(),
                    45,
                    -124));
            settings.knownKeys().forEach(key -> keys.add(withoutPrefix(key)));
        }
        return keys;
    }

    /** The reader names the keys that a map may have where it opens the map. */
    private static Set<String> deploymentKeys() {
        Path reader = Outside.checkout().resolve("app/src/main/java/org/photic/app/deployment");
        return FileSearch.within(reader).stream()
                .flatMap(file -> matches("\\.(?:fields|section)\\(([^)]*)\\)", read(file)))
                .flatMap(arguments -> matches("\"(\\w+)\"", arguments))
                .collect(Collectors.toCollection(TreeSet::new));
    }

    /** The words in backticks, outside code blocks. */
    private static Set<String> quotedKeys(List<String> pages) {
        return pages.stream()
                .map(page -> read(DOCS.resolve(page)).replaceAll("(?s)```.*?```", ""))
                .flatMap(text -> matches("`([^`]+)`", text))
                .flatMap(quoted -> matches("([\\w.]+)", quoted))
                .map(SettingsDocsTest::withoutPrefix)
                .collect(Collectors.toCollection(TreeSet::new));
    }

    /** The keys in the first column of the tables whose heading starts with "Key". */
    private static List<String> keysInTables(String page) {
        return matches("(?m)^\\| Key\\b.*\\n((?:\\|.*\\n)+)", read(DOCS.resolve(page)))
                .flatMap(rows -> matches("(?m)^\\|([^|]*)", rows))
                .flatMap(cell -> matches("`([^`:]+)[^`]*`", cell))
                .map(SettingsDocsTest::withoutPrefix)
                .toList();
    }

    /** Drops the variable, sensor or map that a key stands under. */
    private static String withoutPrefix(String key) {
        return key.startsWith(JOIN) ? key : key.substring(key.lastIndexOf('.') + 1);
    }

    private static Stream<String> matches(String pattern, String text) {
        return Pattern.compile(pattern).matcher(text).results().map(match -> match.group(1));
    }

    private static String read(Path file) {
        try {
            return Files.readString(file);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
