package org.photic.sinks;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.apache.kafka.clients.consumer.Consumer;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.common.TopicPartition;
import org.photic.schemas.Topic;

/** What a {@link TopicSink} needs of Kafka. */
interface Connection extends AutoCloseable {
    /** A member of the archive's consumer group. */
    Consumer<String, byte[]> products();

    /** What has newly come in the catalog or the attachments, with no waiting. */
    List<ConsumerRecord<String, byte[]>> poll(Topic topic);

    /** The same, but with all that has been written so far. */
    List<ConsumerRecord<String, byte[]>> readToEnd(Topic topic);

    /** The offset that each partition's next record will get. Empty while the cluster does not answer. */
    Optional<Map<TopicPartition, Long>> highWatermarks(Set<TopicPartition> partitions);

    @Override
    void close();
}
