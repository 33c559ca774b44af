package org.photic.processors;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.apache.kafka.streams.processor.api.ProcessorContext;
import org.apache.kafka.streams.processor.api.Record;
import org.photic.model.Attachment;
import org.photic.model.Level;
import org.photic.model.ProductListener;
import org.photic.model.QcEvent;
import org.photic.model.Rejection;
import org.photic.model.Sample;
import org.photic.model.Series;
import org.photic.schemas.CatalogEntry;
import org.photic.schemas.Format;
import org.photic.schemas.SampleEncoder;
import org.photic.schemas.Topic;
import org.photic.schemas.Wire;

/** Sends what the pipeline makes to its topics. A series enters the catalog with its first sample. */
final class ProductTopics implements ProductListener {
    /** Just under Kafka's default limit. A send that fails would stop the partition for good. */
    private static final int MAX_RECORD_BYTES = 1_040_000;

    private final Wire wire;
    private final Set<Level> onRequest;
    private final ProcessorContext<String, byte[]> context;
    private final Set<String> attached = new HashSet<>();
    private final Map<String, SampleEncoder> encoders = new HashMap<>();
    private long timestamp;

    ProductTopics(Wire wire, Set<Level> onRequest, ProcessorContext<String, byte[]> context) {
        this.wire = wire;
        this.onRequest = onRequest;
        this.context = context;
    }

    /** Sets the Kafka timestamp of what follows. */
    void stampWith(long ingestTime) {
        timestamp = ingestTime;
    }

    @Override
    public void sample(Series series, long row, Sample sample) {
        if (row == 0) {
            for (Attachment file : series.attachments()) {
                if (attached.add(file.sha256())) {
                    send(wire.attachments(), file.sha256(), file);
                }
            }
            send(wire.catalog(), series.id(), CatalogEntry.of(series, null));
        }
        SampleEncoder encoder = encoders.computeIfAbsent(series.id(), id -> wire.encoderOf(series));
        send(Topic.of(series.product().level()), series.origin().platform(), encoder.encode(row, sample));
    }

    @Override
    public void complete(Series series, long rows) {
        encoders.remove(series.id());
        send(wire.catalog(), series.id(), CatalogEntry.of(series, rows));
    }

    @Override
    public boolean wants(Level level) {
        return Level.USUAL.contains(level) || onRequest.contains(level);
    }

    @Override
    public void rejection(Rejection rejection) {
        send(wire.rejected(), rejection.platform(), rejection);
    }

    @Override
    public void event(QcEvent event) {
        send(wire.qc(), event.platform(), event);
    }

    private <T> void send(Format<T> format, String key, T value) {
        send(format.topic(), key, format.encode(value));
    }

    private void send(Topic topic, String key, byte[] bytes) {
        if (bytes.length > MAX_RECORD_BYTES) {
            String text = "A record of " + bytes.length + " bytes is too large for " + topic.topicName()
                    + ", and is left out.";
            event(new QcEvent(topic.isCompacted() ? "" : key, "", timestamp, new QcEvent.Notice(text)));
            return;
        }
        context.forward(new Record<>(key, bytes, timestamp), topic.topicName());
    }
}
