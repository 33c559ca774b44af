package org.photic.schemas;

import java.time.Duration;
import java.util.Map;
import java.util.Optional;
import org.apache.kafka.clients.admin.NewTopic;
import org.apache.kafka.common.config.TopicConfig;

/**
 * How topics are created.
 *
 * @param partitions of each topic that is keyed by platform; a compacted topic has one
 * @param replicas empty for the broker's default
 * @param retention empty for no limit
 */
record TopicSettings(int partitions, Optional<Short> replicas, Optional<Duration> retention) {
    /** Nothing expires: the raw topic is the whole truth, and the products are an archive. */
    static final TopicSettings DEFAULT = new TopicSettings(4, Optional.empty(), Optional.empty());

    private static final String UNLIMITED = "-1";

    NewTopic describe(Topic topic) {
        boolean compacted = topic.isCompacted();
        return new NewTopic(topic.topicName(), Optional.of(compacted ? 1 : partitions), replicas)
                .configs(Map.of(
                        TopicConfig.CLEANUP_POLICY_CONFIG,
                        compacted ? TopicConfig.CLEANUP_POLICY_COMPACT : TopicConfig.CLEANUP_POLICY_DELETE,
                        TopicConfig.RETENTION_MS_CONFIG,
                        retention.map(time -> Long.toString(time.toMillis())).orElse(UNLIMITED),
                        TopicConfig.RETENTION_BYTES_CONFIG,
                        UNLIMITED));
    }
}
