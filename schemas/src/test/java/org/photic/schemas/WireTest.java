package org.photic.schemas;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.photic.schemas.Examples.SERIES;
import static org.photic.schemas.Examples.TIME;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import org.apache.avro.Schema;
import org.apache.avro.generic.GenericDatumReader;
import org.apache.avro.io.DecoderFactory;
import org.junit.jupiter.api.Test;
import org.photic.model.Acknowledgement;
import org.photic.model.LedgerEntry;
import org.photic.model.Level;
import org.photic.model.LinkStatus;
import org.photic.model.Product;
import org.photic.model.QcEvent;
import org.photic.model.QcEvent.Alarm;
import org.photic.model.RawBody;
import org.photic.model.RawBody.Mark;
import org.photic.model.RawRecord;
import org.photic.model.Rejection;
import org.photic.model.Sample;
import org.photic.model.Series;
import org.photic.model.Variable;

class WireTest {
    private final SchemaRegistry registry = SchemaRegistry.inMemory();
    private final Wire wire = new Wire(registry);

    @Test
    void writesAZeroTheSchemaIdAndThePlainAvroBody() {
        registry.register("other", Schema.create(Schema.Type.INT));
        SampleRecord sample = new SampleRecord("p", "i", "s", 1, -1, Map.of("x", new double[] {1.5}), Map.of());

        assertThat(HexFormat.of().formatHex(wire.samples(Level.L1).encode(sample)))
                .isEqualTo("00" + "00000002" + "027002690273" + "0201" + "02027802000000000000f83f0000" + "00");
    }

    @Test
    void rawRecordsOfEveryKindSurvive() throws IOException {
        List<String> bodies = new ArrayList<>();
        for (RawBody body : Examples.bodies()) {
            String fields = fieldsOf(wire.raw(), Examples.raw(body));
            assertThat(fields).startsWith("{platform: shelf, load: load-1, instrument: acs, context: true, body: ");
            bodies.add(fields.substring(fields.indexOf("body: ") + 6, fields.length() - 1));
        }
        assertThat(bodies)
                .containsExactly(
                        "{time: 1397773654250, source: a.log, offset: 9, format: packet, bytes: ÿ\\u0000}",
                        "{source: a.log, offset: 700, bytes: \\u0001\\u0002, reason: bad checksum, damage: true}",
                        "{kind: SOURCE_END, time: 1397773654250}",
                        "{type: ac-s, latitude: 44.5, longitude: NaN, settings: {scatter: flat}, files: ["
                                + "{role: calibration, name: acs.dev, sha256: ab12, from: 0}, "
                                + "{role: ts, name: t, sha256: cd, from: null}], revision: 2,"
                                + " alarms: {failed_share: 0.5, rejected_share: 0.25, window: 7, partner_gap: 8}}",
                        "{name: acs.dev, sha256: ab12, bytes: Aÿ}");
    }

    @Test
    void rejectionsAreFlat() throws IOException {
        assertThat(fieldsOf(wire.rejected(), new Rejection("shelf", "acs", Examples.STRAY)))
                .isEqualTo("{platform: shelf, instrument: acs, source: a.log, offset: 700, reason: bad checksum,"
                        + " damage: true, bytes: \\u0001\\u0002}");
    }

    @Test
    void attachmentsSurvive() throws IOException {
        assertThat(fieldsOf(wire.attachments(), Examples.FILE)).isEqualTo("{name: acs.dev, sha256: ab12, bytes: Aÿ}");
    }

    @Test
    void eventsSurvive() throws IOException {
        QcEvent.Detail change = new QcEvent.FlagChange("s1", "a_qc", (byte) 1, (byte) 4, List.of("spike", "gap"));
        assertThat(fieldsOf(wire.qc(), new QcEvent("shelf", "acs", 5, change)))
                .isEqualTo("{platform: shelf, instrument: acs, time: 5,"
                        + " detail: {series: s1, flags: a_qc, from: 1, to: 4, tests: [spike, gap]}}");
        assertThat(fieldsOf(wire.qc(), new QcEvent("shelf", "acs", 5, new QcEvent.Notice("No CTD"))))
                .endsWith("detail: {text: No CTD}}");
    }

    @Test
    void alarmsSurvive() throws IOException {
        QcEvent.Detail alarm = new Alarm("a1", Alarm.Kind.SPOOL_FULL, Alarm.Severity.CRITICAL, true, "Full");
        assertThat(fieldsOf(wire.qc(), new QcEvent("shelf", "", 5, alarm)))
                .endsWith("detail: {id: a1, kind: SPOOL_FULL, severity: CRITICAL, raised: true, text: Full}}");
    }

