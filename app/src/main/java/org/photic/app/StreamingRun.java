package org.photic.app;

import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.photic.agent.Agent;
import org.photic.agent.Report;
import org.photic.app.deployment.Deployment;
import org.photic.app.deployment.DeploymentFile;
import org.photic.app.deployment.Servers;
import org.photic.app.embedded.EmbeddedCluster;
import org.photic.console.Console;
import org.photic.model.QcEvent;
import org.photic.model.Rejection;
import org.photic.processors.Processors;
import org.photic.schemas.Cluster;
import org.photic.schemas.role.Threads;
import org.photic.sinks.ArchiveSettings;
import org.photic.sinks.Cuts;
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
     * @param whenLoaded is called once all files are archived, if the run goes on after that
     */
    record Options(Path out, Path data, ArchiveFlags archive, boolean untilDone, Runnable whenLoaded) {}

    StreamingRun(Terminal terminal, Options options) {
        this.terminal = terminal;
        this.options = options;
        summary = new Summary(terminal);
        report = new Progress(terminal, summary);
    }

    void run(Path file) {
        Deployment deployment = DeploymentFile.read(file, terminal.environment(), report);
        Servers servers = Servers.read(file, terminal.environment());
        try (Shutdown shutdown = new Shutdown()) {
            if (deployment.kafka().isPresent()) {
                run(deployment, deployment.kafka().get().cluster(), servers, shutdown);
            } else {
                terminal.say("Starting Kafka, with its data in " + options.data());
                try (EmbeddedCluster embedded = EmbeddedCluster.start(options.data())) {
                    servers.registry()
                            .map(embedded::shareRegistry)
                            .ifPresent(url -> terminal.say("The schema registry is also at " + url));
                    run(deployment, embedded.cluster(), servers, shutdown);
                }
            }
        }
    }

    private void run(Deployment deployment, Cluster cluster, Servers servers, Shutdown shutdown) {
        cluster.prepare();
        terminal.say("Using " + cluster);
        Optional<Console> console = servers.console()
                .map(settings -> Console.watch(cluster, Optional.of(options.out()), settings, terminal::warning));
        try {
            console.ifPresent(page -> terminal.result("The console is at " + page.url()));
            run(deployment, cluster, shutdown);
        } finally {
            console.ifPresent(Console::close);
        }
    }

    private void run(Deployment deployment, Cluster cluster, Shutdown shutdown) {
        ArchiveSettings archive = options.archive().over(deployment.archive());
        try (Follower<QcEvent> events = new Follower<>(cluster, cluster.wire().qc(), summary::event);
                Follower<Rejection> rejections =
                        new Follower<>(cluster, cluster.wire().rejected(), summary::rejection);
                Processors processors = new Processors(cluster, archive.levels(), terminal::warning);
                Sink sink = new Sink(cluster, archive)) {
            CompletableFuture<Void> loaded = Threads.start("photic-agent", () -> {
                long known = new Agent(cluster, deployment.platforms(), report).load();
                if (known > 0) {
                    terminal.say(Summary.count(known, "file") + " had been loaded before, and added nothing.");
                }
                terminal.status("Waiting for the last products");
                processors.awaitCaughtUp();
                sink.drain();
                events.drain();
                rejections.drain();
            });
            CompletableFuture.anyOf(loaded, processors.failure(), sink.failure, shutdown.requested())
                    .join();
            if (shutdown.requested().isDone()) {
                terminal.say("Stopping. The next run goes on from here.");
                return;
            }
            summary.print(options.out());
            if (!options.untilDone()) {
                sink.start();
                options.whenLoaded().run();
                CompletableFuture.anyOf(processors.failure(), sink.failure, shutdown.requested())
                        .join();
            }
        }
    }

    /** The sink on its thread. */
    private final class Sink implements AutoCloseable {
        private final Cluster cluster;
        private final ArchiveSettings archive;
        private final CompletableFuture<Void> failure = new CompletableFuture<>();
        private TopicSink topics;
        private CompletableFuture<Void> running;

        Sink(Cluster cluster, ArchiveSettings archive) {
            this.archive = archive;
            this.cluster = cluster;
            start();
        }

        private void start() {
            topics = new TopicSink(cluster, options.out(), archive, Cuts.DAILY, summary::file, summary);
            running = Threads.start("photic-sink", topics::run).whenComplete((ended, fault) -> {
                if (fault != null) {
                    failure.completeExceptionally(fault);
                }
            });
        }

        /** Archives all that is in the product topics now, and stops. */
        void drain() {
            topics.drain();
            running.join();
        }

        @Override
        public void close() {
            topics.stop();
            Threads.awaitEnd(running);
        }
    }
}
