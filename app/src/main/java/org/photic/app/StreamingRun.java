package org.photic.app;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.LongSupplier;
import org.photic.agent.Report;
import org.photic.agent.live.Acquisition;
import org.photic.app.deployment.Deployment;
import org.photic.app.deployment.DeploymentFile;
import org.photic.app.deployment.Operations;
import org.photic.app.deployment.Servers;
import org.photic.app.embedded.EmbeddedCluster;
import org.photic.console.Console;
import org.photic.model.QcEvent;
import org.photic.model.Rejection;
import org.photic.processors.Processors;
import org.photic.schemas.Cluster;
import org.photic.schemas.role.Threads;
import org.photic.sinks.ArchiveSettings;
import org.photic.sinks.TopicSink;

/** The agent, the processors and the sink in one process, on the embedded cluster or an outside one. */
final class StreamingRun {
    private final Terminal terminal;
    private final Summary summary;
    private final Report report;
    private final Options options;

    /**
     * Where a run keeps things, and when it ends.
     *
     * @param clock dates the frames of links
     * @param whenRunning is called once files are archived or links are open, if the run goes on after that
     */
    record Options(
            Path out, Path data, ArchiveFlags archive, boolean untilDone, LongSupplier clock, Runnable whenRunning) {}

    StreamingRun(Terminal terminal, Options options) {
        this.terminal = terminal;
        this.options = options;
        summary = new Summary(terminal);
        report = new Progress(terminal, summary);
    }

    void run(Path file) {
        Deployment deployment = DeploymentFile.read(file, terminal.environment(), report);
        Operations operations = Operations.read(file, terminal.environment());
        Servers servers = Servers.read(file, terminal.environment());
        Acquisition.Options links = new Acquisition.Options(
                AgentRole.spoolIn(options.data()), operations.spoolLimit(), options.clock(), options.untilDone());
        try (Shutdown shutdown = new Shutdown();
                AgentRole agent = new AgentRole(deployment.platforms(), links, terminal, report)) {
            if (deployment.kafka().isPresent()) {
                new Roles(deployment.kafka().get().cluster(), operations, agent, shutdown).run(servers);
            } else {
                terminal.say("Starting Kafka, with its data in " + options.data());
                try (EmbeddedCluster embedded =
                        EmbeddedCluster.start(options.data(), agent.isLive() && !options.untilDone())) {
                    servers.registry()
                            .map(embedded::shareRegistry)
                            .ifPresent(url -> terminal.say("The schema registry is also at " + url));
                    new Roles(embedded.cluster().with(operations.topics()), operations, agent, shutdown).run(servers);
                }
            }
        }
    }

    /** The roles on one cluster. */
    private final class Roles {
        private final Cluster cluster;
        private final Operations operations;
        private final ArchiveSettings archive;
        private final AgentRole agent;
        private final Shutdown shutdown;
        private final Patience patience;
        private final boolean endless;

        Roles(Cluster cluster, Operations operations, AgentRole agent, Shutdown shutdown) {
            this.cluster = cluster;
            this.operations = operations;
            archive = options.archive().over(operations.archive());
            this.agent = agent;
            this.shutdown = shutdown;
            patience = new Patience(terminal, shutdown);
            endless = agent.isLive() && !options.untilDone();
        }

        /** With links to keep, a cluster that is away is waited for. Otherwise it is an error. */
        void run(Servers servers) {
            if (!endless) {
                cluster.prepare();
            } else if (!patience.run(cluster::prepare)) {
                return;
            }
            terminal.say("Using " + cluster);
            Optional<Console> console = servers.console()
                    .map(settings -> Console.watch(cluster, Optional.of(options.out()), settings, terminal::warning));
            try {
                console.ifPresent(page -> terminal.result("The console is at " + page.url()));
                work();
            } finally {
                console.ifPresent(Console::close);
            }
        }

        private void work() {
            try (Follower<QcEvent> events =
                            new Follower<>(cluster, cluster.wire().qc(), summary::event);
                    Follower<Rejection> rejections =
                            new Follower<>(cluster, cluster.wire().rejected(), summary::rejection);
                    Processors processors = new Processors(cluster, archive.levels(), patience::complain)) {
                if (endless || archiveAll(processors, List.of(events, rejections))) {
                    keepRunning(processors);
                }
                if (shutdown.requested().isDone()) {
                    terminal.say("Stopping. The next run goes on from here.");
                }
            }
        }

        /** True if the run goes on afterwards. */
        private boolean archiveAll(Processors processors, List<Follower<?>> followers) {
            try (SinkRole sink = sink();
                    AgentRole.Publication publication = agent.publish(cluster, patience)) {
                CompletableFuture<Void> archived = Threads.start("photic-run", () -> {
                    publication.published().join();
                    terminal.status("Waiting for the last products");
                    if (patience.run(processors::awaitCaughtUp)) {
                        sink.drain();
                        followers.forEach(Follower::drain);
                    }
                });
                CompletableFuture.anyOf(archived, processors.failure(), sink.failure(), shutdown.requested())
                        .join();
            }
            if (shutdown.requested().isDone()) {
                return false;
            }
            summary.print(options.out());
            return !options.untilDone();
        }

        private void keepRunning(Processors processors) {
            try (SinkRole sink = sink();
                    AgentRole.Publication links = endless ? agent.publish(cluster, patience) : null) {
                options.whenRunning().run();
                terminal.say((endless ? "" : "All files are archived. ") + "Running until Ctrl-C.");
                CompletableFuture<?> agentFailure = links == null ? shutdown.requested() : links.published();
                CompletableFuture.anyOf(agentFailure, processors.failure(), sink.failure(), shutdown.requested())
                        .join();
            }
        }

        private SinkRole sink() {
            TopicSink topics =
                    new TopicSink(cluster, options.out(), archive, operations.cuts(), summary::file, summary);
            return new SinkRole(cluster, topics, patience, !options.untilDone());
        }
    }
}
