package org.photic.processors;

import java.util.HashSet;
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
import org.photic.schemas.SampleRecord;
import org.photic.schemas.Wire;

/** Sends what the pipeline makes to its topics. A series enters the catalog with its first sample. */
final class ProductTopics implements ProductListener {
    /** Just under Kafka's default limit. A send that fails would stop the partition for good. */
    private static final int MAX_RECORD_BYTES = 1_040_000;

    private final Wire wire;
    private final Set<Level> onRequest;
    private final ProcessorContext<String, byte[]> context;
    private final Set<String> attached = new HashSet<>();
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
        send(wire.samples(series.product().level()), series.origin().platform(), SampleRecord.of(series, row, sample));
    }

    @Override
    public void complete(Series series, long rows) {
        send(wire.catalog(), series.id(), CatalogEntry.of(series, rows));
    }

    @Override
    public boolean wants(Level level) {
        return onRequest.contains(level);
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
        byte[] bytes = format.encode(value);
        if (bytes.length > MAX_RECORD_BYTES) {
            String text = "A record of " + bytes.length + " bytes is too large for "
                    + format.topic().topicName() + ", and is left out.";
            event(new QcEvent(format.topic().isCompacted() ? "" : key, "", timestamp, new QcEvent.Notice(text)));
            return;
        }
        context.forward(new Record<>(key, bytes, timestamp), format.topic().topicName());
    }
}
