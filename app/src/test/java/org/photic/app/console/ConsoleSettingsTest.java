package org.photic.app.console;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.photic.app.Cli;
import org.photic.instruments.SimulatedMooring;
import org.photic.testkit.Outside;

class ConsoleSettingsTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "console: {host: 0.0.0.0} | needs a token",
                "registry: {host: 0.0.0.0} | needs a token",
                "console: {token: hunter2} | 16 to 256",
                "console: {port: 80.5} | whole number",
                "console: {webhook: hunter2} | https://host/path",
                "console: {prot: 1} | port",
                "console: perhaps | true, false"
            })
    void aRunWithBadKeysStartsNothing(String keys, String complaint) throws IOException {
        Path file = SimulatedMooring.write(folder);
        Files.writeString(file, keys + "\n" + Files.readString(file));

        Cli run = Cli.run("run", file, "--data", folder.resolve("data"), "--until-done")
                .failedWith("line 1", complaint);

        assertThat(run.err()).doesNotContain("hunter2");
        assertThat(folder.resolve("data")).doesNotExist();
        Cli.run("check", file).failedWith("line 1", complaint);
    }

    @Test
    void theViewerRefusesOtherAddressesWithoutAToken() {
        Cli.run("view", folder, "--host", "0.0.0.0").failedWith("needs a token", "PHOTIC_TOKEN");
    }

    @Test
    void theViewerNeedsAFolder() {
        Cli.run("view", folder.resolve("absent")).failedWith("absent is not a folder");
    }

    @Test
    void aConsoleAloneNeedsACluster() throws IOException {
        Cli.run("console", SimulatedMooring.write(folder), "--data", folder.resolve("data"))
                .failedWith("names no cluster");
    }

    @Test
    void processingWithNoReportLoadsNoWebClasses() throws IOException {
        String loaded = Outside.run(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-verbose:class",
                "-XX:TieredStopAtLevel=1",
                "-cp",
                System.getProperty("java.class.path"),
                "org.photic.app.Photic",
                "process",
                SimulatedMooring.write(folder).toString(),
                "--out",
                folder.resolve("out").toString(),
                "--levels",
                "L4");

        assertThat(Pattern.compile(
                                "] (io\\.javalin|org\\.eclipse\\.jetty|io\\.micrometer|kotlin|org\\.photic\\.console\\.viewer)\\S+")
                        .matcher(loaded)
                        .results()
                        .map(found -> found.group()))
                .isEmpty();
        assertThat(loaded.contains("] org.photic.sinks.Archive ")).isTrue();
    }
}
