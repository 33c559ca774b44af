package org.photic.app.embedded;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ExecutionException;
import org.apache.avro.Schema;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.NewTopic;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.config.TopicConfig;
import org.apache.kafka.common.errors.InterruptException;
import org.apache.kafka.common.errors.TopicExistsException;
import org.photic.app.embedded.Change.Config;
import org.photic.app.embedded.Change.Version;
import org.photic.model.BadInputException;
import org.photic.schemas.Cluster;
import org.photic.schemas.TopicReader;

/** Keeps the registry's changes as JSON in a compacted topic, of which it is the only writer. */
final class SchemaTopic implements AutoCloseable {
    static final String NAME = "_photic.schemas";

    private static final int FORMAT = 1;
    private static final ObjectMapper JSON = new ObjectMapper();

    private final Cluster cluster;
    private final KafkaProducer<String, byte[]> producer;

    private SchemaTopic(Cluster cluster) {
        this.cluster = cluster;
        this.producer = new KafkaProducer<>(cluster.producerProperties());
    }

    /** Creates the topic if it is missing. */
    static SchemaTopic open(Cluster cluster) {
        // Flushed at once: a power cut must never spare a record and lose its schema.
        NewTopic topic = new NewTopic(NAME, 1, (short) 1)
                .configs(Map.of(
                        TopicConfig.CLEANUP_POLICY_CONFIG,
                        TopicConfig.CLEANUP_POLICY_COMPACT,
                        TopicConfig.FLUSH_MESSAGES_INTERVAL_CONFIG,
                        "1"));
        try (Admin admin = cluster.admin()) {
            admin.createTopics(List.of(topic)).all().get();
        } catch (ExecutionException e) {
            if (!(e.getCause() instanceof TopicExistsException)) {
                throw new BadInputException("Cannot create the topic " + NAME + ": " + e.getMessage(), e);
            }
        } catch (InterruptedException e) {
            throw new InterruptException(e);
        }
        return new SchemaTopic(cluster);
    }

    List<Change> readAll() {
        List<Change> changes = new ArrayList<>();
        try (TopicReader reader = new TopicReader(cluster, NAME)) {
            reader.readToEnd(record -> changes.add(decode(record)));
        }
        return changes;
    }

    /** Returns once the broker has the change. */
    void append(Change change) {
        try {
            producer.send(encode(change)).get();
        } catch (ExecutionException e) {
            throw new RegistryError(RegistryError.STORE_FAILED, "Cannot write to " + NAME + ": " + e.getMessage());
        } catch (InterruptedException e) {
            throw new InterruptException(e);
        }
    }

    @Override
    public void close() {
        producer.close(Duration.ofSeconds(1));
    }

    static ProducerRecord<String, byte[]> encode(Change change) {
        ObjectNode value = JSON.createObjectNode().put("format", FORMAT);
        String key;
        if (change instanceof Version version) {
            key = "schema/" + version.subject() + "/" + version.version();
            value.put("subject", version.subject())
                    .put("version", version.version())
                    .put("id", version.id())
                    .put("schema", version.schema().toString());
        } else {
            Config config = (Config) change;
            key = "config/" + config.subject();
            value.put("subject", config.subject()).put("level", config.level().name());
        }
        return new ProducerRecord<>(NAME, key, value.toString().getBytes(UTF_8));
    }

    /** To skip a record that cannot be read could give its id to another schema, so it stops the start. */
    static Change decode(ConsumerRecord<String, byte[]> record) {
        try {
            JsonNode value = JSON.readTree(record.value());
            if (value.path("format").asInt() != FORMAT) {
                throw new IOException("not of format " + FORMAT);
            }
            String subject = value.required("subject").asText();
            return value.has("level")
                    ? new Config(
                            subject, Compatibility.valueOf(value.get("level").asText()))
                    : new Version(
                            subject,
                            value.required("version").asInt(),
                            value.required("id").asInt(),
                            new Schema.Parser().parse(value.required("schema").asText()));
        } catch (IOException | RuntimeException e) {
            throw new BadInputException(
                    "The schema registry cannot read offset " + record.offset() + " of its topic " + NAME
                            + ": another program, or a later Photic, wrote it.",
                    e);
        }
    }
}