    @Test
    void linkStatusesSurvive() throws IOException {
        LinkStatus status = new LinkStatus(
                "shelf",
                "acs",
                "ac-s",
                "udp 9",
                LinkStatus.State.SILENT,
                "Quiet",
                1,
                2,
                new LinkStatus.Traffic(3, 4, 5L),
                new LinkStatus.SpoolUse(6, 7));
        assertThat(fieldsOf(wire.status(), status))
                .isEqualTo(
                        "{platform: shelf, instrument: acs, type: ac-s, link: udp 9, state: SILENT, text: Quiet, time: 1,"
                                + " heartbeat: 2, frames: 3, rejected: 4, last_frame: 5, spool_bytes: 6, spool_limit: 7}");
    }

    @Test
    void acknowledgementsSurvive() throws IOException {
        assertThat(fieldsOf(wire.acknowledgements(), new Acknowledgement("shelf", "acs", "a1", 5, "watch", "Seen")))
                .isEqualTo("{platform: shelf, instrument: acs, alarm: a1, time: 5, by: watch, comment: Seen}");
    }

    @Test
    void ledgerEntriesSurvive() throws IOException {
        assertThat(fieldsOf(wire.ledger(), new LedgerEntry.LoadProgress("shelf", "l", 7, true)))
                .isEqualTo("{platform: shelf, progress: {load: l, records: 7, ended: true}}");
        assertThat(fieldsOf(wire.ledger(), new LedgerEntry.SpoolProgress("s", 3, 4)))
                .endsWith("progress: {spool: s, segment: 3, offset: 4}}");
        assertThat(fieldsOf(
                        wire.ledger(), new LedgerEntry.FileProgress("shelf", "acs", "a", 9, "h", "l", 1, 3, 2, true)))
                .isEqualTo("{platform: shelf, progress: {instrument: acs, name: a, size: 9, sha256: h, load: l,"
                        + " before: 1, published: 3, through_last_frame: 2, whole: true}}");
    }

    @Test
    void theCatalogHoldsTheWholeSeriesButForItsFilesBytes() throws IOException {
        assertThat(fieldsOf(wire.catalog(), CatalogEntry.of(SERIES, 12L)))
                .startsWith(
                        "{id: s1, platform: shelf, instrument: acs, type: ac-s, latitude: 44.5, longitude: -124.25,"
                                + " settings: {scatter: flat}, software: Photic 1, revision: 3, recipe: [], level: L2,"
                                + " part: down, dimension: DEPTH, axes: [{name: wavelength_a, description: Wavelength, wavelengths: [400.5,")
                .contains("{name: depth, role: MEASUREMENT, scope: SERIES, axis: null,")
                .contains("meanings: [{code: -1, meaning: x}, {code: 1, meaning: pass}]")
                .endsWith("files: [{name: acs.dev, sha256: ab12}], rows: 12}");

        CatalogEntry open = wire.catalog().decode(wire.catalog().encode(CatalogEntry.of(SERIES, null)));
        Series series = open.toSeries(Map.of("ab12", Examples.FILE.bytes())::get);

        assertThat(open.rows()).isNull();
        assertThat(open.attachmentKeys()).containsExactly("ab12");
        assertThat(series).usingRecursiveComparison().isEqualTo(SERIES);
        assertThat(series.product().attributes().keySet()).containsExactly("title", "b", "a");
    }

    @Test
    void aSampleComesBackIntoItsSlots() {
        Format<SampleRecord> format = wire.samples(Level.L2);
        SampleRecord record = format.decode(format.encode(SampleRecord.of(SERIES, 4, Examples.sample())));

        assertThat(record.toSample(SERIES.product()))
                .usingRecursiveComparison()
                .withComparatorForType(Double::compare, Double.class)
                .isEqualTo(Examples.sample());
    }

    @Test
    void theEncoderOfASeriesGivesTheBytesOfItsFormat() {
        SampleEncoder encoder = wire.encoderOf(SERIES);
        for (Sample sample : List.of(Examples.sample(), SERIES.product().newSample(-1), Examples.sample())) {
            for (long row : new long[] {0, 64, Long.MAX_VALUE}) {
                assertThat(encoder.encode(row, sample))
                        .isEqualTo(wire.samples(SERIES.product().level()).encode(SampleRecord.of(SERIES, row, sample)));
            }
        }
    }

