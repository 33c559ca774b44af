package org.photic.app;

import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.photic.app.deployment.Deployment;
import org.photic.app.deployment.DeploymentFile;
import org.photic.app.deployment.Servers;
import org.photic.app.embedded.EmbeddedCluster;
import org.photic.console.Console;
import org.photic.model.BadInputException;
import org.photic.schemas.Cluster;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code photic console}. */
@Command(
        name = "console",
        description = "Serve the operators' console of a deployment that is running.",
        footer = {"", "Example:", "  photic console observatory.yaml --out archive"})
final class ConsoleCommand implements Runnable {
    private final Terminal terminal;

    @Parameters(
            paramLabel = "FILE.yaml",
            description = "The deployment file. The instruments' own files are not needed.")
    private Path file = Path.of("");

    @Option(names = "--out", paramLabel = "DIR", description = "The sink's folder, to show in the viewer.")
    private @Nullable Path out;

    @Option(
            names = "--data",
            paramLabel = "DIR",
            description =
                    "If the file names no cluster, the folder of a run's embedded Kafka (default: ${DEFAULT-VALUE}).")
    private Path data = Path.of(RunCommand.DEFAULT_DATA);

    ConsoleCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public void run() {
        Console.Settings settings =
                Servers.read(file, terminal.environment()).console().orElse(Console.Settings.DEFAULT);
        Cluster cluster = DeploymentFile.readKafka(file, terminal.environment())
                .map(Deployment.Kafka::cluster)
                .or(() -> EmbeddedCluster.runningIn(data))
                .orElseThrow(() -> new BadInputException(file + " names no cluster, and no run is using " + data
                        + ". Add kafka to the file, or give a run's folder with --data."));
        cluster.prepare();
        try (Shutdown shutdown = new Shutdown();
                Console console = Console.watch(cluster, Optional.ofNullable(out), settings, terminal::warning)) {
            terminal.result("The console is at " + console.url());
            terminal.say("Running until Ctrl-C.");
            shutdown.requested().join();
        }
    }
}
