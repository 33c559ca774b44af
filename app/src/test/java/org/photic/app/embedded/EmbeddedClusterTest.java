package org.photic.app.embedded;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.concurrent.CompletableFuture;
import org.apache.avro.Schema;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.Config;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.config.ConfigResource;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.photic.model.Attachment;
import org.photic.model.BadInputException;
import org.photic.model.Sha256;
import org.photic.schemas.Cluster;
import org.photic.schemas.SchemaRegistry;
import org.photic.schemas.Topic;
import org.photic.schemas.TopicReader;

@Timeout(120)
class EmbeddedClusterTest {
    private static Path folder;
    private static EmbeddedCluster embedded;

    @BeforeAll
    static void start(@TempDir Path temporary) {
        folder = temporary.resolve("shelf mooring 2014");
        embedded = EmbeddedCluster.start(folder);
        embedded.cluster().prepare();
    }

    @AfterAll
    static void stop() {
        embedded.close();
    }

    @Test
    void recordsSchemasAndAddressesSurviveARestart() throws Exception {
        Attachment largest = Attachment.of("acs.dev", new byte[Attachment.MAX_BYTES]);
        byte[] written = embedded.cluster().wire().attachments().encode(largest);
        try (KafkaProducer<String, byte[]> producer =
                new KafkaProducer<>(embedded.cluster().producerProperties())) {
            producer.send(new ProducerRecord<>("photic.attachments", largest.sha256(), written))
                    .get();
        }
        int lastId = SchemaRegistry.at(embedded.registryUrl()).register("s", Schema.create(Schema.Type.INT));
        String before = embedded.cluster().toString();

        embedded.close();
        assertThat(EmbeddedCluster.runningIn(folder)).isEmpty();
        embedded = EmbeddedCluster.start(folder);

        Cluster cluster = EmbeddedCluster.runningIn(folder).orElseThrow();
        assertThat(cluster).hasToString(before);
        List<Attachment> read = new ArrayList<>();
        try (TopicReader reader = new TopicReader(cluster, Topic.ATTACHMENTS)) {
            reader.readToEnd(record -> read.add(cluster.wire().attachments().decode(record.value())));
        }
        assertThat(read).extracting(file -> Sha256.of(file.bytes())).containsExactly(largest.sha256());
        cluster.prepare();
        assertThat(cluster.wire().attachments().encode(largest)).isEqualTo(written);
        SchemaRegistry registry = SchemaRegistry.at(embedded.registryUrl());
        assertThatThrownBy(() -> registry.register("s", Schema.create(Schema.Type.STRING)))
                .hasMessageContaining("not BACKWARD compatible");
        assertThat(registry.register("s", Schema.create(Schema.Type.LONG))).isEqualTo(lastId + 1);
    }

    @Test
    void aSecondClusterInTheSameFolderIsRefused() {
        assertThatThrownBy(() -> EmbeddedCluster.start(folder))
                .isInstanceOf(BadInputException.class)
                .hasMessageStartingWith("Another Photic is using " + folder);
        assertThat(EmbeddedCluster.runningIn(folder)).isPresent();
    }

    @ParameterizedTest
    @CsvSource({
        "photic.raw, 4, delete",
        "photic.l4, 4, delete",
        "photic.catalog, 1, compact",
        "photic.ledger, 1, compact"
    })
    void topicsKeepEverything(String topic, int partitions, String policy) throws Exception {
        try (Admin admin = embedded.cluster().admin()) {
            ConfigResource resource = new ConfigResource(ConfigResource.Type.TOPIC, topic);
            Config config = admin.describeConfigs(List.of(resource)).all().get().get(resource);

            assertThat(admin.describeTopics(List.of(topic))
                            .allTopicNames()
                            .get()
                            .get(topic)
                            .partitions())
                    .hasSize(partitions);
            assertThat(config.get("cleanup.policy").value()).isEqualTo(policy);
            assertThat(config.get("retention.ms").value()).isEqualTo("-1");
            assertThat(config.get("retention.ms").isDefault()).isFalse();
        }
    }

    @Test
    void readingToTheEndWaitsOutAnOpenTransactionAndSkipsAnAbortedOne() throws Exception {
        List<String> keys = new ArrayList<>();
        try (KafkaProducer<String, byte[]> slow = transactional("slow");
                KafkaProducer<String, byte[]> quick = transactional("quick");
                TopicReader reader = new TopicReader(embedded.cluster(), Topic.LEDGER)) {
            reader.readToEnd(record -> keys.add(record.key()));
            beginWith(slow, "aborted");
            beginWith(quick, "committed");
            quick.commitTransaction();

            CompletableFuture<Void> reading =
                    CompletableFuture.runAsync(() -> reader.readToEnd(record -> keys.add(record.key())));
            Thread.sleep(500);
            assertThat(reading).isNotDone();
            slow.abortTransaction();
            reading.get();
            assertThat(keys).containsExactly("committed");

            beginWith(quick, "later");
            quick.commitTransaction();
            while (keys.size() < 2) {
                reader.poll(Duration.ofMillis(100), record -> keys.add(record.key()));
            }
            reader.readToEnd(record -> keys.add(record.key()));
            assertThat(keys).containsExactly("committed", "later");
        }
    }

    @Test
    void aRegistryThatIsDownIsNamedInOneLine() {
        String nowhere = Ports.free(Ports.ANY).registryUrl();

        assertThatThrownBy(new Cluster(embedded.bootstrap(), nowhere, Map.of())::prepare)
                .isInstanceOf(BadInputException.class)
                .hasMessage("Cannot reach the schema registry at " + nowhere
                        + ": nothing answers there. Check kafka.registry in the deployment file.");
    }

    private static KafkaProducer<String, byte[]> transactional(String id) {
        Properties properties = embedded.cluster().producerProperties();
        properties.setProperty("transactional.id", id);
        KafkaProducer<String, byte[]> producer = new KafkaProducer<>(properties);
        producer.initTransactions();
        return producer;
    }

    private static void beginWith(KafkaProducer<String, byte[]> producer, String key) throws Exception {
        producer.beginTransaction();
        producer.send(new ProducerRecord<>("photic.ledger", key, new byte[1])).get();
    }
}
