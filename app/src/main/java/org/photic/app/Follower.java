package org.photic.app;

import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.photic.schemas.Cluster;
import org.photic.schemas.Format;
import org.photic.schemas.TopicReader;
import org.photic.schemas.UndecodableException;
import org.photic.schemas.role.Threads;

/** Hands on, from a thread of its own, the records that reach a topic from now on. */
final class Follower<T> implements AutoCloseable {
    private static final Duration POLL = Duration.ofMillis(100);

    private final TopicReader reader;
    private final Format<T> format;
    private final Consumer<T> listener;
    private final CompletableFuture<Void> done;
    private volatile boolean ending;
    private volatile boolean draining;

    Follower(Cluster cluster, Format<T> format, Consumer<T> listener) {
        this.format = format;
        this.listener = listener;
        reader = new TopicReader(cluster, format.topic());
        reader.skipToEnd();
        done = Threads.start("photic-" + format.topic().topicName(), this::follow);
    }

    /** Returns once all that is in the topic now has been handed on. */
    void drain() {
        draining = true;
        ending = true;
        done.join();
    }

    @Override
    public void close() {
        ending = true;
        Threads.awaitEnd(done);
    }

    private void follow() {
        try (reader) {
            while (!ending) {
                reader.poll(POLL, this::take);
            }
            if (draining) {
                reader.readToEnd(this::take);
            }
        }
    }

    private void take(ConsumerRecord<String, byte[]> record) {
        try {
            listener.accept(format.decode(record.value()));
        } catch (UndecodableException notOurs) {
            // Someone else has written to the topic, which is no part of this run's summary.
        }
    }
}
