package org.photic.app.formats;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.photic.app.formats.SimulatedLoad.PLATFORM;
import static org.photic.app.formats.SimulatedLoad.START;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.apache.avro.Schema;
import org.photic.agent.FileSearch;
import org.photic.instruments.Pipeline;
import org.photic.instruments.state.State;
import org.photic.model.Acknowledgement;
import org.photic.model.LedgerEntry;
import org.photic.model.Level;
import org.photic.model.LinkStatus;
import org.photic.model.Rejection;
import org.photic.schemas.CatalogEntry;
import org.photic.schemas.Format;
import org.photic.schemas.SampleRecord;
import org.photic.schemas.SchemaRegistry;
import org.photic.schemas.Topic;
import org.photic.schemas.Wire;
import org.photic.testkit.Outside;

/** Records of every schema as they lie in the topics, and the schemas as they lie in the registry. */
final class TopicsFixture implements Fixture {
    private static final String RECORDS = "records.gz";
    private static final String SCHEMAS = "schemas.gz";

    private static final class Topics {
        final SchemaRegistry registry = SchemaRegistry.inMemory();
        final Wire wire = new Wire(registry);
        final Map<String, byte[]> records = new LinkedHashMap<>();

        <T> void add(Format<T> format, T value) {
            records.put(format.topic().name() + "/" + records.size(), format.encode(value));
        }
    }

    private record KeptRegistry(Map<String, byte[]> schemas) implements SchemaRegistry {
        @Override
        public int register(String subject, Schema schema) {
            throw new AssertionError("Reading registers nothing");
        }

        @Override
        public Optional<Schema> byId(int id) {
            return Optional.ofNullable(schemas.get(Integer.toString(id)))
                    .map(text -> new Schema.Parser().parse(new String(text, UTF_8)));
        }
    }

    @Override
    public void write(Path folder) throws IOException {
        Topics topics = new Topics();
        addProducts(topics);
        addTheRest(topics);

        Map<String, byte[]> schemas = new TreeMap<>();
        for (byte[] record : topics.records.values()) {
            int id = ByteBuffer.wrap(record).getInt(1);
            schemas.put(
                    Integer.toString(id),
                    topics.registry.byId(id).orElseThrow().toString().getBytes(UTF_8));
        }
        assertThat(schemas.values().stream()
                        .map(text -> new String(text, UTF_8))
                        .distinct())
                .as("the schemas that have a record")
                .hasSameSizeAs(FileSearch.matching(Outside.checkout(), "schemas/src/main/resources/**/*.avsc"));
        Bundle.write(folder.resolve(SCHEMAS), schemas);
        Bundle.write(folder.resolve(RECORDS), topics.records);
        Transcript.write(
                folder, topics.records.values().stream().map(topics.wire::json).toList());
    }

    @Override
    public void check(Path folder) throws IOException {
        Wire then = new Wire(new KeptRegistry(Bundle.read(folder.resolve(SCHEMAS))));
        Wire now = Wire.inMemory();
        List<String> lines = new ArrayList<>();
        Bundle.read(folder.resolve(RECORDS)).forEach((name, record) -> {
            Topic topic = Topic.valueOf(name.substring(0, name.indexOf('/')));
            lines.add(now.json(formatOf(now, topic).encode(formatOf(then, topic).decode(record))));
        });
        Transcript.check(folder, lines);
    }

    private static void addProducts(Topics topics) {
        Made made = new Made();
        SimulatedLoad.of("eco").forEach(new Pipeline(State.inMemory(), made)::accept);
        Map<Level, Made.Row> lastOfEachLevel = new TreeMap<>();
        made.rows.stream()
                .filter(row -> row.series().origin().instrument().equals("eco"))
                .forEach(row -> lastOfEachLevel.put(row.series().product().level(), row));
        lastOfEachLevel.forEach((level, row) ->
                topics.add(topics.wire.samples(level), SampleRecord.of(row.series(), row.row(), row.sample())));
        Made.Row last = lastOfEachLevel.get(Level.L2);
        topics.add(
                topics.wire.catalog(),
                CatalogEntry.of(lastOfEachLevel.get(Level.L1).series(), null));
        topics.add(topics.wire.catalog(), CatalogEntry.of(last.series(), last.row() + 1));
        last.series().product().files().forEach(file -> topics.add(topics.wire.attachments(), file));
    }

    private static void addTheRest(Topics topics) {
        Wire wire = topics.wire;
        Records.raw().forEach(record -> topics.add(wire.raw(), record));
        Records.events().forEach(event -> topics.add(wire.qc(), event));
        topics.add(wire.rejected(), new Rejection(PLATFORM, "eco", Records.STRAY));
        topics.add(wire.ledger(), new LedgerEntry.LoadProgress(PLATFORM, "load", 7, true));
        topics.add(wire.ledger(), new LedgerEntry.SpoolProgress("spool", 3, 4));
        topics.add(
                wire.ledger(),
                new LedgerEntry.FileProgress(PLATFORM, "eco", "a.log", 9, "ab12", "load", 1, 3, 2, true));
        topics.add(wire.acknowledgements(), new Acknowledgement(PLATFORM, "eco", "alarm", START, "watch", "Seen"));
        topics.add(
                wire.status(),
                new LinkStatus(
                        PLATFORM,
                        "eco",
                        "eco",
                        "udp 4001",
                        LinkStatus.State.SILENT,
                        "Simulated",
                        START,
                        2,
                        new LinkStatus.Traffic(3, 4, START - 1),
                        new LinkStatus.SpoolUse(6, 7)));
    }

    @SuppressWarnings("unchecked") // A value goes only from a topic's format to the same topic's.
    private static Format<Object> formatOf(Wire wire, Topic topic) {
        List<Format<?>> formats = new ArrayList<>(List.of(
                wire.raw(),
                wire.qc(),
                wire.catalog(),
                wire.attachments(),
                wire.rejected(),
                wire.ledger(),
                wire.status(),
                wire.acknowledgements()));
        Stream.of(Level.values()).forEach(level -> formats.add(wire.samples(level)));
        return (Format<Object>) formats.stream()
                .filter(format -> format.topic() == topic)
                .findFirst()
                .orElseThrow();
    }
}
