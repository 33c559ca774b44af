package org.photic.processors;

import java.time.Duration;
import java.util.Properties;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import org.apache.kafka.clients.consumer.ConsumerConfig;
import org.apache.kafka.clients.producer.ProducerConfig;
import org.apache.kafka.common.serialization.Serdes;
import org.apache.kafka.streams.CloseOptions;
import org.apache.kafka.streams.KafkaStreams;
import org.apache.kafka.streams.StreamsConfig;
import org.apache.kafka.streams.errors.StreamsUncaughtExceptionHandler.StreamThreadExceptionResponse;
import org.photic.model.Level;
import org.photic.schemas.Cluster;
import org.photic.schemas.GroupProgress;
import org.photic.schemas.Topic;

/** The running Kafka Streams application. */
public final class Processors implements AutoCloseable {
    /** Also its consumer group, and the prefix of its changelog topic. */
    private static final String APPLICATION = "photic-processors";

    private static final Duration CLOSING_TIME = Duration.ofSeconds(20);

    private final Cluster cluster;
    private final KafkaStreams streams;
    private final CompletableFuture<Void> failure = new CompletableFuture<>();

    /** Starts processing. State is restored from its changelog, and nothing is kept on disk. */
    public Processors(Cluster cluster) {
        this(cluster, Level.USUAL);
    }

    /** Makes these levels too, beside the usual ones. */
    public Processors(Cluster cluster, Set<Level> levels) {
        this.cluster = cluster;
        streams = new KafkaStreams(PhoticTopology.build(cluster.wire(), levels), properties(cluster));
        streams.setUncaughtExceptionHandler(fault -> {
            failure.completeExceptionally(fault);
            return StreamThreadExceptionResponse.SHUTDOWN_CLIENT;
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

    static Properties properties(Cluster cluster) {
        Properties properties = new Properties();
        properties.put(
                StreamsConfig.producerPrefix(ProducerConfig.BATCH_SIZE_CONFIG),
                cluster.producerProperties().get(ProducerConfig.BATCH_SIZE_CONFIG));
        // The shortest that a broker allows by default: a killed member holds its partitions for this long.
        properties.put(ConsumerConfig.SESSION_TIMEOUT_MS_CONFIG, "6000");
        properties.put(ConsumerConfig.HEARTBEAT_INTERVAL_MS_CONFIG, "1000");
        properties.putAll(cluster.commonProperties());
        properties.put(StreamsConfig.APPLICATION_ID_CONFIG, APPLICATION);
        properties.put(StreamsConfig.PROCESSING_GUARANTEE_CONFIG, StreamsConfig.EXACTLY_ONCE_V2);

        properties.put(StreamsConfig.DEFAULT_KEY_SERDE_CLASS_CONFIG, Serdes.StringSerde.class);
        properties.put(StreamsConfig.DEFAULT_VALUE_SERDE_CLASS_CONFIG, Serdes.ByteArraySerde.class);
        return properties;
    }
}
