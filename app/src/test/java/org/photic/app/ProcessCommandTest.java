package org.photic.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.photic.agent.FileSearch;
import org.photic.instruments.SimulatedMooring;
import org.photic.instruments.acs.AcsSimulator;
import org.photic.sinks.ProductFile;
import org.photic.testkit.Outside;

class ProcessCommandTest {
    @TempDir
    Path folder;

    private Path deployment;
    private Path out;

    @BeforeEach
    void simulate() throws IOException {
        deployment = SimulatedMooring.write(folder.resolve("a mooring"));
        out = folder.resolve("out");
    }

    private Path input(String name) {
        return deployment.resolveSibling(name);
    }

    @Test
    void theShippedMooringIsWhatTheSimulatorMakes() throws IOException {
        Path shipped = Outside.checkout().resolve("testdata/mooring");
        for (Path file : FileSearch.within(deployment.getParent())) {
            assertThat(shipped.resolve(deployment.getParent().relativize(file)))
                    .hasBinaryContent(Files.readAllBytes(file));
        }
    }

    @Test
    void writesEveryLevelAndSaysWhatItDid() {
        Cli run = Cli.runIn(Map.of(), true, "process", deployment, "--out", out).succeeded();

        assertThat(run.out())
                .contains(
                        "simulated-mooring/acs: 2398 frames read, 2 rejected",
                        "rejected 1: packet with a wrong checksum",
                        "6 files written");
        assertThat(run.err()).contains("100%");
        assertThat(Archives.files(out, "acs").stream()
                        .map(file -> out.relativize(file).toString()))
                .containsExactly(
                        "simulated-mooring/acs/simulated-mooring_acs_L1_20250601T000100Z.nc",
                        "simulated-mooring/acs/simulated-mooring_acs_L2_20250601T000100Z.nc",
                        "simulated-mooring/acs/simulated-mooring_acs_L3_20250601T000000Z.nc",
                        "simulated-mooring/acs/simulated-mooring_acs_L4_20250601T000000Z.nc");
        assertThat(out.resolve("simulated-mooring/acs/rejected/20250601_020100.optaa.log.jsonl"))
                .content()
                .hasLineCount(2)
                .contains("\"reason\":\"packet cut short\"");
        assertThat(Cli.run("process", deployment, "--out", out).succeeded().out())
                .contains("0 files written", "6 there already");
    }

    @Test
    void anHdf5FileOfSeveralPartsIsCountedAndListedOnce() {
        Path profiler = Outside.checkout().resolve("testdata/profiler/profiler.yaml");
        Object[] command = {"process", profiler, "--format", "hdf5", "--levels", "L2,L3", "--out", out};

        assertThat(Cli.run(command).succeeded().out())
                .contains("2 files written", "_L2_20250601T200000Z.h5 (" + 4 * 169 + " rows)")
                .containsOnlyOnce("_L2_")
                .doesNotContain(" more");
        assertThat(Cli.run(command).succeeded().out()).contains("0 files written", "2 there already");
    }

    @Test
    void theFilesOpenInNcdumpAndXarray() {
        Cli run = Cli.run("process", deployment, "--out", out, "--levels", "L2").succeeded();
        String file = Archives.only(out, "acs_L").toString();

        assertThat(run.err()).isEmpty();
        assertThat(Outside.run("ncdump", "-h", file))
                .contains(
                        "double absorption(time, wavelength_a)",
                        "byte attenuation_qc(time, wavelength_c)",
                        "absorption:units = \"m-1\"");
        assertThat(Outside.python("""
                        import sys, xarray
                        data = xarray.open_dataset(sys.argv[1])
                        print(data.absorption.dims, str(data.time.values[1])[:23], data.wavelength_c.units)
                        bubbles = data.time[(data.attenuation_qc_spike == 4).all("wavelength_c")]
                        print([str(time)[11:21] for time in bubbles.values[1::3]])
                        """, file))
                .contains("('time', 'wavelength_a') 2025-06-01T00:01:00.250 nm", "['01:01:45.0', '01:02:00.0']");
    }

