package org.photic.agent;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import java.time.Duration;
import java.util.List;
import java.util.Properties;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.ProducerConfig;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.photic.model.LedgerEntry;
import org.photic.model.RawRecord;
import org.photic.model.Sha256;
import org.photic.schemas.Cluster;
import org.photic.schemas.Topic;
import org.photic.schemas.TopicReader;
import org.photic.schemas.UndecodableException;

/** Publishes platforms' files to Kafka, in transactions that also keep the ledger. */
public final class Agent implements AutoCloseable {
    private static final int RECORDS_PER_COMMIT = 2000;
    private static final Duration CLOSING_TIME = Duration.ofSeconds(5);

    private final Cluster cluster;
    private final List<Platform> platforms;
    private final Report report;
    private final KafkaProducer<String, byte[]> producer;

    public Agent(Cluster cluster, List<Platform> platforms, Report report) {
        this.cluster = cluster;
        this.platforms = platforms;
        this.report = report;
        String names = platforms.stream().map(Platform::id).sorted().collect(joining("\n"));
        Properties properties = cluster.producerProperties();
        // The same id shuts out an earlier agent of these platforms, and aborts what it left open.
        properties.setProperty(
                ProducerConfig.TRANSACTIONAL_ID_CONFIG,
                "photic-agent-" + Sha256.of(names.getBytes(UTF_8)).substring(0, 16));
        producer = new KafkaProducer<>(properties);
    }

    /** Publishes all that is not yet in the raw log, and returns the number of files that were there already. */
    public long load() {
        producer.initTransactions();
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
        Loader loader = new Loader(ledger, new Transactions(), RECORDS_PER_COMMIT, report);
        return platforms.stream().mapToLong(loader::load).sum();
    }

    @Override
    public void close() {
        producer.close(CLOSING_TIME);
    }

    private final class Transactions implements RawLog {
        private boolean open;

        @Override
        public void append(RawRecord record) {
            send(Topic.RAW, record.platform(), cluster.wire().raw().encode(record));
        }

        @Override
        public void commit(List<LedgerEntry> entries) {
            entries.forEach(entry ->
                    send(Topic.LEDGER, entry.key(), cluster.wire().ledger().encode(entry)));
            producer.commitTransaction();
            open = false;
        }

        @SuppressWarnings("FutureReturnValueIgnored") // A failed send fails the commit.
        private void send(Topic topic, String key, byte[] value) {
            if (!open) {
                producer.beginTransaction();
                open = true;
            }
            producer.send(new ProducerRecord<>(topic.topicName(), key, value));
        }
    }
}
