package org.photic.processors;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.Objects;
import java.util.Set;
import org.apache.kafka.common.KafkaException;
import org.apache.kafka.streams.processor.api.Processor;
import org.apache.kafka.streams.processor.api.ProcessorContext;
import org.apache.kafka.streams.processor.api.Record;
import org.apache.kafka.streams.processor.api.RecordMetadata;
import org.jspecify.annotations.Nullable;
import org.photic.instruments.Pipeline;
import org.photic.instruments.state.State;
import org.photic.instruments.state.UnreadableStateException;
import org.photic.model.BadInputException;
import org.photic.model.Level;
import org.photic.model.RawBody;
import org.photic.model.RawRecord;
import org.photic.model.Rejection;
import org.photic.schemas.RegistryUnavailableException;
import org.photic.schemas.UndecodableException;
import org.photic.schemas.Wire;

/** Runs the pipeline on one partition of the raw topic. A record that cannot be processed is rejected, and stops nothing. */
final class PipelineProcessor implements Processor<String, byte[], String, byte[]> {
    /** A rejection must itself fit in a record; its offset leads to the rest. */
    private static final int MAX_REJECTED_BYTES = 500_000;

    private final Wire wire;
    private final Set<Level> levels;
    private @Nullable Task task;

    private record Task(
            ProcessorContext<String, byte[]> context,
            ProductTopics topics,
            Pipeline pipeline,
            HighWater highWater,
            CommitPace pace) {}

    PipelineProcessor(Wire wire, Set<Level> levels) {
        this.wire = wire;
        this.levels = levels;
    }

    /** Called anew after an aborted transaction or a rebalance, when only the store can be trusted. */
    @Override
    public void init(ProcessorContext<String, byte[]> context) {
        ProductTopics topics = new ProductTopics(wire, levels, context);
        State state = context.<StageStore>getStateStore(StageStore.NAME).open();
        task = new Task(context, topics, new Pipeline(state, topics), new HighWater(state), new CommitPace(context));
    }

    @Override
    public void process(Record<String, byte[]> record) {
        Task running = requireNonNull(task);
        running.pace().noteRecord(record.timestamp());
        if (!running.highWater()
                .rises(running.context().recordMetadata().orElseThrow().offset(), record.timestamp())) {
            return;
        }
        running.topics().stampWith(record.timestamp());
        RawRecord raw = null;
        try {
            raw = wire.raw().decode(record.value());
            running.pipeline().accept(raw);
        } catch (KafkaException | RegistryUnavailableException | UnreadableStateException notTheRecordsFault) {
            throw notTheRecordsFault;
        } catch (RuntimeException e) {
            reject(running, record, raw, e);
        }
    }

    private static void reject(
            Task task, Record<String, byte[]> record, @Nullable RawRecord raw, RuntimeException cause) {
        RecordMetadata place = task.context().recordMetadata().orElseThrow();
        byte[] value = Objects.requireNonNullElse(record.value(), new byte[0]);
        boolean expected = cause instanceof UndecodableException || cause instanceof BadInputException;
        RawBody.Stray stray = new RawBody.Stray(
                place.topic() + "-" + place.partition(),
                place.offset(),
                Arrays.copyOf(value, Math.min(value.length, MAX_REJECTED_BYTES)),
                expected ? String.valueOf(cause.getMessage()) : "processing failed: " + cause,
                true);
        task.topics()
                .rejection(
                        raw == null
                                ? new Rejection(Objects.requireNonNullElse(record.key(), ""), "", stray)
                                : new Rejection(raw.platform(), raw.instrument(), stray));
    }
}
