package org.photic.app;

import java.util.concurrent.CompletableFuture;
import org.photic.model.BadInputException;
import org.photic.schemas.Cluster;
import org.photic.schemas.role.Retry;
import org.photic.schemas.role.Threads;
import org.photic.sinks.TopicSink;

/** The sink on its thread. It waits out a cluster that is away and, if it is to run unattended, a disk that is full. */
final class SinkRole implements AutoCloseable {
    private static final long STOP_MILLIS = 10_000;

    private final TopicSink topics;
    private final Retry retry;
    private final CompletableFuture<Void> running;

    SinkRole(Cluster cluster, TopicSink topics, Patience patience, boolean unattended) {
        this.topics = topics;
        retry = patience.retry(
                failure -> Retry.isOutage(failure) || (unattended && failure instanceof BadInputException));
        running = Threads.start(
                "photic-sink",
                () -> retry.run(() -> {
                    cluster.prepare();
                    topics.run();
                }));
    }

    /** Completes exceptionally on a fault that no waiting mends, and otherwise never. */
    CompletableFuture<?> failure() {
        return running.thenCompose(ended -> new CompletableFuture<Void>());
    }

    /** Archives all that is in the product topics now, and stops. */
    void drain() {
        topics.drain();
        running.join();
    }

    @Override
    public void close() {
        // The sink first, since the interrupt that ends a wait would also cut its last previews short.
        topics.stop();
        if (!Threads.await(running, STOP_MILLIS)) {
            retry.stop();
            Threads.awaitEnd(running);
        }
    }
}
