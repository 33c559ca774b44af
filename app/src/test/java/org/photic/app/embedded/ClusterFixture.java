package org.photic.app.embedded;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apache.avro.Schema;
import org.apache.avro.SchemaBuilder;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.photic.app.formats.Bundle;
import org.photic.app.formats.Fixture;

/** What is Photic's own in the embedded cluster's folder: its description, and the records of the registry's topic. */
public final class ClusterFixture implements Fixture {
    private static final String RECORDS = "schemas.gz";
    private static final Ports PORTS = new Ports(9092, 9093, 8081);
    private static final Schema OLDER =
            SchemaBuilder.record("Simulated").fields().requiredLong("time").endRecord();
    private static final Schema NEWER = SchemaBuilder.record("Simulated")
            .fields()
            .requiredLong("time")
            .optionalDouble("depth")
            .endRecord();

    @Override
    public void write(Path folder) throws IOException {
        try (DataFolder data = DataFolder.claim(folder)) {
            data.save(PORTS);
        }
        Files.delete(folder.resolve("cluster.lock"));

        Map<String, byte[]> records = new LinkedHashMap<>();
        Subjects subjects = new Subjects(List.of(), change -> {
            ProducerRecord<String, byte[]> record = SchemaTopic.encode(change);
            records.put(record.key(), record.value());
        });
        subjects.register("simulated", OLDER);
        subjects.register("simulated", NEWER);
        subjects.setLevel("simulated", Compatibility.FULL);
        subjects.setLevel(Subjects.GLOBAL, Compatibility.NONE);
        Bundle.write(folder.resolve(RECORDS), records);
    }

    @Override
    public void check(Path folder) throws IOException {
        assertThat(EmbeddedCluster.hasDataIn(folder)).isTrue();
        try (DataFolder data = DataFolder.claim(folder)) {
            assertThat(data.lastPorts()).isEqualTo(PORTS);
        }

        List<Change> history = new ArrayList<>();
        Bundle.read(folder.resolve(RECORDS))
                .forEach((key, value) -> history.add(
                        SchemaTopic.decode(new ConsumerRecord<>(SchemaTopic.NAME, 0, history.size(), key, value))));
        Subjects subjects = new Subjects(history, change -> {});
        assertThat(subjects.versions("simulated"))
                .containsExactly(
                        new Change.Version("simulated", 1, 1, OLDER), new Change.Version("simulated", 2, 2, NEWER));
        assertThat(subjects.levelInForce("simulated")).isEqualTo(Compatibility.FULL);
        assertThat(subjects.levelInForce("another")).isEqualTo(Compatibility.NONE);
    }
}
