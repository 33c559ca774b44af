package org.photic.schemas;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.apache.kafka.clients.admin.NewTopic;
import org.apache.kafka.common.config.TopicConfig;

/**
 * How topics are created.
 *
 * @param partitions of each topic that is keyed by platform; a compacted topic has one
 * @param replicas empty for three, or as many as there are brokers if they are fewer
 * @param rawRetention in ms, or {@link #FOREVER}. If it is given, it is also set on a topic that exists
 * @param productRetention the same for the products, their events and the rejected bytes
 */
public record TopicSettings(
        int partitions, Optional<Integer> replicas, Optional<Long> rawRetention, Optional<Long> productRetention) {
    public static final long FOREVER = -1;

    /** Nothing expires: the raw topic is the whole truth, and the products are an archive. */
    public static final TopicSettings DEFAULT =
            new TopicSettings(4, Optional.empty(), Optional.empty(), Optional.empty());

    private static final int USUAL_REPLICAS = 3;

    /** The ledger and the status are rewritten all the time, and read whole at each start. This keeps them short. */
    private static final Map<String, String> OFTEN_COMPACTED =
            Map.of(TopicConfig.SEGMENT_BYTES_CONFIG, "1048576", TopicConfig.DELETE_RETENTION_MS_CONFIG, "600000");

    int replicasAmong(int brokers) {
        return replicas.orElse(Math.min(USUAL_REPLICAS, brokers));
    }

    Optional<Long> retentionOf(Topic topic) {
        return topic.isCompacted() ? Optional.empty() : topic == Topic.RAW ? rawRetention : productRetention;
    }

    NewTopic describe(Topic topic, int brokers) {
        boolean compacted = topic.isCompacted();
        int copies = replicasAmong(brokers);
        Map<String, String> configs =
                new HashMap<>(topic == Topic.LEDGER || topic == Topic.STATUS ? OFTEN_COMPACTED : Map.of());
        configs.put(
                TopicConfig.CLEANUP_POLICY_CONFIG,
                compacted ? TopicConfig.CLEANUP_POLICY_COMPACT : TopicConfig.CLEANUP_POLICY_DELETE);
        configs.put(
                TopicConfig.RETENTION_MS_CONFIG,
                retentionOf(topic).orElse(FOREVER).toString());
        configs.put(TopicConfig.RETENTION_BYTES_CONFIG, Long.toString(FOREVER));
        configs.put(TopicConfig.MIN_IN_SYNC_REPLICAS_CONFIG, Integer.toString(inSyncOf(copies)));
        return new NewTopic(topic.topicName(), compacted ? 1 : partitions, (short) copies).configs(configs);
    }

    /** With three copies, a write needs two: one broker can be lost with neither a stop nor a loss. */
    public static int inSyncOf(int copies) {
        return Math.max(1, copies - 1);
    }
}
