package org.photic.app;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.photic.app.deployment.Operations;
import org.photic.instruments.SimulatedMooring;

class CheckCommandTest {
    @TempDir
    static Path folder;

    private static String valid;

    @BeforeAll
    static void simulate() throws IOException {
        valid = Files.readString(SimulatedMooring.write(folder));
    }

    private static Cli check(String yaml, Charset charset) throws IOException {
        return Cli.runIn(
                Map.of("CAL", "cal", "SECRET", "hunter2"),
                false,
                "check",
                Files.writeString(folder.resolve("edited.yaml"), yaml, charset),
                "--settings");
    }

    @Test
    void readsEverythingThatTheFileCanHold() throws IOException {
        String yaml =
                "kafka: {bootstrap: 'shore:9092', registry: 'http://shore:8081', properties: {ssl.key.password: ${SECRET}}}\n"
                        + valid.replace("[cal/acs999.dev]", "[{file: ${CAL}/acs999.dev, from: 2025-05-01}]")
                                .replace(
                                        "water: {from: ctd}",
                                        "water: {from: ctd, salinity: 33}\n        processing: {absorption: {climatology: [{months: [6, 8], suspect: [0, 2]}]}}")
                                .replace("\n", " \r\n");

        Cli run = check(yaml, StandardCharsets.UTF_16).succeeded();
        assertThat(run.out())
                .contains(
                        "simulated-mooring/acs: ac-s, 4 raw files",
                        "acs999.dev, from 2025-05-01T00:00:00Z",
                        "water.salinity: 33",
                        "absorption.climatology.1.months: [6, 8]",
                        "Kafka at shore:9092")
                .doesNotContain("hunter2");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "calibration: | calibraton: | line 10: there is no key 'calibraton' here. Did you mean 'calibration'?",
                "water: {from: ctd} | processing: {scater: fixed} | line 11: there is no setting 'scater'. Did you mean 'scatter'?",
                "{from: ctd} | {form: ctd} | Did you mean 'water.from'?",
                "{from: ctd} | {from: sbe} | line 11: water.from is 'sbe', but the platform has no ctd with that id",
                "type: ac-s | type: acs | line 8: there is no type 'acs'. Did you mean 'ac-s'?",
                "id: ctd | id: ACS | line 12: id 'ACS' is used twice",
                "id: acs | id: ../acs | line 7: id is '../acs', but must be",
                "44.66 | 144.66 | line 4: latitude is '144.66', but must be a number from -90 to 90",
                "longitude | latitude | line 5: latitude is given twice",
                "raw/*.optaa.log | raw/*.optaa.bin | line 9: no file matches raw/*.optaa.bin",
                "cal/acs999.dev | ${NOWHERE}/a.dev | line 10: calibration uses the environment variable NOWHERE, which is not set",
                "cal/acs999.dev | mooring.yaml | mooring.yaml is no ac-s calibration",
                "calibration: [cal/acs999.dev] | `` | line 7: An ac-s needs a calibration",
                "[cal/acs999.dev] | [cal/acs999.dev | this is not valid YAML",
                "water: {from: ctd} | processing: &again {a: *again} | repeats itself without end"
            })
    void namesThePlaceAndTheCauseOfAMistake(String right, String wrong, String message) throws IOException {
        check(valid.replace(right, wrong), UTF_8).failedWith("edited.yaml", message);
    }

    @Test
    void refusesAnEmptyFile() throws IOException {
        check("# nothing yet\n", UTF_8).failedWith("edited.yaml is empty");
    }

    @Test
    void aFileIsReadUpToFourMegabytesAndRefusedBeyond() throws IOException {
        String largest = valid + ("#" + "-".repeat(98) + "\n").repeat(40_000).substring(0, 4_000_000 - valid.length());

        check(largest, UTF_8).succeeded();
        check(largest + "\n", UTF_8).failedWith("edited.yaml is over 4 MB");
    }

    @Test
    void aliasesThatMultiplyAreRefused() throws IOException {
        StringBuilder maps = new StringBuilder("m0: &m0 {a: 1}");
        for (int level = 1; level <= 7; level++) {
            maps.append(", m%s: &m%s [%s]"
                    .formatted(level, level, String.join(", ", Collections.nCopies(40, "{a: *m" + (level - 1) + "}"))));
        }

        check(valid.replace("water: {from: ctd}", "processing: {" + maps + "}"), UTF_8)
                .failedWith("repeats itself without end");
    }

    @Test
    void aFleetOfSixtyThousandInstrumentsIsWithinTheLimitOfAMillionValues() throws IOException {
        String instruments = IntStream.range(0, 100)
                .mapToObj(i -> "{id: i" + i + ", type: ctd, source: {tcp: 4001}, alarms: {}, attributes: {}}")
                .collect(joining(", ", "&all [", "]"));
        String fleet = IntStream.range(0, 600)
                .mapToObj(i -> "- {id: p" + i + ", instruments: " + (i == 0 ? instruments : "*all") + "}\n")
                .collect(joining("", "spool: {limit_mb: 7}\nplatforms:\n", ""));

        Path file = Files.writeString(folder.resolve("fleet.yaml"), fleet);

        assertThat(Operations.read(file, Map.of()).spoolLimit()).isEqualTo(7_000_000);
    }

    @ParameterizedTest
    @ValueSource(strings = {"console: False", "console: off", "archive: {compress: Yes}"})
    void aSwitchIsSpelledAlikeEverywhere(String keys) throws IOException {
        check(keys + "\n" + valid, UTF_8).succeeded();
    }
}
