package org.photic.processors;

import java.time.Duration;
import java.util.Map;
import java.util.Objects;
import java.util.Properties;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.apache.kafka.clients.consumer.ConsumerConfig;
import org.apache.kafka.clients.producer.ProducerConfig;
import org.apache.kafka.common.KafkaException;
import org.apache.kafka.common.config.TopicConfig;
import org.apache.kafka.common.serialization.Serdes;
import org.apache.kafka.streams.CloseOptions;
import org.apache.kafka.streams.KafkaStreams;
import org.apache.kafka.streams.StreamsConfig;
import org.apache.kafka.streams.errors.StreamsUncaughtExceptionHandler.StreamThreadExceptionResponse;
import org.photic.instruments.state.UnreadableStateException;
import org.photic.model.Level;
import org.photic.schemas.Cluster;
import org.photic.schemas.GroupProgress;
import org.photic.schemas.Topic;
import org.photic.schemas.TopicSettings;
import org.photic.schemas.role.Retry;
import org.photic.schemas.role.Threads;

/** The running Kafka Streams application. */
public final class Processors implements AutoCloseable {
    /** Also its consumer group, and the prefix of its changelog topic. */
    public static final String APPLICATION = "photic-processors";

    private static final Duration CLOSING_TIME = Duration.ofSeconds(20);

    private static final long RETRY_MILLIS = 2000;

    private final Cluster cluster;
    private final KafkaStreams streams;
    private final CompletableFuture<Void> failure = new CompletableFuture<>();

    /**
     * Starts processing. State is restored from its changelog; nothing on disk outlives the process.
     *
     * @param levels those to make beside the usual ones
     * @param complaints hears of the outages, after each of which processing resumes from the last commit
     */
    public Processors(Cluster cluster, Set<Level> levels, Consumer<String> complaints) {
        this.cluster = cluster;
        int replicas = cluster.replicas();
        Properties properties = properties(cluster);
        properties.putIfAbsent(StreamsConfig.REPLICATION_FACTOR_CONFIG, Integer.toString(replicas));
        properties.putIfAbsent(
                StreamsConfig.topicPrefix(TopicConfig.MIN_IN_SYNC_REPLICAS_CONFIG),
                Integer.toString(TopicSettings.inSyncOf(replicas)));
        streams = new KafkaStreams(PhoticTopology.build(cluster.wire(), levels), properties);
        streams.setUncaughtExceptionHandler(fault -> {
            if (!isOutage(fault)) {
                failure.completeExceptionally(fault);
                return StreamThreadExceptionResponse.SHUTDOWN_CLIENT;
            }
            complaints.accept(Retry.describe(fault));
            Threads.await(failure, RETRY_MILLIS);
            return StreamThreadExceptionResponse.REPLACE_THREAD;
        });
        streams.setStateListener((now, before) -> {
            if (now == KafkaStreams.State.ERROR) {
                failure.completeExceptionally(new KafkaException("Kafka Streams has stopped"));
            }
        });
        streams.start();
    }

    /** Completes, exceptionally, if processing stops on a fault. */
    public CompletableFuture<Void> failure() {
        return failure;
    }

    /** Waits until the products of all that is in the raw topic now are committed, or processing has failed. */
    public void awaitCaughtUp() {
        try (GroupProgress progress = new GroupProgress(cluster, APPLICATION, Topic.RAW)) {
            progress.awaitEnd(failure::isDone);
        }
    }

    /** Leaves the group, so that the next start need not wait for this member to time out. */
    @Override
    public void close() {
        streams.close(CloseOptions.groupMembershipOperation(CloseOptions.GroupMembershipOperation.LEAVE_GROUP)
                .withTimeout(CLOSING_TIME));
    }

    /** Kafka Streams wraps every fault in an exception of Kafka's, so ours must be looked for. */
    private static boolean isOutage(Throwable fault) {
        return Retry.isOutage(fault)
                && Stream.iterate(fault, Objects::nonNull, Throwable::getCause)
                        .noneMatch(cause -> cause instanceof UnreadableStateException || cause instanceof Error);
    }

    /** How often the processors commit when they are busy, and how they batch what they write meanwhile. */
    public static Map<String, String> batching() {
        String commit = Long.toString(CommitPace.BUSY.toMillis());
        // A broker that syncs each write is only as fast as the writes are large. A commit sends what lingers.
        return Map.of(
                StreamsConfig.COMMIT_INTERVAL_MS_CONFIG,
                commit,
                ProducerConfig.LINGER_MS_CONFIG,
                commit,
                ProducerConfig.BATCH_SIZE_CONFIG,
                "1000000",
                ProducerConfig.BUFFER_MEMORY_CONFIG,
                "64000000");
    }

    static Properties properties(Cluster cluster) {
        Properties properties = new Properties();
        properties.putAll(batching());
        // Each record may close a bin, as all do at once, and a transaction must not time out before the last.
        properties.put(ConsumerConfig.MAX_POLL_RECORDS_CONFIG, "200");
        properties.put(StreamsConfig.POLL_MS_CONFIG, Long.toString(CommitPace.CALM.toMillis()));
        // The shortest that a broker allows by default: a killed member holds its partitions for this long.
        properties.put(ConsumerConfig.SESSION_TIMEOUT_MS_CONFIG, "6000");
        properties.put(ConsumerConfig.HEARTBEAT_INTERVAL_MS_CONFIG, "1000");
        // A new member first copies the state, and is given its share at the next of these; 1 minute is the least.
        properties.put(StreamsConfig.PROBING_REBALANCE_INTERVAL_MS_CONFIG, "60000");
        properties.putAll(cluster.commonProperties());
        properties.put(StreamsConfig.APPLICATION_ID_CONFIG, APPLICATION);
        properties.put(StreamsConfig.PROCESSING_GUARANTEE_CONFIG, StreamsConfig.EXACTLY_ONCE_V2);
        properties.put(StreamsConfig.DEFAULT_KEY_SERDE_CLASS_CONFIG, Serdes.StringSerde.class);
        properties.put(StreamsConfig.DEFAULT_VALUE_SERDE_CLASS_CONFIG, Serdes.ByteArraySerde.class);
        return properties;
    }
}
