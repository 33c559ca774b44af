package org.photic.schemas;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.apache.avro.Schema;
import org.apache.avro.generic.GenericDatumReader;
import org.apache.avro.generic.GenericDatumWriter;
import org.apache.avro.io.BinaryEncoder;
import org.apache.avro.io.DecoderFactory;
import org.apache.avro.io.EncoderFactory;
import org.junit.jupiter.api.Test;
import org.photic.model.Level;
import org.photic.model.QcEvent;
import org.photic.model.Series;

/** Records that other versions of Photic wrote, made here with Avro's own writer. */
class EvolutionTest {
    private final SchemaRegistry registry = SchemaRegistry.inMemory();
    private final Wire wire = new Wire(registry);

    @Test
    void aNewerWritersExtraFieldIsSkippedAndItsOrderOfFieldsDoesNotMatter() throws IOException {
        byte[] record = written("""
                {"type": "record", "name": "Sample", "namespace": "org.photic", "fields": [
                  {"name": "row", "type": "int"}, {"name": "extra", "type": "string"}, {"name": "time", "type": "long"},
                  {"name": "platform", "type": "string"}, {"name": "instrument", "type": "string"},
                  {"name": "series", "type": "string"},
                  {"name": "values", "type": {"type": "map", "values": {"type": "array", "items": "float"}}},
                  {"name": "flags", "type": {"type": "map", "values": "bytes"}}]}""", """
                {"row": 4, "extra": "x", "time": 9, "platform": "p", "instrument": "i", "series": "s",
                 "values": {"a": [1.5, 2]}, "flags": {"a_qc": "\\u0001\\u0004"}}""");

        assertThat(wire.samples(Level.L2).decode(record))
                .usingRecursiveComparison()
                .isEqualTo(new SampleRecord(
                        "p", "i", "s", 4, 9, Map.of("a", new double[] {1.5, 2}), Map.of("a_qc", new byte[] {1, 4})));
        assertThat(wire.json(record)).contains("\"extra\":\"x\"");
    }

    @Test
    void anOlderWritersMissingFieldTakesItsDefaultAndAttributesKeepTheirOrder() {
        Schema ours = CatalogCodec.CODEC.schema();
        List<Schema.Field> allButRows = ours.getFields().stream()
                .filter(field -> !field.name().equals("rows"))
                .map(field -> new Schema.Field(field, field.schema()))
                .toList();
        int older = registry.register("s", Schema.createRecord(ours.getName(), null, "org.photic", false, allButRows));
        byte[] current = wire.catalog().encode(CatalogEntry.of(Examples.SERIES, 12L));
        // The last two bytes are the rows: a union's branch and a small long.
        byte[] record = ByteBuffer.wrap(Arrays.copyOf(current, current.length - 2))
                .putInt(1, older)
                .array();

        CatalogEntry entry = wire.catalog().decode(record);
        Series series = entry.toSeries(sha256 -> Examples.FILE.bytes());

        assertThat(entry.rows()).isNull();
        assertThat(series).usingRecursiveComparison().isEqualTo(Examples.SERIES);
        assertThat(series.product().attributes().keySet()).containsExactly("title", "b", "a");
    }

    @Test
    void aNewerKindOfEventCostsOnlyTheRecordsOfThatKind() throws IOException {
        String newer = """
                {"type": "record", "name": "QcEvent", "namespace": "org.photic", "fields": [
                  {"name": "platform", "type": "string"}, {"name": "instrument", "type": "string"},
                  {"name": "time", "type": "long"},
                  {"name": "detail", "type": [
                    {"type": "record", "name": "Notice", "fields": [{"name": "text", "type": "string"}]},
                    {"type": "record", "name": "Unheard", "fields": [{"name": "of", "type": "int"}]}]}]}""";
        String start = "{\"platform\": \"p\", \"instrument\": \"i\", \"time\": 9, \"detail\": ";
        byte[] notice = written(newer, start + "{\"org.photic.Notice\": {\"text\": \"No CTD\"}}}");
        byte[] unheard = written(newer, start + "{\"org.photic.Unheard\": {\"of\": 1}}}");

        assertThatThrownBy(() -> wire.qc().decode(unheard)).isInstanceOf(UndecodableException.class);
        assertThat(wire.qc().decode(notice)).isEqualTo(new QcEvent("p", "i", 9, new QcEvent.Notice("No CTD")));
    }

    private byte[] written(String schemaText, String json) throws IOException {
        Schema schema = new Schema.Parser().parse(schemaText);
        Object value =
                new GenericDatumReader<>(schema).read(null, DecoderFactory.get().jsonDecoder(schema, json));
        ByteArrayOutputStream record = new ByteArrayOutputStream();
        record.write(Envelope.header(registry.register("s", schema)));
        BinaryEncoder encoder = EncoderFactory.get().directBinaryEncoder(record, null);
        new GenericDatumWriter<>(schema).write(value, encoder);
        return record.toByteArray();
    }
}
