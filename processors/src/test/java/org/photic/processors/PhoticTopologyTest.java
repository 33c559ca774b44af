package org.photic.processors;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.kafka.common.serialization.ByteArrayDeserializer;
import org.apache.kafka.common.serialization.ByteArraySerializer;
import org.apache.kafka.common.serialization.StringDeserializer;
import org.apache.kafka.common.serialization.StringSerializer;
import org.apache.kafka.streams.TestInputTopic;
import org.apache.kafka.streams.TopologyTestDriver;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.photic.instruments.acs.AcsSimulator;
import org.photic.instruments.simulation.Sea;
import org.photic.model.Attachment;
import org.photic.model.Level;
import org.photic.model.RawBody;
import org.photic.model.RawRecord;
import org.photic.schemas.CatalogEntry;
import org.photic.schemas.Cluster;
import org.photic.schemas.Format;
import org.photic.schemas.SampleRecord;
import org.photic.schemas.Topic;
import org.photic.schemas.Wire;

class PhoticTopologyTest {
    private static final long MEASURED = Instant.parse("2014-04-17T00:00:00Z").toEpochMilli();
    private static final Instant INGESTED = Instant.parse("2026-01-01T00:00:00Z");

    private final Wire wire = Wire.inMemory();
    private final AcsSimulator meter = new AcsSimulator(7, 1);
    private final Attachment device =
            Attachment.of("7.dev", meter.deviceFile(LocalDate.of(2014, 1, 1)).getBytes(UTF_8));
    private final TopologyTestDriver driver = new TopologyTestDriver(
            PhoticTopology.build(wire, Level.USUAL),
            Processors.properties(new Cluster("127.0.0.1:1", "http://127.0.0.1:1", Map.of())));
    private final TestInputTopic<String, byte[]> raw =
            driver.createInputTopic(Topic.RAW.topicName(), new StringSerializer(), new ByteArraySerializer());

    @AfterEach
    void close() {
        driver.close();
    }

    private void send(String load, RawBody body) {
        raw.pipeInput("mooring", wire.raw().encode(new RawRecord("mooring", load, "acs", false, body)), INGESTED);
    }

    private void begin(String load) {
        send(load, device);
        send(
                load,
                new RawBody.Setup(
                        "ac-s",
                        45,
                        -124,
                        new TreeMap<>(),
                        List.of(new RawBody.FileUse(
                                RawBody.FileUse.CALIBRATION, device.name(), device.sha256(), null))));
    }

    private void frame(String load, long start, int index) {
        byte[] packet = meter.packet(60_000 + 250L * index, Sea.at(start, 5), 0);
        send(
                load,
                new RawBody.Frame(start + 250L * index, "file", 0, "packet", Arrays.copyOf(packet, packet.length - 1)));
    }

    private void end(String load) {
        send(load, new RawBody.Mark(RawBody.Mark.Kind.LOAD_END, 0));
    }

    private <T> List<T> read(Format<T> format) {
        return driver
                .createOutputTopic(format.topic().topicName(), new StringDeserializer(), new ByteArrayDeserializer())
                .readRecordsToList()
                .stream()
                .map(record -> {
                    assertThat(record.getRecordTime()).isEqualTo(INGESTED);
                    return format.decode(record.value());
                })
                .toList();
    }

    @Test
    void everyLevelReachesItsTopicAndTheCatalogDescribesIt() {
        begin("a");
        IntStream.range(0, 20).forEach(i -> frame("a", MEASURED, i));
        end("a");

        Map<String, Long> rows = new HashMap<>();
        for (Level level : List.of(Level.L1, Level.L2, Level.L3, Level.L4)) {
            read(wire.samples(level)).forEach(sample -> rows.merge(sample.series(), 1L, Long::sum));
        }
        assertThat(rows.values()).containsExactlyInAnyOrder(20L, 20L, 1L, 1L);
        assertThat(read(wire.catalog()).stream()
                        .filter(entry -> entry.rows() != null)
                        .collect(Collectors.toMap(CatalogEntry::id, CatalogEntry::rows)))
                .isEqualTo(rows);
        assertThat(read(wire.attachments())).extracting(Attachment::sha256).containsExactly(device.sha256());
        Map<String, byte[]> changelog = driver.createOutputTopic(
                        Processors.APPLICATION + "-stages-changelog",
                        new StringDeserializer(),
                        new ByteArrayDeserializer())
                .readKeyValuesToMap();
        assertThat(changelog.keySet()).anyMatch(key -> key.contains("/qc/"));
        assertThat(changelog.keySet())
                .as("state left after the load")
                .filteredOn(key -> changelog.get(key) != null)
                .containsExactlyInAnyOrder("/offset/0", "/timestamp/0");
    }

    @Test
    void anOldLoadBesideANewOneComesOutWhole() {
        begin("old");
        begin("new");
        for (int i = 0; i < 15; i++) {
            frame("new", INGESTED.toEpochMilli(), i);
            frame("old", MEASURED, i);
        }
        end("new");
        end("old");

        assertThat(read(wire.samples(Level.L3)))
                .extracting(SampleRecord::time)
                .containsExactly(INGESTED.toEpochMilli(), MEASURED);
        assertThat(read(wire.samples(Level.L2))).hasSize(30);
    }

    @Test
    void aBadRecordIsRejectedAndStopsNothing() {
        begin("a");
        raw.pipeInput(null, new byte[] {1, 2, 3}, INGESTED);
        raw.pipeInput("mooring", null, INGESTED);
        frame("unknown load", MEASURED, 0);
        send("a", new RawBody.Frame(MEASURED, "file", 99, "packet", new byte[5]));
        frame("a", MEASURED, 0);

        assertThat(read(wire.rejected()))
                .extracting(rejection -> rejection.stray().source())
                .containsExactly("photic.raw-0", "photic.raw-0", "file", "file");
        assertThat(read(wire.samples(Level.L1))).hasSize(1);
    }
}