    @Test
    void looseFilesInAnyOrderGiveWhatTheDeploymentGives() {
        Cli.run("process", deployment, "--out", out).succeeded();
        List<Object> arguments = new ArrayList<>(FileSearch.matching(input("raw"), "*.optaa.log"));
        Collections.reverse(arguments);
        arguments.add(0, "process");
        Path loose = folder.resolve("loose");
        arguments.addAll(List.of(
                "--cal",
                input("cal"),
                "--ctd",
                input("raw/20250601.ctdbp.log"),
                "--platform",
                "simulated-mooring",
                "--latitude",
                44.66,
                "--out",
                loose));
        Cli.run(arguments.toArray()).succeeded();
        Path whole = folder.resolve("whole");
        Cli.run(
                        "process",
                        deployment.getParent(),
                        "--platform",
                        "simulated-mooring",
                        "--latitude",
                        44.66,
                        "--out",
                        whole)
                .succeeded();

        assertThat(Archives.contents(loose)).isEqualTo(Archives.contents(out)).isEqualTo(Archives.contents(whole));
    }

    @Test
    void theCalibrationIsEmbeddedWhole() throws IOException {
        Cli.run("process", deployment, "--out", out, "--levels", "l3").succeeded();
        try (ProductFile file = ProductFile.open(Archives.only(out, "L3"))) {
            assertThat(file.files().get(0).bytes()).isEqualTo(Files.readAllBytes(input("cal/acs999.dev")));
        }
    }

    @Test
    void aCalibrationOfAnotherSerialIsRefused() throws IOException {
        Path other = Files.writeString(
                folder.resolve("acs138.dev"), new AcsSimulator(138, 1).deviceFile(LocalDate.of(2025, 1, 1)));
        Cli.run("process", input("raw/20250601_000100.optaa.log"), "--cal", other, "--out", out)
                .failedWith(
                        "20250601_000100.optaa.log",
                        "serial 999 (84 wavelengths)",
                        "acs138.dev is for serial 138",
                        "give that meter's calibration");
        assertThat(out).doesNotExist();
    }

    @Test
    void anEmptyOrAbsentFileIsNamed() throws IOException {
        Path empty = Files.createFile(folder.resolve("empty.log"));
        Cli.run("process", empty, "--cal", input("cal/acs999.dev"), "--out", out)
                .failedWith("empty.log is empty");
        Cli.run("process", empty, "--cal", input("cal"), "--out", out).failedWith("empty.log is empty");
        Cli.run("process", input("raw"), "--cal", empty, "--out", out).failedWith("empty.log is empty");
        Cli.run("process", folder.resolve("absent.log"), "--out", out).failedWith("absent.log", "no such file");
        Cli.run("inspect", empty).failedWith("empty.log is empty");
    }

    @Test
    void aMistypedSettingIsRefusedWithASuggestion() {
        Cli.run("process", input("raw"), "--cal", input("cal"), "--set", "bin_intervall=1", "--out", out)
                .failedWith("'bin_intervall'", "Did you mean 'bin_interval'?");
    }

    @Test
    void aFolderThatCannotBeWrittenIsNamed() throws IOException {
        Files.createFile(out);
        Cli.run("process", deployment, "--out", out).failedWith("Cannot", out.toString());
    }

    @Test
    void badUsageExitsWithTwo() {
        assertThat(Stream.of(
                        Cli.run(),
                        Cli.run("proces"),
                        Cli.run("process", deployment),
                        Cli.run("process", deployment, "--cal", "x", "--out", out),
                        Cli.run("tail", "l9")))
                .allSatisfy(run -> assertThat(List.of(run.status(), run.out())).containsExactly(2, ""));
    }

    @Test
    void inspectDescribesEachKindOfFile() {
        Cli.run("process", deployment, "--out", out, "--levels", "L4").succeeded();
        String told = Cli.run(
                        "inspect",
                        input("raw/20250601_020100.optaa.log"),
                        input("raw/20250601.ctdbp.log"),
                        input("cal/acs999.dev"),
                        Archives.only(out, "L4"))
                .succeeded()
                .out();
        assertThat(told.replaceAll(" +", " "))
                .contains(
                        "ac-s raw data",
                        "frames 598",
                        "Sea-Bird decimal lines",
                        "ac-s calibration",
                        "date 2025-03-14",
                        "chlorophyll(time = 4) mg m-3",
                        "chlorophyll_qc(time = 4) 4 pass");
    }
}
