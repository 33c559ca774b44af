package org.photic.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.LocalDate;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.photic.instruments.acs.AcsSimulator;
import org.photic.instruments.simulation.Sea;
import org.photic.sinks.ProductFile;
import org.photic.testkit.Outside;

/** HydroScat and ECO files through the command line, into NetCDF. */
class BackscatterCommandTest {
    private static final String ECO_CAL = "eco/CGINS-FLORTD-00994__20121101.csv";

    @TempDir
    Path out;

    private double[] first(String file, String variable) {
        try (ProductFile product = ProductFile.open(Archives.only(out, file))) {
            return product.values(variable)[0];
        }
    }

    @Test
    void looseFilesOfBothFamiliesAreToldApartAndGiveTheirGoldens() {
        Cli.run(
                        "process",
                        Outside.data("hydroscat/HS080339-cast337.raw"),
                        Outside.data("eco/20140101.flort_real.log"),
                        "--cal",
                        Outside.data(ECO_CAL),
                        Outside.data("hydroscat/HS080339-2021-10-16.cal"),
                        "--set",
                        "water.temperature=10",
                        "--set",
                        "water.salinity=33",
                        "--levels",
                        "L0,L1,L2",
                        "--out",
                        out)
                .succeeded();
        assertThat(first("hydroscat_L0", "beta_counts")).containsExactly(925, 1615, 803, 826, 1960, 803);
        assertThat(first("hydroscat_L0", "depth_counts")).containsExactly(2293);
        assertThat(first("eco_L0", "chlorophyll_counts")).containsExactly(143);
        assertThat(first("hydroscat_L1", "beta")[0]).isCloseTo(0.0257549, within(3e-8));
        assertThat(first("hydroscat_L2", "bb")[0]).isCloseTo(0.33565190532223, within(1e-12));
        assertThat(first("eco_L2", "bb")[0]).isCloseTo(0.0021856006646203616, within(1e-15));
        assertThat(first("eco_L2", "cdom")[0]).isCloseTo(5.295115079181525, within(1e-12));
    }

    @Test
    void aCtdsLogWithAnEcoCalibrationGivesBothInstruments() {
        Cli.run(
                        "process",
                        Outside.data("ctd/20141017.ctdbp3_3rec_w_1hash.log"),
                        "--cal",
                        Outside.data(ECO_CAL),
                        "--out",
                        out)
                .succeeded();
        assertThat(first("eco_L2", "chlorophyll")).containsExactly((207 - 55) * 0.0121);
        assertThat(first("eco_L2", "temperature")).containsExactly(14.7951).isEqualTo(first("ctd_L2", "temperature"));
    }

    @Test
    void anAcsAmongLooseFilesIsJoinedUnasked(@TempDir Path in) throws IOException {
        long start = Instant.parse("2025-06-01T00:00:00Z").toEpochMilli();
        AcsSimulator acs = new AcsSimulator(1, 1);
        ByteArrayOutputStream packets = new ByteArrayOutputStream();
        IntStream.range(0, 40).forEach(i -> packets.writeBytes(acs.packet(60_000 + 250L * i, Sea.at(start, 0), 0)));
        Files.write(in.resolve("20250601_000000.log"), packets.toByteArray());
        Files.writeString(in.resolve("acs.dev"), acs.deviceFile(LocalDate.of(2025, 1, 1)));
        Cli.run(
                        "process",
                        in,
                        Outside.checkout().resolve("testdata/hydroscat"),
                        Outside.checkout().resolve("testdata/eco"),
                        "--out",
                        out)
                .succeeded();
        assertThat(first("hydroscat_downcast_L4", "backscattering_ratio")[0]).isCloseTo(0.012, within(0.002));
        assertThat(first("eco_L4", "backscattering_ratio")[0]).isPositive();
    }

    @Test
    @Timeout(600)
    void aDeploymentGivesTheSameBitsOnKafkaAsWithoutIt(@TempDir Path in) throws IOException {
        Path deployment = Files.writeString(in.resolve("site.yaml"), """
                platforms:
                  - id: site
                    instruments:
                      - {id: hs, type: hydroscat, source: {files: ['%1$s']}, calibration: ['%2$s']}
                      - {id: eco, type: eco, source: {files: ['%3$s']}, calibration: ['%4$s'], water: {from: ctd}}
                      - {id: ctd, type: ctd, source: {files: ['%3$s']}}
                """.formatted(
                        Outside.data("hydroscat/HS080339-cast337.raw"),
                        Outside.data("hydroscat/HS080339-2021-10-16.cal"),
                        Outside.data("ctd/20141017.ctdbp3_3rec_w_1hash.log"),
                        Outside.data(ECO_CAL)));
        Cli.run("process", deployment, "--out", in.resolve("direct")).succeeded();
        Cli.run("run", deployment, "--out", out, "--data", in.resolve("kafka"), "--until-done")
                .succeeded();
        assertThat(Archives.contents(out)).isEqualTo(Archives.contents(in.resolve("direct")));
        assertThat(first("hs_L2", "bb")[0]).isCloseTo(0.33565190532223, within(1e-12));
        assertThat(first("eco_L2", "temperature")).containsExactly(14.7951);
    }

    @Test
    void theFileOfABetaIsRefusedWithTheReason(@TempDir Path in) throws IOException {
        Path raw = Files.writeString(in.resolve("beta.raw"), "*C251A748C29FFFB1FFFA24001015D96\r\n");
        Cli.run("process", raw, "--cal", Outside.checkout().resolve("testdata/hydroscat/HS000001.cal"), "--out", out)
                .failedWith("beta.raw", "c-Beta", "layout is not known");
    }
}
