package org.photic.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class HelpTest {
    @Test
    void everyCommandsHelpHasAnExampleOfIt() {
        String usage = Cli.run("--help").succeeded().out();
        List<String> commands = usage.substring(usage.indexOf("Commands:"))
                .lines()
                .filter(line -> line.matches(" {2}\\w.*"))
                .map(line -> line.strip().split(" ", 2)[0])
                .toList();

        assertThat(commands)
                .contains("demo", "export", "verify")
                .allSatisfy(command -> assertThat(
                                Cli.run(command, "--help").succeeded().out())
                        .containsPattern("(?s)Examples?:.*photic " + command));
    }
}
