package org.photic.app;

import java.util.LinkedHashSet;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import org.photic.agent.Report;
import org.photic.agent.live.Acquisition;
import org.photic.app.deployment.Deployment;
import org.photic.app.deployment.DeploymentFile;
import org.photic.schemas.Cluster;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code photic agent}. */
@Command(
        name = "agent",
        description = "Run the agent alone: read the links and files, spool them, and publish them to a cluster.",
        footer = {"", "Example:", "  photic agent observatory.yaml --platform shelf-mooring --data /var/lib/photic"})
final class AgentCommand implements Runnable {
    private final Terminal terminal;

    @Mixin
    private Site site = new Site();

    @Option(
            names = "--platform",
            paramLabel = "ID",
            split = ",",
            description = "Only these platforms of the file (default: all).")
    private Set<String> platforms = new LinkedHashSet<>();

    @Option(names = "--until-done", description = "Exit once the files are published and the links have ended.")
    private boolean untilDone;

    AgentCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public void run() {
        Report report = new Progress(terminal, new Summary(terminal));
        Deployment deployment = DeploymentFile.read(site.file(), platforms, terminal.environment(), report);
        Cluster cluster = site.running(terminal);
        Acquisition.Options options = new Acquisition.Options(
                AgentRole.spoolIn(site.data()),
                site.operations(terminal).spoolLimit(),
                System::currentTimeMillis,
                untilDone);
        terminal.say("Publishing to " + cluster);
        try (Shutdown shutdown = new Shutdown();
                AgentRole agent = new AgentRole(deployment.platforms(), options, terminal, report);
                AgentRole.Publication publication = agent.publish(cluster, new Patience(terminal, shutdown))) {
            CompletableFuture.anyOf(publication.published(), shutdown.requested())
                    .join();
            if (!shutdown.requested().isDone()) {
                terminal.say("All is published." + (untilDone ? "" : " Running until Ctrl-C."));
            }
            if (!untilDone) {
                shutdown.requested().join();
            }
        }
    }
}
