package org.photic.console.live;

import io.javalin.http.ServiceUnavailableResponse;
import java.time.Duration;
import java.util.Properties;
import java.util.concurrent.ExecutionException;
import java.util.stream.Stream;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.ProducerConfig;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.KafkaException;
import org.photic.model.Acknowledgement;
import org.photic.schemas.Cluster;
import org.photic.schemas.Format;
import org.photic.schemas.RegistryUnavailableException;

/** Writes acknowledgements to their topic. */
final class Acknowledgements implements AutoCloseable {
    private static final int PATIENCE_MILLIS = 10_000;

    private final Format<Acknowledgement> format;
    private final KafkaProducer<String, byte[]> producer;

    Acknowledgements(Cluster cluster) {
        format = cluster.wire().acknowledgements();
        Properties properties = cluster.producerProperties();
        properties.put(ProducerConfig.LINGER_MS_CONFIG, 0);
        // What the operator was told had failed should not turn up minutes later.
        Stream.of(
                        ProducerConfig.MAX_BLOCK_MS_CONFIG,
                        ProducerConfig.REQUEST_TIMEOUT_MS_CONFIG,
                        ProducerConfig.DELIVERY_TIMEOUT_MS_CONFIG)
                .forEach(key -> properties.put(key, PATIENCE_MILLIS));
        producer = new KafkaProducer<>(properties);
    }

    /** Returns once Kafka has it. */
    void write(Acknowledgement seen) throws InterruptedException {
        try {
            producer.send(new ProducerRecord<>(format.topic().topicName(), seen.key(), format.encode(seen)))
                    .get();
        } catch (ExecutionException | KafkaException | RegistryUnavailableException e) {
            throw new ServiceUnavailableResponse("Kafka did not take the acknowledgement. Try again when it is back.");
        }
    }

    @Override
    public void close() {
        producer.close(Duration.ZERO);
    }
}