    @Test
    void aSampleThatDoesNotFitItsProductIsRefused() {
        SampleRecord narrow = new SampleRecord("p", "i", "s1", 4, 0, Map.of("absorption", new double[1]), Map.of());
        SampleRecord foreign = new SampleRecord("p", "i", "s1", 4, 0, Map.of(), Map.of("depth", new byte[1]));

        assertThatThrownBy(() -> narrow.toSample(SERIES.product()))
                .isInstanceOf(UndecodableException.class)
                .hasMessage("Row 4 of series s1 has 1 numbers for absorption, but its product declares 2.");
        assertThatThrownBy(() -> foreign.toSample(SERIES.product()))
                .hasMessage("Row 4 of series s1 holds depth, which its product does not declare.");
    }

    @Test
    void jsonIsPlain() {
        assertThat(wire.json(wire.samples(Level.L2).encode(SampleRecord.of(SERIES, 4, Examples.sample()))))
                .isEqualTo("""
                        {"platform":"shelf","instrument":"acs","series":"s1","row":4,"time":"2014-04-17T22:27:34.250Z",\
                        "values":{"absorption":[1.5,null]},"flags":{"absorption_qc":[1,9]}}""");
        assertThat(wire.json(wire.raw().encode(Examples.raw(Examples.FILE))))
                .endsWith("\"body\":{\"name\":\"acs.dev\",\"sha256\":\"ab12\",\"bytes\":\"41ff\"}}");
        assertThat(wire.json(wire.catalog().encode(CatalogEntry.of(SERIES, null))))
                .hasLineCount(1);
    }

    @Test
    void unboundedTimesTravelAsDatesThatEveryLanguageHolds() {
        Map.of(Long.MAX_VALUE, "9999-12-31T23:59:59.999Z", Long.MIN_VALUE, "0001-01-01T00:00:00.000Z")
                .forEach((time, shown) -> {
                    RawRecord end = Examples.raw(new Mark(Mark.Kind.LOAD_END, time));
                    assertThat(wire.json(wire.raw().encode(end))).contains(shown);
                    assertThat(wire.raw().decode(wire.raw().encode(end))).isEqualTo(end);
                });
    }

    @Test
    void schemasListTheSymbolsOfTheModelsEnumsInOrder() {
        Schema entry = CatalogCodec.CODEC.schema();
        Schema variable = entry.getField("variables").schema().getElementType();
        Schema mark =
                RawCodec.CODEC.schema().getField("body").schema().getTypes().get(2);

        assertSymbols(entry.getField("level"), Level.values());
        assertSymbols(entry.getField("dimension"), Product.Dimension.values());
        assertSymbols(variable.getField("role"), Variable.Role.values());
        assertSymbols(variable.getField("scope"), Variable.Scope.values());
        assertSymbols(mark.getField("kind"), Mark.Kind.values());
        Schema alarm = QcEventCodec.CODEC
                .schema()
                .getField("detail")
                .schema()
                .getTypes()
                .get(2);
        assertSymbols(alarm.getField("kind"), Alarm.Kind.values());
        assertSymbols(alarm.getField("severity"), Alarm.Severity.values());
        assertSymbols(LinkStatusCodec.CODEC.schema().getField("state"), LinkStatus.State.values());
    }

    @Test
    void wiresWithoutAServerReadEachOther() {
        QcEvent event = new QcEvent("shelf", "acs", TIME, new QcEvent.Notice("No CTD"));

        assertThat(Wire.inMemory().qc().decode(Wire.inMemory().qc().encode(event)))
                .isEqualTo(event);
    }

    @Test
    void topicsAreFoundByFullOrShortName() {
        assertThat(Topic.named("photic.l2")).contains(Topic.L2);
        assertThat(Topic.named("rejected")).contains(Topic.REJECTED);
        assertThat(Topic.named("photic.l5")).isEmpty();
    }

    private static void assertSymbols(Schema.Field field, Enum<?>[] constants) {
        assertThat(field.schema().getEnumSymbols())
                .isEqualTo(Arrays.stream(constants).map(Enum::name).toList());
    }

    /** Checks that a value survives our codec, and gives its fields as Avro's own reader sees them, unquoted. */
    private <T> String fieldsOf(Format<T> format, T value) throws IOException {
        byte[] record = format.encode(value);
        assertThat(format.decode(record))
                .usingRecursiveComparison()
                .withComparatorForType(Double::compare, Double.class)
                .isEqualTo(value);
        Schema schema = registry.byId(ByteBuffer.wrap(record).getInt(1)).orElseThrow();
        return new GenericDatumReader<>(schema)
                .read(null, DecoderFactory.get().binaryDecoder(record, 5, record.length - 5, null))
                .toString()
                .replace("\"", "");
    }
}
