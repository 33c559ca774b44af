package org.photic.app;

import java.nio.file.Path;
import org.photic.agent.Deployed;
import org.photic.agent.Platform;
import org.photic.app.deployment.Deployment;
import org.photic.app.deployment.DeploymentFile;
import org.photic.app.deployment.Servers;
import org.photic.instruments.text.Timestamps;
import org.photic.model.RawBody;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code photic check}. */
@Command(
        name = "check",
        description = "Check a deployment file, its calibrations, and that its raw files fit them.",
        footer = {"", "Example:", "  photic check mooring.yaml --settings"})
final class CheckCommand implements Runnable {
    private final Terminal terminal;

    @Parameters(paramLabel = "FILE.yaml", description = "The deployment file.")
    private Path file = Path.of("");

    @Option(names = "--settings", description = "List every setting in force, defaults included.")
    private boolean settings;

    CheckCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public void run() {
        Deployment deployment =
                DeploymentFile.read(file, terminal.environment(), new Progress(terminal, new Summary(terminal)));
        Servers.read(file, terminal.environment());
        for (Platform platform : deployment.platforms()) {
            platform.instruments().forEach(instrument -> describe(platform, instrument));
        }
        if (!terminal.hasShownErrors()) {
            terminal.result(file + " is valid. It uses "
                    + deployment.kafka().map(Object::toString).orElse("the embedded Kafka") + ".");
        }
    }

    private void describe(Platform platform, Deployed instrument) {
        terminal.result(platform.id() + "/" + instrument.id() + ": "
                + instrument.setup().type() + ", " + Summary.count(platform.fileCount(instrument), "raw file")
                + instrument.spec().live().map(live -> ", " + live.feed()).orElse(""));
        for (RawBody.FileUse use : instrument.setup().files()) {
            terminal.result("  " + use.role() + ": " + use.name()
                    + (use.from() == null ? "" : ", from " + Timestamps.format(use.from())));
        }
        if (settings) {
            instrument.setup().settings().forEach((key, value) -> terminal.result("  " + key + ": " + value));
        }
    }
}
