package org.photic.app;

import java.util.Set;
import java.util.concurrent.CompletableFuture;
import org.photic.model.Level;
import org.photic.processors.Processors;
import org.photic.schemas.Cluster;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** {@code photic processors}. */
@Command(
        name = "processors",
        description = "Run the processors alone. Several share the platforms, and take over from each other.",
        footer = {"", "Example:", "  photic processors observatory.yaml"})
final class ProcessorsCommand implements Runnable {
    private final Terminal terminal;

    @Mixin
    private Site site = new Site();

    ProcessorsCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public void run() {
        Cluster cluster = site.running(terminal);
        Set<Level> levels = site.operations(terminal).archive().levels();
        try (Shutdown shutdown = new Shutdown()) {
            Patience patience = new Patience(terminal, shutdown);
            patience.get(() -> {
                        cluster.prepare();
                        return new Processors(cluster, levels, patience::complain);
                    })
                    .ifPresent(processors -> {
                        try (processors) {
                            terminal.say("Processing on " + cluster + ", until Ctrl-C.");
                            CompletableFuture.anyOf(processors.failure(), shutdown.requested())
                                    .join();
                        }
                    });
        }
    }
}
