package org.photic.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.photic.sinks.ProductFile;
import org.photic.testkit.Golden;
import org.photic.testkit.Outside;

/** L0 holds the counts that other programs decode from real files. */
class LevelZeroTest {
    @TempDir
    Path out;

    private ProductFile decoded(String raw, String calibration) {
        Cli.run("process", Outside.data(raw), "--cal", Outside.data(calibration), "--levels", "L0", "--out", out)
                .succeeded();
        return ProductFile.open(Archives.only(out, ""));
    }

    @Test
    void ofAHydroScat() {
        try (ProductFile file = decoded("hydroscat/HS080339-cast337.raw", "hydroscat/HS080339-2021-10-16.cal")) {
            assertThat(file.values("wavelength")[0]).containsExactly(420, 442, 488, 550, 676, 852);
            assertThat(file.values("beta_counts")[0]).containsExactly(925, 1615, 803, 826, 1960, 803);
            assertThat(file.values("beta_gain")[0]).containsOnly(3);
            assertThat(file.values("depth_counts")[0]).containsExactly(2293);
        }
    }

    @Test
    void ofAnAcs() {
        Golden counts = Golden.rows("acs/20150809_075841.optaa_cspp.counts.csv").get(1);
        Golden header = Golden.rows("acs/20150809_075841.optaa_cspp.frames.csv").get(0);
        try (ProductFile file = decoded("acs/20150809_075841.optaa_cspp.log", "acs/dev/acs138_cspp_20140703.dev")) {
            Map.of("c_reference", "c_ref_", "a_reference", "a_ref_", "c_signal", "c_sig_", "a_signal", "a_sig_")
                    .forEach((ours, theirs) -> assertThat(file.values(ours + "_counts")[counts.integer("frame")])
                            .containsExactly(counts.spectrum(theirs)));
            assertThat(file.values("internal_temperature_counts")[0]).containsExactly(header.number("t_int_counts"));
            assertThat(file.values("c_signal_dark_counts")[0]).containsExactly(header.number("c_sig_dark"));
        }
    }
}
