package org.photic.sinks;

import static java.util.Objects.requireNonNull;

import java.time.Duration;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.apache.kafka.clients.consumer.CommitFailedException;
import org.apache.kafka.clients.consumer.Consumer;
import org.apache.kafka.clients.consumer.ConsumerRebalanceListener;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.ConsumerRecords;
import org.apache.kafka.clients.consumer.OffsetAndMetadata;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.errors.RebalanceInProgressException;
import org.apache.kafka.common.errors.RetriableException;
import org.apache.kafka.common.errors.TimeoutException;
import org.photic.model.Level;
import org.photic.model.ProductListener;
import org.photic.schemas.Format;
import org.photic.schemas.SampleRecord;
import org.photic.schemas.Topic;
import org.photic.schemas.UndecodableException;
import org.photic.schemas.Wire;

/** One run of a sink in its consumer group: reads the partitions that it is given, and commits their checkpoints. */
final class GroupMember implements ConsumerRebalanceListener, AutoCloseable {
    private static final Duration POLL = Duration.ofMillis(100);
    /** A broker's default limit, which well over a thousand open files of one partition fit in. */
    private static final int MAX_METADATA = 4096;

    private final Connection connection;
    private final Consumer<String, byte[]> consumer;
    private final Archive archive;
    private final ProductListener observer;
    private final RecordDecoder decoder;
    private final Catalog catalog;
    private final boolean newArchive;
    private final Map<String, Format<SampleRecord>> formats = new HashMap<>();
    private final Map<TopicPartition, PartitionFeed> feeds = new HashMap<>();
    private final Map<TopicPartition, OffsetAndMetadata> committed = new HashMap<>();
    private final Set<TopicPartition> everAssigned = new HashSet<>();
    private boolean joined;

    /** With {@code newArchive}, what the group has committed is of a folder that has gone, and is set aside. */
    GroupMember(
            Connection connection,
            Wire wire,
            Set<Level> levels,
            Archive archive,
            boolean newArchive,
            ProductListener observer) {
        this.connection = connection;
        this.consumer = connection.products();
        this.archive = archive;
        this.newArchive = newArchive;
        this.observer = observer;
        this.decoder = new RecordDecoder(observer);
        this.catalog = new Catalog(connection, wire, decoder);
        levels.forEach(level -> formats.put(Topic.of(level).topicName(), wire.samples(level)));
    }

    void join() {
        consumer.subscribe(formats.keySet(), this);
    }

    /** Archives the next batch of records. */
    void poll() {
        catalog.follow();
        ConsumerRecords<String, byte[]> records = consumer.poll(POLL);
        feeds.forEach((partition, feed) -> {
            records.records(partition).forEach(record -> accept(record, feed));
            // The last record's offset would fall short of the transaction markers behind it.
            feed.advance(position(partition, feed));
        });
    }

    /** Where this member's partitions end now, with the catalog read to its end. Empty if that cannot be told yet. */
    Optional<Map<TopicPartition, Long>> ends() {
        if (!joined) {
            return Optional.empty();
        }
        catalog.catchUp();
        return connection.highWatermarks(feeds.keySet());
    }

    /** Whether all before these offsets has been read, and every series that is complete is in its files. */
    boolean hasReached(Map<TopicPartition, Long> ends) {
        return joined
                && feeds.entrySet().stream()
                        .allMatch(feed -> feed.getValue().position() >= ends.getOrDefault(feed.getKey(), 0L)
                                && !feed.getValue().awaitsRows());
    }

    /** The partitions that are this member's now. */
    Set<TopicPartition> partitions() {
        return feeds.keySet();
    }

    /** Sets a limit to the wait for the last rows of complete series. */
    void boundWaits() {
        if (feeds.values().stream().anyMatch(PartitionFeed::awaitsRows)) {
            connection
                    .highWatermarks(feeds.keySet())
                    .ifPresent(ends -> feeds.forEach(
                            (partition, feed) -> feed.expectRowsBefore(requireNonNull(ends.get(partition)))));
        }
    }

    /** False if it has to be tried again. A commit that is left out costs only a longer replay. */
    boolean commit() {
        Map<TopicPartition, OffsetAndMetadata> changed = new HashMap<>();
        feeds.forEach((partition, feed) -> {
            OffsetAndMetadata commit = feed.checkpoint().toCommit();
            if (!commit.equals(committed.get(partition)) && commit.metadata().length() <= MAX_METADATA) {
                changed.put(partition, commit);
            }
        });
        try {
            if (!changed.isEmpty()) {
                consumer.commitSync(changed);
                committed.putAll(changed);
            }
            return true;
        } catch (CommitFailedException | RebalanceInProgressException | RetriableException e) {
            return false;
        }
    }

    @Override
    public void onPartitionsAssigned(Collection<TopicPartition> partitions) {
        Map<TopicPartition, OffsetAndMetadata> found = consumer.committed(Set.copyOf(partitions));
        Map<TopicPartition, OffsetAndMetadata> resets = new HashMap<>();
        for (TopicPartition partition : partitions) {
            OffsetAndMetadata commit = found.get(partition);
            boolean stale = everAssigned.add(partition) && newArchive;
            Checkpoint checkpoint;
            if (commit == null || stale) {
                consumer.seekToBeginning(List.of(partition));
                checkpoint = Checkpoint.at(consumer.position(partition));
                if (commit != null) {
                    resets.put(partition, checkpoint.toCommit());
                }
            } else {
                checkpoint = Checkpoint.of(commit);
                consumer.seek(partition, checkpoint.offset());
            }
            feeds.put(partition, new PartitionFeed(checkpoint, catalog, archive, observer));
        }
        // Before the first file: once that is there, a restart trusts the commits.
        if (!resets.isEmpty()) {
            consumer.commitSync(resets);
        }
        joined = true;
    }

    @Override
    public void onPartitionsRevoked(Collection<TopicPartition> partitions) {
        joined = false;
        for (TopicPartition partition : partitions) {
            committed.remove(partition);
            Optional.ofNullable(feeds.remove(partition)).ifPresent(PartitionFeed::abandon);
        }
    }

    @Override
    public void close() {
        catalog.close();
    }

    private long position(TopicPartition partition, PartitionFeed feed) {
        try {
            return consumer.position(partition, Duration.ZERO);
        } catch (TimeoutException e) {
            // The consumer is checking its place with a new leader.
            return feed.position();
        }
    }

    private void accept(ConsumerRecord<String, byte[]> record, PartitionFeed feed) {
        try {
            feed.accept(record.offset(), decoder.decode(requireNonNull(formats.get(record.topic())), record));
        } catch (UndecodableException e) {
            if (!feed.isReplay(record.offset())) {
                decoder.reportSkipped(record, e);
            }
        }
    }
}
