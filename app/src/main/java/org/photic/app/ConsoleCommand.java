package org.photic.app;

import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.photic.app.deployment.Servers;
import org.photic.console.Console;
import org.photic.schemas.Cluster;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code photic console}. */
@Command(
        name = "console",
        description = "Serve the operators' console of a deployment that is running.",
        footer = {"", "Example:", "  photic console observatory.yaml --out archive"})
final class ConsoleCommand implements Runnable {
    private final Terminal terminal;

    @Mixin
    private Site site = new Site();

    @Option(names = "--out", paramLabel = "DIR", description = "The sink's folder, to show in the viewer.")
    private @Nullable Path out;

    ConsoleCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public void run() {
        Console.Settings settings =
                Servers.read(site.file(), terminal.environment()).console().orElse(Console.Settings.DEFAULT);
        Cluster cluster = site.running(terminal);
        cluster.prepare();
        try (Shutdown shutdown = new Shutdown();
                Console console = Console.watch(cluster, Optional.ofNullable(out), settings, terminal::warning)) {
            terminal.result("The console is at " + console.url());
            terminal.say("Running until Ctrl-C.");
            shutdown.requested().join();
        }
    }
}
