package org.photic.schemas;

import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.consumer.OffsetAndMetadata;
import org.apache.kafka.common.TopicPartition;

/** Watches how far a consumer group has come in a topic. */
public final class GroupProgress implements AutoCloseable {
    private static final Duration PAUSE = Duration.ofMillis(250);

    private final Cluster cluster;
    private final String group;
    private final Admin admin;
    private final TopicReader reader;

    public GroupProgress(Cluster cluster, String group, Topic topic) {
        this.cluster = cluster;
        this.group = group;
        reader = new TopicReader(cluster, topic);
        admin = cluster.admin();
    }

    /**
     * Waits until the group has committed every record that is in the topic now. Its offsets need not reach the end,
     * where transaction markers and aborted records can lie, so the records behind them are looked for.
     */
    public void awaitEnd(BooleanSupplier giveUp) {
        Map<TopicPartition, Long> ends = reader.highWatermarks();
        while (!giveUp.getAsBoolean() && !hasReached(ends)) {
            LockSupport.parkNanos(PAUSE.toNanos());
        }
    }

    private boolean hasReached(Map<TopicPartition, Long> ends) {
        Map<TopicPartition, OffsetAndMetadata> committed = cluster.await(
                "read the progress of " + group + " in",
                admin.listConsumerGroupOffsets(group).partitionsToOffsetAndMetadata());
        Map<TopicPartition, Long> positions = new HashMap<>();
        for (TopicPartition partition : ends.keySet()) {
            OffsetAndMetadata offset = committed.get(partition);
            positions.put(partition, offset == null ? 0 : offset.offset());
        }
        reader.seek(positions);
        return !reader.hasRecordBefore(ends);
    }

    @Override
    public void close() {
        try {
            reader.close();
        } finally {
            admin.close(Duration.ZERO);
        }
    }
}
