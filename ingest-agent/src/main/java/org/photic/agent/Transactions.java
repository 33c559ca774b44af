package org.photic.agent;

import java.time.Duration;
import java.util.List;
import java.util.Properties;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.ProducerConfig;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.photic.agent.spool.Position;
import org.photic.model.LedgerEntry;
import org.photic.model.LinkStatus;
import org.photic.model.QcEvent;
import org.photic.model.RawRecord;
import org.photic.schemas.Cluster;
import org.photic.schemas.Format;
import org.photic.schemas.Topic;
import org.photic.schemas.TopicReader;
import org.photic.schemas.UndecodableException;

/** Writes to Kafka in transactions, each of which can also note its progress in the ledger. */
public final class Transactions implements RawLog, AutoCloseable {
    /** A writer that dies in a transaction hides its partitions' later records from every reader for this long. */
    private static final String TIMEOUT_MILLIS = "20000";

    /** A quarter of Kafka's default, for a mooring's small heap. */
    private static final String BUFFER_BYTES = "8388608";

    private final Cluster cluster;
    private final KafkaProducer<String, byte[]> producer;
    private boolean open;

    /** Shuts out any earlier writer with this id, and aborts what that left open. */
    public Transactions(Cluster cluster, String id) {
        this.cluster = cluster;
        Properties properties = cluster.producerProperties();
        properties.putIfAbsent(ProducerConfig.TRANSACTION_TIMEOUT_CONFIG, TIMEOUT_MILLIS);
        properties.putIfAbsent(
                ProducerConfig.MAX_BLOCK_MS_CONFIG, properties.get(ProducerConfig.TRANSACTION_TIMEOUT_CONFIG));
        properties.putIfAbsent(ProducerConfig.BUFFER_MEMORY_CONFIG, BUFFER_BYTES);
        properties.setProperty(ProducerConfig.TRANSACTIONAL_ID_CONFIG, id);
        producer = new KafkaProducer<>(properties);
        try {
            producer.initTransactions();
        } catch (RuntimeException e) {
            close();
            throw e;
        }
    }

    /** How far earlier writers have sent a spool. */
    public Position spooled(String spool, Report report) {
        return ledger(report).spooled(spool);
    }

    /** The ledger as earlier writers have left it. */
    Ledger ledger(Report report) {
        Ledger ledger = new Ledger();
        try (TopicReader reader = new TopicReader(cluster, Topic.LEDGER)) {
            reader.readToEnd(record -> {
                try {
                    ledger.note(cluster.wire().ledger().decode(record.value()));
                } catch (UndecodableException e) {
                    report.warning("Record " + record.offset() + " of " + record.topic() + " is passed over: "
                            + e.getMessage());
                }
            });
        }
        return ledger;
    }

    @Override
    public void append(RawRecord record) {
        send(cluster.wire().raw(), record.platform(), record);
    }

    public void append(QcEvent event) {
        send(cluster.wire().qc(), event.platform(), event);
    }

    public void append(LinkStatus status) {
        send(cluster.wire().status(), status.key(), status);
    }

    @Override
    public void commit(List<LedgerEntry> entries) {
        entries.forEach(entry -> send(cluster.wire().ledger(), entry.key(), entry));
        if (open) {
            producer.commitTransaction();
            open = false;
        }
    }

    /** What has not been committed is given up. */
    @Override
    public void close() {
        producer.close(Duration.ofSeconds(1));
    }

    @SuppressWarnings("FutureReturnValueIgnored") // A failed send fails the commit.
    private <T> void send(Format<T> format, String key, T value) {
        byte[] bytes = format.encode(value);
        if (!open) {
            producer.beginTransaction();
            open = true;
        }
        producer.send(new ProducerRecord<>(format.topic().topicName(), key, bytes));
    }
}
