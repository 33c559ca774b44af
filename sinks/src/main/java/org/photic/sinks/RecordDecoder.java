package org.photic.sinks;

import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.common.errors.InterruptException;
import org.photic.model.ProductListener;
import org.photic.model.QcEvent;
import org.photic.schemas.Format;
import org.photic.schemas.RegistryUnavailableException;
import org.photic.schemas.Topic;
import org.photic.schemas.UndecodableException;

/** Decodes records. It waits out a registry that is away, since the record at hand may be sound. */
final class RecordDecoder {
    private static final long RETRY_MILLIS = 500;

    private final ProductListener observer;

    RecordDecoder(ProductListener observer) {
        this.observer = observer;
    }

    /** Throws {@link UndecodableException} if the record will never be readable. */
    <T> T decode(Format<T> format, ConsumerRecord<String, byte[]> record) {
        for (boolean first = true; ; first = false) {
            try {
                return format.decode(record.value());
            } catch (RegistryUnavailableException e) {
                if (first) {
                    report(record, e.getMessage() + " The sink waits for it.");
                }
                pause();
            }
        }
    }

    void reportSkipped(ConsumerRecord<String, byte[]> record, UndecodableException fault) {
        report(
                record,
                "The sink skipped offset " + record.offset() + " of " + record.topic() + ", partition "
                        + record.partition() + ". " + fault.getMessage());
    }

    private void report(ConsumerRecord<String, byte[]> record, String text) {
        boolean keyedByPlatform =
                Topic.named(record.topic()).filter(Topic::isCompacted).isEmpty();
        String platform = keyedByPlatform && record.key() != null ? record.key() : "";
        observer.event(new QcEvent(platform, "", record.timestamp(), new QcEvent.Notice(text)));
    }

    private static void pause() {
        try {
            Thread.sleep(RETRY_MILLIS);
        } catch (InterruptedException e) {
            throw new InterruptException(e);
        }
    }
}
