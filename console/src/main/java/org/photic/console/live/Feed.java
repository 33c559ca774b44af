package org.photic.console.live;

import static java.util.Objects.requireNonNull;

import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.kafka.clients.consumer.ConsumerConfig;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.ConsumerRecords;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.common.KafkaException;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.errors.UnknownTopicOrPartitionException;
import org.photic.model.BadInputException;
import org.photic.schemas.Cluster;
import org.photic.schemas.RegistryUnavailableException;
import org.photic.schemas.Topic;
import org.photic.schemas.UndecodableException;
import org.slf4j.LoggerFactory;

/** Follows some topics on a thread of its own, and outlasts any outage of the cluster. */
final class Feed implements AutoCloseable {
    private static final Duration POLL = Duration.ofMillis(200);
    private static final Duration PROBE_INTERVAL = Duration.ofSeconds(2);
    private static final Duration PATIENCE = Duration.ofSeconds(8);

    private final KafkaConsumer<String, byte[]> consumer;
    private final Start start;
    private final Map<String, Listener> listeners = new HashMap<>();
    private final Thread thread;
    private volatile FeedState state = FeedState.LOADING;
    private volatile boolean closed;

    /** Where each partition ended when the feed began. Reaching that ends the loading. */
    private Map<TopicPartition, Long> history = Map.of();

    /** Takes a topic's records. If the cluster makes it fail, it gets the same record again. */
    interface Listener {
        void take(ConsumerRecord<String, byte[]> record) throws InterruptedException;
    }

    /** Where reading starts. */
    sealed interface Start {}

    /** At the beginning. */
    record Whole() implements Start {}

    /** So many offsets before each partition's end. A feed that falls twice as far behind skips ahead. */
    record Latest(long offsets) implements Start {}

    /** Where this consumer group left off, or at the end if it is new. */
    record Resumed(String group) implements Start {}

    Feed(Cluster cluster, String name, Start start, Map<Topic, Listener> topics) {
        this.start = start;
        topics.forEach((topic, listener) -> listeners.put(topic.topicName(), listener));
        Properties properties = cluster.consumerProperties();
        properties.remove(ConsumerConfig.GROUP_ID_CONFIG);
        properties.setProperty(ConsumerConfig.DEFAULT_API_TIMEOUT_MS_CONFIG, Long.toString(PATIENCE.toMillis()));
        // A probe, and closing, wait for the fetch that is under way.
        properties.setProperty(ConsumerConfig.FETCH_MAX_WAIT_MS_CONFIG, Long.toString(POLL.toMillis()));
        if (start instanceof Resumed resumed) {
            properties.setProperty(ConsumerConfig.GROUP_ID_CONFIG, resumed.group());
            properties.setProperty(ConsumerConfig.AUTO_OFFSET_RESET_CONFIG, "latest");
        }
        consumer = new KafkaConsumer<>(properties);
        thread = new Thread(this::follow, "photic-console-" + name);
        thread.setDaemon(true);
        thread.start();
    }

    FeedState state() {
        return state;
    }

    @Override
    public void close() {
        closed = true;
        thread.interrupt();
        try {
            thread.join(PATIENCE.toMillis());
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private void follow() {
        try {
            while (!closed) {
                followAWhile();
            }
        } catch (InterruptedException closing) {
            // Only close interrupts.
        } finally {
            state = FeedState.DISCONNECTED;
            Thread.interrupted();
            consumer.close();
        }
    }

    private void followAWhile() throws InterruptedException {
        try {
            probe();
            long began = System.nanoTime();
            while (!closed && System.nanoTime() - began < PROBE_INTERVAL.toNanos()) {
                ConsumerRecords<String, byte[]> records = consumer.poll(POLL);
                hand(records);
                if (!records.isEmpty()) {
                    keepPlace();
                }
                state = state == FeedState.CURRENT || hasReadHistory() ? FeedState.CURRENT : FeedState.LOADING;
            }
            keepPlace();
        } catch (KafkaException | RegistryUnavailableException | BadInputException outage) {
            state = FeedState.DISCONNECTED;
            Thread.sleep(PROBE_INTERVAL.toMillis());
        }
    }

    private void keepPlace() {
        if (start instanceof Resumed) {
            consumer.commitSync();
        }
    }

    /** Polling is silent about a broker that has gone; asking for the ends is not. */
    private void probe() {
        List<TopicPartition> partitions =
                listeners.keySet().stream().flatMap(this::partitionsOf).toList();
        Map<TopicPartition, Long> ends = consumer.endOffsets(partitions);
        if (!history.keySet().equals(ends.keySet())) {
            consumer.assign(partitions);
            history = ends;
        }
        if (start instanceof Latest latest) {
            ends.forEach((partition, end) -> {
                long position = consumer.position(partition);
                if (end - position > (state == FeedState.CURRENT ? 2 : 1) * latest.offsets()) {
                    consumer.seek(partition, end - latest.offsets());
                }
            });
        }
    }

    private Stream<TopicPartition> partitionsOf(String topic) {
        int count = consumer.partitionsFor(topic).size();
        if (count == 0) {
            throw new UnknownTopicOrPartitionException(topic);
        }
        return IntStream.range(0, count).mapToObj(partition -> new TopicPartition(topic, partition));
    }

    private boolean hasReadHistory() {
        return history.entrySet().stream().allMatch(end -> consumer.position(end.getKey()) >= end.getValue());
    }

    private void hand(ConsumerRecords<String, byte[]> records) throws InterruptedException {
        Deque<ConsumerRecord<String, byte[]>> waiting = new ArrayDeque<>();
        records.forEach(waiting::add);
        try {
            while (!waiting.isEmpty()) {
                hand(waiting.getFirst());
                waiting.removeFirst();
            }
        } finally {
            waiting.descendingIterator()
                    .forEachRemaining(record ->
                            consumer.seek(new TopicPartition(record.topic(), record.partition()), record.offset()));
        }
    }

    private void hand(ConsumerRecord<String, byte[]> record) throws InterruptedException {
        try {
            requireNonNull(listeners.get(record.topic())).take(record);
        } catch (UndecodableException notOurs) {
            LoggerFactory.getLogger(Feed.class)
                    .debug("Skipped offset {} of {}", record.offset(), record.topic(), notOurs);
        }
    }
}
