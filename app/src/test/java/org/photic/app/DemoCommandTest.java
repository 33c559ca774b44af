package org.photic.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.photic.instruments.Families;

@Timeout(600)
class DemoCommandTest {
    @Test
    void theReplayEndsByItselfWithEveryTypeOnBothPlatforms(@TempDir Path folder) {
        Cli demo = Cli.run("demo", "--until-done", "--out", folder.resolve("out"), "--data", folder.resolve("data"))
                .succeeded();

        for (String platform : List.of("simulated-mooring", "simulated-profiler")) {
            for (String type : Families.types()) {
                assertThat(Archives.files(
                                folder.resolve("out").resolve(platform).resolve(type.replace("-", "")), "_L2_"))
                        .as(platform + " " + type)
                        .isNotEmpty();
            }
        }
        assertThat(demo.out()).contains("simulated-profiler/acs: 720 frames read, 0 rejected");
        assertThat(Archives.files(folder.resolve("out"), "profiler_acs_downcast_L3"))
                .isNotEmpty();
        assertThat(Archives.files(folder.resolve("out"), "_open")).isEmpty();
    }
}
