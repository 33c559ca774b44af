package org.photic.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.photic.instruments.satlantic.simulation.LightField;
import org.photic.instruments.satlantic.simulation.SatlanticSimulator;
import org.photic.instruments.satlantic.simulation.SatlanticSimulator.Platform;
import org.photic.optics.numerics.Columns;
import org.photic.optics.numerics.Grid;
import org.photic.sinks.ProductFile;
import org.photic.testkit.Outside;

/** Satlantic logs through the command line. */
@Timeout(600)
class RadiometersTest {
    @TempDir
    Path folder;

    private static double at490(ProductFile file, String name) {
        return file.values(name)[0][Grid.nearest(file.values("wavelength")[0], 490)];
    }

    @Test
    void aRealCastNeedsNothingButItsFiles() {
        Cli cli = Cli.run(
                        "process",
                        Outside.data("satlantic/hyperpro/001AB.raw"),
                        "--cal",
                        Outside.data("satlantic/hyperpro/cal"),
                        "--out",
                        folder)
                .succeeded();

        assertThat(cli.err()).contains("Es (SATHSE0335) is dead", "swapped");
        assertThat(Outside.python("""
                        import sys, xarray
                        cast = xarray.open_dataset(sys.argv[1])
                        rrs = cast.Rrs.sel(wavelength=490, method="nearest").item()
                        print(0.0015 < rrs < 0.003, cast.K_Ed.dims, cast.CRUISE_ID, cast.cast_direction, cast.setting_integration_points)
                        """, Archives.only(folder, "downcast_L4").toString())
                        .strip())
                .isEqualTo("True ('depth', 'wavelength_ed') HRS1604AS down 5");
    }

    @Test
    void theSimulatedExampleGivesItsKnownRrsAndOnRequestItsCountsAndGrid() {
        Cli.run(
                        "process",
                        Outside.checkout().resolve("testdata/profiler/profiler.yaml"),
                        "--levels",
                        "L0,L2s,L4",
                        "--out",
                        folder)
                .succeeded();

        try (ProductFile cast = ProductFile.open(Archives.only(folder, "downcast_L4"));
                ProductFile grid = ProductFile.open(Archives.only(folder, "downcast_L2s"));
                ProductFile counts = ProductFile.open(Archives.only(folder, "ed_dark_L0"))) {
            assertThat(at490(cast, "Rrs") / LightField.rrs(490)).isCloseTo(1, within(0.005));
            // From 0.1 to 19.9 m: the deepest exposure is centred just before the turn at 20 m.
            assertThat(Columns.of(grid.values("Lu"), 0)).hasSize(199);
            assertThat(at490(counts, "Ed_dark_counts")).isCloseTo(900, within(1.0));
        }
    }

    @Test
    void aLogOfOtherInstrumentsThanTheFilesIsRefusedWithBothNamed() throws IOException {
        Path log = Files.write(
                folder.resolve("buoy.raw"),
                new SatlanticSimulator(Platform.BUOY).log(1_700_000_000_000L, 2000, seconds -> 0));

        Cli.run(
                        "process",
                        log,
                        "--cal",
                        Outside.checkout().resolve("testdata/profiler/cal/MPR9000.cal"),
                        "--out",
                        folder.resolve("out"))
                .failedWith("buoy.raw", "SATHSE9003", "no instrument file", "SATMPR9000");
    }

    @Test
    void inspectNeedsNoInstrumentFiles() {
        Cli cli =
                Cli.run("inspect", Outside.data("satlantic/hyperpro/001AB.raw")).succeeded();

        assertThat(cli.out()).containsPattern("frames of SATHPE0334\\W+906").contains("HRS1604AS");
    }

    @Test
    void aCastAndASasGiveTheSameBitsThroughTheBroker() throws IOException {
        Path deployment = Files.writeString(folder.resolve("real.yaml"), """
                platforms:
                  - id: ship
                    instruments:
                      - {id: profiler, type: satlantic, source: {files: ["DATA/hyperpro/001AB.raw"]}, calibration: ["DATA/hyperpro/cal"]}
                      - {id: sas, type: satlantic, source: {files: ["DATA/sas-pysas/*.raw"]}, calibration: ["DATA/sas-pysas/SAS045_20210306.sip"]}
                """.replace(
                        "DATA", Outside.data("satlantic").toString()));

        Cli.run("process", deployment, "--out", folder.resolve("direct")).succeeded();
        Cli.run(
                        "run",
                        deployment,
                        "--out",
                        folder.resolve("streamed"),
                        "--data",
                        folder.resolve("data"),
                        "--until-done")
                .succeeded();

        assertThat(Archives.contents(folder.resolve("streamed")))
                .isEqualTo(Archives.contents(folder.resolve("direct")));
    }
}
