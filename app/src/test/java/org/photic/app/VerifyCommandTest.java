package org.photic.app;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.photic.model.Sha256;
import org.photic.sinks.ProductFile;
import org.photic.testkit.Outside;

class VerifyCommandTest {
    private static final Path MOORING = Outside.checkout().resolve("testdata/mooring");

    @TempDir
    Path folder;

    private Path out;

    /** Its calibration is then deleted, and neither instrument has its usual settings. */
    @BeforeEach
    void process() throws IOException {
        out = folder.resolve("out");
        Path calibration = Files.copy(MOORING.resolve("cal/acs999.dev"), folder.resolve("acs999.dev"));
        Cli.run(
                        "process",
                        burst(0),
                        burst(1),
                        "--ctd",
                        ctd(),
                        "--cal",
                        calibration,
                        "--latitude",
                        "80",
                        "--set",
                        "scatter=baseline",
                        "--set",
                        "ctd.temperature.gross_range_fail=[-1, 34]",
                        "--levels",
                        "L0,L2,L3",
                        "--format",
                        "netcdf,hdf5",
                        "--out",
                        out)
                .succeeded();
        Files.delete(calibration);
    }

    @Test
    void theRawFilesAloneConfirmEveryFile() {
        assertThat(Cli.run("verify", out).succeeded().out()).contains("manifests: 10 files");
        assertThat(Cli.run("verify", out, "--raw", burst(0), burst(1), ctd())
                        .succeeded()
                        .out())
                .contains("to the bit: 10 of 10 files");
    }

    @Test
    void oneBitIsFoundByTheSumsAndIfThoseAreMendedByRecomputing() throws IOException {
        Path file = Archives.only(out, "acs_L3");
        double value;
        try (ProductFile product = ProductFile.open(file)) {
            value = product.values("attenuation")[1][7];
        }
        byte[] bytes = Files.readAllBytes(file);
        String before = Sha256.of(bytes);
        byte[] bits = ByteBuffer.allocate(Double.BYTES)
                .order(ByteOrder.LITTLE_ENDIAN)
                .putDouble(value)
                .array();
        bytes[new String(bytes, ISO_8859_1).indexOf(new String(bits, ISO_8859_1))] ^= 1;
        Files.write(file, bytes);
        Cli.run("verify", out).failedWith(file + " has changed");

        Path manifest = file.resolveSibling("SHA256SUMS");
        Files.writeString(manifest, Files.readString(manifest).replace(before, Sha256.of(bytes)));
        Cli.run("verify", out).succeeded();
        Cli.run("verify", out, "--raw", burst(0), burst(1), ctd())
                .failedWith(file + " is not confirmed: attenuation[1][7] is", "give " + value);
    }

    @Test
    void rawFilesThatAreLackingAreNoConfirmation() {
        Cli withoutABurst = Cli.run("verify", out, "--raw", burst(0), ctd());
        Cli withoutTheCtd = Cli.run("verify", out, "--raw", burst(0), burst(1));

        assertThat(withoutABurst.status()).isOne();
        assertThat(withoutABurst.err()).contains("the raw data give only 1 of its 2 rows");
        assertThat(withoutTheCtd.status()).isOne();
        assertThat(withoutTheCtd.err()).contains("No raw file of local/ctd");
    }

    private static Path burst(int hour) {
        return MOORING.resolve("raw/20250601_0" + hour + "0100.optaa.log");
    }

    private static Path ctd() {
        return MOORING.resolve("raw/20250601.ctdbp.log");
    }
}
