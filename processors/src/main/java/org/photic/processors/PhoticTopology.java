package org.photic.processors;

import java.util.EnumSet;
import java.util.Set;
import org.apache.kafka.streams.Topology;
import org.apache.kafka.streams.processor.TimestampExtractor;
import org.photic.model.Level;
import org.photic.schemas.Topic;
import org.photic.schemas.Wire;

/** The topology. Values stay bytes outside the processor, so that one which cannot be decoded can be rejected. */
final class PhoticTopology {

    static final Set<Topic> OUTPUTS =
            EnumSet.complementOf(EnumSet.of(Topic.RAW, Topic.LEDGER, Topic.STATUS, Topic.ACKNOWLEDGEMENTS));

    private static final String SOURCE = "raw";
    private static final String PIPELINE = "pipeline";
    /** Products keep the time of ingest as their Kafka timestamp. Nothing else depends on it, so a bad one is no fault. */
    private static final TimestampExtractor INGEST_TIME =
            (record, partitionTime) -> Math.max(0, record.timestamp() >= 0 ? record.timestamp() : partitionTime);

    private PhoticTopology() {}

    static Topology build(Wire wire, Set<Level> levels) {
        Topology topology = new Topology()
                .addSource(INGEST_TIME, SOURCE, Topic.RAW.topicName())
                .addProcessor(PIPELINE, () -> new PipelineProcessor(wire, levels), SOURCE)
                .addStateStore(new StageStore.Builder(), PIPELINE);
        for (Topic topic : OUTPUTS) {
            topology.addSink(topic.topicName(), topic.topicName(), PIPELINE);
        }
        return topology;
    }
}
