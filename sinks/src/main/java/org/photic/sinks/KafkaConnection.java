package org.photic.sinks;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Properties;
import java.util.Set;
import java.util.concurrent.ExecutionException;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.ListOffsetsOptions;
import org.apache.kafka.clients.admin.OffsetSpec;
import org.apache.kafka.clients.consumer.CloseOptions;
import org.apache.kafka.clients.consumer.Consumer;
import org.apache.kafka.clients.consumer.ConsumerConfig;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.common.IsolationLevel;
import org.apache.kafka.common.KafkaException;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.errors.InterruptException;
import org.apache.kafka.common.errors.RetriableException;
import org.photic.model.Sha256;
import org.photic.schemas.Cluster;
import org.photic.schemas.Topic;
import org.photic.schemas.TopicReader;

/** The clients of one sink on a real cluster. */
final class KafkaConnection implements Connection {
    /** The shortest that a broker allows by default. A restart after a kill waits this long for its partitions. */
    private static final int SESSION_MILLIS = 6000;

    private static final int OFFSETS_MILLIS = 5000;
    private static final Duration CLOSING = Duration.ofSeconds(1);

    private final Deque<Runnable> closers = new ArrayDeque<>();
    private final Map<Topic, TopicReader> readers = new EnumMap<>(Topic.class);
    private final Admin admin;
    private final Consumer<String, byte[]> products;

    KafkaConnection(Cluster cluster, Path out) {
        try {
            Admin client = cluster.admin();
            closers.push(() -> client.close(Duration.ZERO));
            for (Topic topic : List.of(Topic.CATALOG, Topic.ATTACHMENTS)) {
                TopicReader reader = new TopicReader(cluster, topic);
                closers.push(reader::close);
                readers.put(topic, reader);
            }
            Consumer<String, byte[]> member = new KafkaConsumer<>(memberProperties(cluster, out));
            closers.push(() -> member.close(CloseOptions.timeout(CLOSING)));
            admin = client;
            products = member;
        } catch (RuntimeException e) {
            closers.forEach(Runnable::run);
            throw e;
        }
    }

    /** Each folder has its own group, so a new folder gets everything. */
    static String groupId(Path out) {
        String folder = out.toAbsolutePath().normalize().toString();
        return "photic-sink-" + Sha256.of(folder.getBytes(UTF_8)).substring(0, 16);
    }

    private static Properties memberProperties(Cluster cluster, Path out) {
        Properties properties = cluster.consumerProperties();
        properties.setProperty(ConsumerConfig.GROUP_ID_CONFIG, groupId(out));
        // In the newer protocol the broker chooses the session timeout, and chooses 45 s.
        properties.setProperty(ConsumerConfig.GROUP_PROTOCOL_CONFIG, "classic");
        properties.putIfAbsent(ConsumerConfig.SESSION_TIMEOUT_MS_CONFIG, Integer.toString(SESSION_MILLIS));
        properties.putIfAbsent(ConsumerConfig.HEARTBEAT_INTERVAL_MS_CONFIG, "1000");
        properties.putIfAbsent(ConsumerConfig.MAX_POLL_RECORDS_CONFIG, "5000");
        properties.putIfAbsent(ConsumerConfig.FETCH_MAX_WAIT_MS_CONFIG, "100");
        return properties;
    }

    @Override
    public Consumer<String, byte[]> products() {
        return products;
    }

    @Override
    public List<ConsumerRecord<String, byte[]>> poll(Topic topic) {
        List<ConsumerRecord<String, byte[]>> records = new ArrayList<>();
        requireNonNull(readers.get(topic)).poll(Duration.ZERO, records::add);
        return records;
    }

    @Override
    public List<ConsumerRecord<String, byte[]>> readToEnd(Topic topic) {
        List<ConsumerRecord<String, byte[]>> records = new ArrayList<>();
        requireNonNull(readers.get(topic)).readToEnd(records::add);
        return records;
    }

    /** The consumer's own end offsets would stop at the first open transaction. */
    @Override
    public Optional<Map<TopicPartition, Long>> highWatermarks(Set<TopicPartition> partitions) {
        Map<TopicPartition, OffsetSpec> latest = new HashMap<>();
        partitions.forEach(partition -> latest.put(partition, OffsetSpec.latest()));
        ListOffsetsOptions options = new ListOffsetsOptions(IsolationLevel.READ_UNCOMMITTED).timeoutMs(OFFSETS_MILLIS);
        try {
            Map<TopicPartition, Long> ends = new HashMap<>();
            admin.listOffsets(latest, options)
                    .all()
                    .get()
                    .forEach((partition, end) -> ends.put(partition, end.offset()));
            return Optional.of(ends);
        } catch (ExecutionException e) {
            if (e.getCause() instanceof RetriableException) {
                return Optional.empty();
            }
            throw new KafkaException("Cannot find the end of the product topics", e);
        } catch (InterruptedException e) {
            throw new InterruptException(e);
        }
    }

    @Override
    public void close() {
        closers.forEach(Runnable::run);
    }
}
