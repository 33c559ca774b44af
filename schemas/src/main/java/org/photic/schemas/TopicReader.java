package org.photic.schemas;

import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.ListOffsetsOptions;
import org.apache.kafka.clients.admin.OffsetSpec;
import org.apache.kafka.clients.consumer.ConsumerConfig;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.common.IsolationLevel;
import org.apache.kafka.common.PartitionInfo;
import org.apache.kafka.common.TopicPartition;
import org.photic.model.BadInputException;

/**
 * Reads the committed records of a whole topic from its beginning, in no consumer group. Each call goes on where the
 * last one stopped. Only {@link #wakeup} may be called from another thread.
 */
public final class TopicReader implements AutoCloseable {
    private static final Duration POLL = Duration.ofMillis(100);
    /** A topic that was created a moment ago may not be known to every broker yet. */
    private static final Duration TOPIC_PATIENCE = Duration.ofSeconds(5);
    /** Outlasts the minute after which Kafka aborts the transaction of a producer that died. */
    private static final Duration PROGRESS_PATIENCE = Duration.ofMinutes(2);

    private final Cluster cluster;
    private final String topic;
    private final Admin admin;
    private final KafkaConsumer<String, byte[]> consumer;

    public TopicReader(Cluster cluster, Topic topic) {
        this(cluster, topic.topicName());
    }

    public TopicReader(Cluster cluster, String topic) {
        this.cluster = cluster;
        this.topic = topic;
        Properties properties = cluster.consumerProperties();
        properties.remove(ConsumerConfig.GROUP_ID_CONFIG);
        // Closing waits for the fetch that is under way.
        properties.putIfAbsent(ConsumerConfig.FETCH_MAX_WAIT_MS_CONFIG, Long.toString(POLL.toMillis()));
        admin = cluster.admin();
        try {
            consumer = new KafkaConsumer<>(properties);
        } catch (RuntimeException e) {
            admin.close();
            throw e;
        }
    }

    /**
     * Hands over every record that was written before this call, and perhaps some later ones. It waits for a
     * transaction that is still open, since committed records may lie behind it.
     *
     * @throws BadInputException if the topic does not exist, or reading it makes no progress for two minutes
     */
    public void readToEnd(Consumer<ConsumerRecord<String, byte[]>> listener) {
        Map<TopicPartition, Long> ends = highWatermarks();
        long behind = distanceTo(ends);
        long progressed = System.nanoTime();
        while (behind > 0) {
            consumer.poll(POLL).forEach(listener);
            long before = behind;
            behind = distanceTo(ends);
            if (behind < before) {
                progressed = System.nanoTime();
            } else if (hasPassed(PROGRESS_PATIENCE, progressed)) {
                throw new BadInputException("Cannot read " + topic + " to its end (" + cluster
                        + "): the broker has stopped answering, or a writer keeps a transaction open.");
            }
        }
    }

    /** Hands over the next records, waiting up to {@code timeout} for some. Call it in a loop to follow the topic. */
    public void poll(Duration timeout, Consumer<ConsumerRecord<String, byte[]>> listener) {
        assignOnce();
        consumer.poll(timeout).forEach(listener);
    }

    /** Passes over all that is in the topic now. */
    public void skipToEnd() {
        seek(highWatermarks());
    }

    void seek(Map<TopicPartition, Long> positions) {
        positions.forEach(consumer::seek);
    }

    /** Reads on until it finds a record before these offsets, or has reached them all. */
    boolean hasRecordBefore(Map<TopicPartition, Long> ends) {
        while (distanceTo(ends) > 0) {
            for (ConsumerRecord<String, byte[]> record : consumer.poll(POLL)) {
                if (record.offset() < ends.getOrDefault(new TopicPartition(topic, record.partition()), 0L)) {
                    return true;
                }
            }
        }
        return false;
    }

    /** Makes the read that is under way, or else the next, throw Kafka's {@code WakeupException}. */
    public void wakeup() {
        consumer.wakeup();
    }

    @Override
    public void close() {
        try {
            consumer.close();
        } finally {
            admin.close(Duration.ZERO);
        }
    }

    private void assignOnce() {
        if (!consumer.assignment().isEmpty()) {
            return;
        }
        long start = System.nanoTime();
        List<PartitionInfo> partitions = partitions();
        while (partitions.isEmpty()) {
            if (hasPassed(TOPIC_PATIENCE, start)) {
                throw new BadInputException(
                        "There is no topic " + topic + " (" + cluster + "). Run Photic on it first.");
            }
            LockSupport.parkNanos(POLL.toNanos());
            partitions = partitions();
        }
        consumer.assign(partitions.stream()
                .map(partition -> new TopicPartition(topic, partition.partition()))
                .toList());
    }

    private List<PartitionInfo> partitions() {
        return cluster.topicNames(admin).contains(topic) ? consumer.partitionsFor(topic) : List.of();
    }

    /** The consumer's own end offsets would stop at the first open transaction. */
    Map<TopicPartition, Long> highWatermarks() {
        assignOnce();
        Map<TopicPartition, OffsetSpec> latest = new HashMap<>();
        consumer.assignment().forEach(partition -> latest.put(partition, OffsetSpec.latest()));
        Map<TopicPartition, Long> ends = new HashMap<>();
        cluster.await(
                        "find the end of " + topic + " in",
                        admin.listOffsets(latest, new ListOffsetsOptions(IsolationLevel.READ_UNCOMMITTED))
                                .all())
                .forEach((partition, end) -> ends.put(partition, end.offset()));
        return ends;
    }

    /** Goes by position, which also passes transaction markers and aborted records. */
    private long distanceTo(Map<TopicPartition, Long> ends) {
        return ends.entrySet().stream()
                .mapToLong(end -> Math.max(0, end.getValue() - consumer.position(end.getKey())))
                .sum();
    }

    private static boolean hasPassed(Duration limit, long sinceNanos) {
        return System.nanoTime() - sinceNanos > limit.toNanos();
    }
}
