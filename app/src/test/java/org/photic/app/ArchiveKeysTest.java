package org.photic.app;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.photic.agent.FileSearch;
import org.photic.sinks.ProductFile;

class ArchiveKeysTest {
    @TempDir
    Path folder;

    @Test
    void theDeploymentChoosesLevelsAndFormatsAndTheNearestAttributeWins() throws IOException {
        Path out = folder.resolve("out");
        Cli.run(
                        "process",
                        deployment(
                                "archive: {levels: [l0], formats: [HDF5], compress: true}\nattributes: {license: CC0, project: A, comment: A}"),
                        "--out",
                        out)
                .succeeded();

        assertThat(FileSearch.within(out.resolve("buoy/ctd")))
                .map(file -> file.getFileName().toString())
                .containsExactly("SHA256SUMS", "buoy_ctd_L0_20250601T000000Z.h5");
        try (ProductFile file = ProductFile.open(out.resolve("buoy/ctd/buoy_ctd_L0_20250601T000000Z.h5"))) {
            ProductFile stated = file.products().get(0);
            assertThat(stated.attributes())
                    .containsAllEntriesOf(Map.of("license", "CC0", "project", "B", "comment", "C", "keywords", "x, y"));
            assertThat(stated.values("salinity")).isDeepEqualTo(new double[][] {{33.25}});
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            archive: {formats: [zarr]}   | line 1: formats is 'zarr', but must be one of netcdf, hdf5
            archive: {compres: true}     | Did you mean 'compress'?
            attributes: {revision: 7}    | line 1: Photic writes the attribute revision itself
            attributes: {my name: x}     | line 1: 'my name' cannot name an attribute
            """)
    void aMistakeIsNamed(String keys, String message) throws IOException {
        Cli.run("check", deployment(keys)).failedWith(message);
    }

    @Test
    void aCodePageIsGuessedAloud() throws IOException {
        Path file = deployment("attributes: {institution: Université}");
        assertThat(Cli.run("check", file).succeeded().err()).doesNotContain("UTF-8");

        Files.writeString(file, Files.readString(file), ISO_8859_1);
        assertThat(Cli.run("check", file).succeeded().err()).contains("buoy.yaml is not UTF-8");
    }

    private Path deployment(String top) throws IOException {
        Files.writeString(folder.resolve("ctd.csv"), "time,temperature,salinity\n2025-06-01T00:00:00Z,10.5,33.25\n");
        return Files.writeString(folder.resolve("buoy.yaml"), top + """

                platforms:
                  - id: buoy
                    attributes: {project: B, comment: B, keywords: [x, y]}
                    instruments:
                      - {id: ctd, type: ctd, source: {files: [ctd.csv]}, attributes: {comment: C}}
                """);
    }
}
