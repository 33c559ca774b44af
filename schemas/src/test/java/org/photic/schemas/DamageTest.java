package org.photic.schemas;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Random;
import org.apache.avro.Schema;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.photic.model.LedgerEntry;
import org.photic.model.Level;
import org.photic.model.QcEvent;
import org.photic.model.Rejection;

class DamageTest {
    private final SchemaRegistry registry = SchemaRegistry.inMemory();
    private final Wire wire = new Wire(registry);

    private record Case(Format<?> format, byte[] record) {}

    @ParameterizedTest
    @CsvSource({
        ", has no value",
        "'', does not start with a zero byte",
        "7b2261223a317d, does not start with a zero byte",
        "0000000063, has no Avro schema of that id",
        "0000000001feffffff0f, claims a length of 2147483647 where 0 bytes are left",
        "00000000010000000000020080a8d6b907, claims a length of 1000000000",
        "000000000100000000000000ff, 1 bytes follow its last field",
        "00000000010000, ends too soon"
    })
    void saysWhatIsWrongWithARecord(String hex, String fault) {
        wire.samples(Level.L1).register();
        byte[] record = hex == null ? null : HexFormat.of().parseHex(hex);

        assertThatThrownBy(() -> wire.samples(Level.L1).decode(record))
                .isInstanceOf(UndecodableException.class)
                .hasMessageContaining(fault);
        assertThatThrownBy(() -> wire.json(record)).isInstanceOf(UndecodableException.class);
    }

    @Test
    void aRecordOfAnotherTopicIsUndecodable() {
        byte[] attachment = wire.attachments().encode(Examples.FILE);

        assertThatThrownBy(() -> wire.raw().decode(attachment))
                .isInstanceOf(UndecodableException.class)
                .hasMessage("The record's type is Attachment, where RawRecord belongs.");
    }

    @Test
    void everyTruncationIsUndecodable() {
        for (Case whole : cases()) {
            for (int length = 0; length < whole.record().length; length++) {
                byte[] part = Arrays.copyOf(whole.record(), length);
                assertThatThrownBy(() -> whole.format().decode(part)).isInstanceOf(UndecodableException.class);
            }
        }
    }

    @Test
    void noDamageThrowsAnythingElse() {
        Random random = new Random(1);
        int refused = 0;
        for (Case whole : cases()) {
            for (int trial = 0; trial < 500; trial++) {
                byte[] damaged = whole.record().clone();
                int start = Envelope.BODY_OFFSET + random.nextInt(damaged.length - Envelope.BODY_OFFSET);
                int end = Math.min(damaged.length, start + 1 + random.nextInt(10));
                for (int i = start; i < end; i++) {
                    damaged[i] = (byte) random.nextInt();
                }
                refused += isRefused(() -> whole.format().decode(damaged)) ? 1 : 0;
                refused += isRefused(() -> wire.json(damaged)) ? 1 : 0;
            }
        }
        assertThat(refused).isPositive();
    }

    private static boolean isRefused(Runnable reading) {
        try {
            reading.run();
            return false;
        } catch (UndecodableException e) {
            return true;
        }
    }

    /** Each record twice: under our schema, and under one that must be resolved. */
    private List<Case> cases() {
        List<Case> cases = new ArrayList<>();
        Examples.bodies().forEach(body -> add(cases, wire.raw(), Examples.raw(body)));
        add(cases, wire.samples(Level.L2), SampleRecord.of(Examples.SERIES, 4, Examples.sample()));
        add(cases, wire.catalog(), CatalogEntry.of(Examples.SERIES, 12L));
        add(cases, wire.rejected(), new Rejection("shelf", "acs", Examples.STRAY));
        add(cases, wire.ledger(), new LedgerEntry.LoadProgress("shelf", "l", 7, true));
        add(cases, wire.qc(), new QcEvent("shelf", "acs", 5, new QcEvent.Notice("No CTD")));
        return cases;
    }

    private <T> void add(List<Case> cases, Format<T> format, T value) {
        byte[] record = format.encode(value);
        Schema other = new Schema.Parser()
                .parse(registry.byId(format.register()).orElseThrow().toString());
        other.addProp("edition", "other");
        byte[] foreign = ByteBuffer.wrap(record.clone())
                .putInt(1, registry.register("s", other))
                .array();
        assertThat(format.encode(format.decode(foreign))).isEqualTo(record);
        cases.add(new Case(format, record));
        cases.add(new Case(format, foreign));
    }
}
