package org.photic.sinks;

import java.time.Duration;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.ConsumerRecords;
import org.apache.kafka.clients.consumer.MockConsumer;
import org.apache.kafka.clients.consumer.OffsetAndMetadata;
import org.apache.kafka.common.TopicPartition;
import org.photic.model.Attachment;
import org.photic.model.Level;
import org.photic.model.Sample;
import org.photic.model.Series;
import org.photic.schemas.CatalogEntry;
import org.photic.schemas.SampleRecord;
import org.photic.schemas.Topic;
import org.photic.schemas.Wire;

/** Topics and commits that outlast a sink, served in random batches, with the catalog lagging by a random amount. */
final class FakeKafka {
    static final List<TopicPartition> PARTITIONS =
            List.of(new TopicPartition("photic.l2", 0), new TopicPartition("photic.l2", 1));

    /** Stands for the end of the process: nothing in the sink catches it. */
    static final class Killed extends Error {
        private static final long serialVersionUID = 1;
    }

    final Wire wire = Wire.inMemory();
    final Map<TopicPartition, OffsetAndMetadata> commits = new HashMap<>();
    /** The share of steps at which the sink is killed, and of polls at which its partitions are taken and given back. */
    double faultRate;

    private final Map<TopicPartition, List<ConsumerRecord<String, byte[]>>> logs = new HashMap<>();
    private final Random random;

    FakeKafka(long seed) {
        random = new Random(seed);
    }

    void describe(Series series, Long rows) {
        for (Attachment file : series.product().files()) {
            append(first(Topic.ATTACHMENTS), wire.attachments().encode(file));
        }
        append(first(Topic.CATALOG), wire.catalog().encode(CatalogEntry.of(series, rows)));
    }

    void send(int partition, Series series, long row, Sample sample) {
        append(PARTITIONS.get(partition), wire.samples(Level.L2).encode(SampleRecord.of(series, row, sample)));
    }

    /** Leaves an offset free after each record, as a transaction marker does. */
    void append(TopicPartition partition, byte[] value) {
        log(partition).add(new ConsumerRecord<>(partition.topic(), partition.partition(), end(partition), null, value));
    }

    long end(TopicPartition partition) {
        return 2L * log(partition).size();
    }

    void maybeKill() {
        if (random.nextDouble() < faultRate) {
            throw new Killed();
        }
    }

    Connection connect() {
        return new Client();
    }

    private List<ConsumerRecord<String, byte[]>> log(TopicPartition partition) {
        return logs.computeIfAbsent(partition, key -> new ArrayList<>());
    }

    private static TopicPartition first(Topic topic) {
        return new TopicPartition(topic.topicName(), 0);
    }

    private List<ConsumerRecord<String, byte[]>> read(TopicPartition partition, long offset, int most) {
        return log(partition).stream().skip(offset / 2).limit(most).toList();
    }

    private final class Client implements Connection {
        private final Member member = new Member();
        private final Map<Topic, Long> positions = new EnumMap<>(Topic.class);

        @Override
        public Member products() {
            return member;
        }

        @Override
        public List<ConsumerRecord<String, byte[]>> poll(Topic topic) {
            return next(topic, random.nextInt(2));
        }

        @Override
        public List<ConsumerRecord<String, byte[]>> readToEnd(Topic topic) {
            return next(topic, Integer.MAX_VALUE);
        }

        @Override
        public Optional<Map<TopicPartition, Long>> highWatermarks(Set<TopicPartition> partitions) {
            return Optional.of(partitions.stream().collect(Collectors.toMap(key -> key, FakeKafka.this::end)));
        }

        @Override
        public void close() {}

        private List<ConsumerRecord<String, byte[]>> next(Topic topic, int most) {
            var records = read(first(topic), positions.getOrDefault(topic, 0L), most);
            positions.merge(topic, 2L * records.size(), Long::sum);
            return records;
        }
    }

    private final class Member extends MockConsumer<String, byte[]> {
        Member() {
            super("earliest");
            PARTITIONS.forEach(partition -> updateBeginningOffsets(Map.of(partition, 0L)));
        }

        @Override
        public synchronized ConsumerRecords<String, byte[]> poll(Duration timeout) {
            maybeKill();
            if (assignment().isEmpty() || random.nextDouble() < faultRate) {
                rebalance(List.of());
                rebalance(PARTITIONS);
            }
            TopicPartition partition = PARTITIONS.get(random.nextInt(PARTITIONS.size()));
            var records = read(partition, position(partition), 1 + random.nextInt(12));
            seek(partition, position(partition) + 2L * records.size());
            return new ConsumerRecords<>(
                    Map.of(partition, records), Map.of(partition, new OffsetAndMetadata(position(partition))));
        }

        @Override
        public synchronized void commitSync(Map<TopicPartition, OffsetAndMetadata> offsets) {
            maybeKill();
            commits.putAll(offsets);
        }

        @Override
        public synchronized Map<TopicPartition, OffsetAndMetadata> committed(Set<TopicPartition> partitions) {
            return new HashMap<>(commits);
        }
    }
}
