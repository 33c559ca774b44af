package org.photic.app;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.function.IntUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.photic.sinks.ProductFile;
import org.photic.testkit.Outside;

/** No real {@code .dat} file was at hand, so one is put together from a real device file and a real file's L1. */
class AcsDatTest {
    private static final String DEVICE = "acs/dev/acs138_cspp_20140703.dev";
    private static final String RAW = "acs/20150809_075841.optaa_cspp.log";

    @TempDir
    Path folder;

    private Path fromRaw;

    @BeforeEach
    void processTheRawFile() {
        fromRaw = folder.resolve("raw");
        Cli.run(
                        "process",
                        Outside.data(RAW),
                        "--cal",
                        Outside.data(DEVICE),
                        "--set",
                        "water.temperature=11",
                        "--set",
                        "water.salinity=33",
                        "--out",
                        fromRaw)
                .succeeded();
    }

    @Test
    void needsNoOtherFileAndGivesTheSameCorrectedValues() throws IOException {
        Path dat = dat("8/19/2015\t7:58:41 PM", row -> row);
        Path out = process(dat, "303 frames read, 0 rejected");

        try (ProductFile got = ProductFile.open(Archives.only(out, "L2_20150819T195841Z"));
                ProductFile wanted = ProductFile.open(Archives.only(fromRaw, "L2"))) {
            assertThat(got.values("absorption")).isDeepEqualTo(wanted.values("absorption"));
            assertThat(got.values("attenuation")).isDeepEqualTo(wanted.values("attenuation"));
        }
        Cli.run("verify", out, "--raw", dat).succeeded();
    }

    @Test
    void timeRunsOnWhereTheCounterJumpsBack() throws IOException {
        Path out = process(
                dat("08-09-2015\t07:58:41", row -> row == 5 ? 0 : row < 100 ? row : row - 50), "303 frames read");

        try (ProductFile got = ProductFile.open(Archives.only(out, "L1_20150809T075841Z"))) {
            long start = got.times()[0];
            assertThat(got.times())
                    .containsExactly(LongStream.range(0, 303)
                            .map(row -> start + 250 * row)
                            .toArray());
        }
    }

    private Path process(Path dat, String summary) {
        Path out = folder.resolve("out");
        assertThat(Cli.run("process", dat, "--set", "water.temperature=11", "--set", "water.salinity=33", "--out", out)
                        .succeeded()
                        .out())
                .contains(summary);
        return out;
    }

    private Path dat(String start, IntUnaryOperator turn) throws IOException {
        StringBuilder text = new StringBuilder("Compass_2.1\t" + start + "\r\n"
                + new String(Outside.bytes(DEVICE), ISO_8859_1) + "\r\n1\t; acquisition binsize\r\n");
        try (ProductFile l1 = ProductFile.open(Archives.only(fromRaw, "L1"))) {
            Arrays.stream(l1.values("wavelength_c")[0])
                    .forEach(nm -> text.append("\tC").append(nm));
            Arrays.stream(l1.values("wavelength_a")[0])
                    .forEach(nm -> text.append("\ta").append(nm));
            double[][] c = l1.values("attenuation");
            double[][] a = l1.values("absorption");
            for (int row = 0; row < c.length; row++) {
                text.append("\r\n").append(600_000 + 250 * turn.applyAsInt(row));
                DoubleStream.concat(Arrays.stream(c[row]), Arrays.stream(a[row]))
                        .forEach(value -> text.append('\t').append(value));
                text.append("\t17.5\t0\t0\t11.2\t460\t700\t470\t690");
            }
        }
        return Files.writeString(folder.resolve("run_21_ACS.dat"), text, ISO_8859_1);
    }
}
