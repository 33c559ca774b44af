package org.photic.app;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.photic.agent.Agent;
import org.photic.agent.Platform;
import org.photic.agent.Report;
import org.photic.agent.live.Acquisition;
import org.photic.agent.live.Forwarder;
import org.photic.schemas.Cluster;
import org.photic.schemas.role.Retry;
import org.photic.schemas.role.Threads;

/** The agent: its links, which run from the start, and its files and spool, which are published once there is a cluster. */
final class AgentRole implements AutoCloseable {
    private final List<Platform> platforms;
    private final Terminal terminal;
    private final Report report;
    private final Optional<Acquisition> acquisition;

    /** A spool is opened even with no links if it is there, since it may still hold frames. */
    AgentRole(List<Platform> platforms, Acquisition.Options options, Terminal terminal, Report report) {
        this.platforms = platforms;
        this.terminal = terminal;
        this.report = report;
        boolean needsSpool = platforms.stream().anyMatch(Platform::isLive) || Files.isDirectory(options.spool());
        acquisition = needsSpool ? Optional.of(new Acquisition(platforms, options, report)) : Optional.empty();
    }

    static Path spoolIn(Path data) {
        return data.resolve("spool");
    }

    boolean isLive() {
        return platforms.stream().anyMatch(Platform::isLive);
    }

    Publication publish(Cluster cluster, Patience patience) {
        return new Publication(cluster, patience);
    }

    @Override
    public void close() {
        acquisition.ifPresent(Acquisition::close);
    }

    /** The agent at work on a cluster. */
    final class Publication implements AutoCloseable {
        private final Optional<Forwarder> forwarder;
        private final Retry loading;
        private final CompletableFuture<Void> files;
        private final CompletableFuture<Void> published;

        private Publication(Cluster cluster, Patience patience) {
            forwarder = acquisition.map(links -> new Forwarder(links, cluster, report));
            loading = patience.retry(Retry::isOutage);
            files = Threads.start("photic-files", () -> loading.run(() -> load(cluster)));
            published = forwarder.isPresent() ? files.thenCompose(loaded -> drained()) : files;
        }

        /** Completes once every source has ended and all of it is in Kafka, which for links may be never. */
        CompletableFuture<Void> published() {
            return published;
        }

        @Override
        public void close() {
            loading.stop();
            forwarder.ifPresent(Forwarder::close);
            Threads.awaitEnd(files);
        }

        private void load(Cluster cluster) {
            cluster.prepare();
            long known = new Agent(cluster, platforms, report).load();
            if (known > 0) {
                terminal.say(Summary.count(known, "file") + " had been loaded before, and added nothing.");
            }
        }

        private CompletableFuture<Void> drained() {
            Acquisition links = acquisition.orElseThrow();
            Forwarder spool = forwarder.orElseThrow();
            return Threads.start("photic-links-end", () -> {
                CompletableFuture.anyOf(links.done(), spool.ended()).join();
                if (links.hasEnded()) {
                    links.finish();
                    spool.drain();
                }
                spool.ended().join();
            });
        }
    }
}
