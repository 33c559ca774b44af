package org.photic.processors;

import java.util.EnumSet;
import java.util.Map;
import java.util.Set;
import org.apache.kafka.common.serialization.Serdes;
import org.apache.kafka.streams.Topology;
import org.apache.kafka.streams.processor.TimestampExtractor;
import org.apache.kafka.streams.state.Stores;
import org.photic.model.Level;
import org.photic.schemas.Topic;
import org.photic.schemas.Wire;

/** The topology. Values stay bytes outside the processor, so that one which cannot be decoded can be rejected. */
final class PhoticTopology {
    static final String STORE = "stages";
    static final Set<Topic> OUTPUTS =
            EnumSet.complementOf(EnumSet.of(Topic.RAW, Topic.LEDGER, Topic.STATUS, Topic.ACKNOWLEDGEMENTS));

    private static final String SOURCE = "raw";
    private static final String PIPELINE = "pipeline";
    /** Products keep the time of ingest as their Kafka timestamp. Nothing else depends on it, so a bad one is no fault. */
    private static final TimestampExtractor INGEST_TIME =
            (record, partitionTime) -> Math.max(0, record.timestamp() >= 0 ? record.timestamp() : partitionTime);
    /** Most state lives for seconds. Small segments let compaction keep the changelog, and so a restore, short. */
    private static final Map<String, String> CHANGELOG =
            Map.of("segment.bytes", "33554432", "delete.retention.ms", "3600000");

    private PhoticTopology() {}

    static Topology build(Wire wire, Set<Level> levels) {
        Topology topology = new Topology()
                .addSource(INGEST_TIME, SOURCE, Topic.RAW.topicName())
                .addProcessor(PIPELINE, () -> new PipelineProcessor(wire, levels), SOURCE)
                .addStateStore(
                        Stores.keyValueStoreBuilder(
                                        Stores.inMemoryKeyValueStore(STORE), Serdes.String(), Serdes.ByteArray())
                                .withCachingEnabled()
                                .withLoggingEnabled(CHANGELOG),
                        PIPELINE);
        for (Topic topic : OUTPUTS) {
            topology.addSink(topic.topicName(), topic.topicName(), PIPELINE);
        }
        return topology;
    }
}
