package org.photic.agent.spool;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInput;
import java.io.DataInputStream;
import java.io.DataOutput;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.HashMap;
import java.util.Map;
import java.util.zip.CRC32C;
import org.photic.instruments.state.Codec;
import org.photic.model.QcEvent;
import org.photic.model.RawRecord;
import org.photic.schemas.OfflineFormat;

/**
 * The bytes of a segment: its magic, then entries. An entry is a marker, a length, a CRC-32C and a body. The first body
 * holds the Avro schemas and all notes so far, and each later one a batch.
 */
final class SegmentFormat {
    /** Its last digit is the format's version. */
    static final String MAGIC = "PHOTIC-SPOOL-1\n";

    static final int MARKER = 0xF07C5B01;
    static final int ENTRY_HEADER_BYTES = 12;

    /** Far above any batch: the largest holds one calibration file, or the notes of years of watched files. */
    static final int MAX_BODY_BYTES = 16 << 20;

    private final OfflineFormat.Reader<RawRecord> records;
    private final OfflineFormat.Reader<QcEvent> events;
    private final Map<String, String> notes = new HashMap<>();

    private interface Body {
        void write(DataOutput out) throws IOException;
    }

    /** Takes a segment's first body. */
    SegmentFormat(byte[] head) throws IOException {
        DataInput in = new DataInputStream(new ByteArrayInputStream(head));
        records = OfflineFormat.RAW.readerOf(Codec.STRING.read(in));
        events = OfflineFormat.QC.readerOf(Codec.STRING.read(in));
        readNotes(in, notes);
    }

    /** The notes from before the segment. */
    Map<String, String> notes() {
        return notes;
    }

    Batch read(byte[] body) throws IOException {
        DataInput in = new DataInputStream(new ByteArrayInputStream(body));
        Batch batch = new Batch();
        for (int left = in.readInt(); left > 0; left--) {
            batch.records().add(records.read(Codec.BYTES.read(in)));
        }
        for (int left = in.readInt(); left > 0; left--) {
            batch.events().add(events.read(Codec.BYTES.read(in)));
        }
        readNotes(in, batch.notes());
        return batch;
    }

    static byte[] head(Map<String, String> notes) throws IOException {
        return entry(out -> {
            Codec.STRING.write(out, OfflineFormat.RAW.schema());
            Codec.STRING.write(out, OfflineFormat.QC.schema());
            writeNotes(out, notes);
        });
    }

    static byte[] entryOf(Batch batch) throws IOException {
        return entry(out -> {
            out.writeInt(batch.records().size());
            for (RawRecord record : batch.records()) {
                Codec.BYTES.write(out, OfflineFormat.RAW.encode(record));
            }
            out.writeInt(batch.events().size());
            for (QcEvent event : batch.events()) {
                Codec.BYTES.write(out, OfflineFormat.QC.encode(event));
            }
            writeNotes(out, batch.notes());
        });
    }

    static int checksum(byte[] bytes, int from) {
        CRC32C sum = new CRC32C();
        sum.update(bytes, from, bytes.length - from);
        return (int) sum.getValue();
    }

    private static byte[] entry(Body body) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream(1024);
        bytes.write(new byte[ENTRY_HEADER_BYTES]);
        body.write(new DataOutputStream(bytes));
        byte[] entry = bytes.toByteArray();
        int length = entry.length - ENTRY_HEADER_BYTES;
        if (length > MAX_BODY_BYTES) {
            throw new IOException("an entry of " + length + " bytes is too large");
        }
        ByteBuffer.wrap(entry).putInt(MARKER).putInt(length).putInt(checksum(entry, ENTRY_HEADER_BYTES));
        return entry;
    }

    private static void writeNotes(DataOutput out, Map<String, String> notes) throws IOException {
        out.writeInt(notes.size());
        for (Map.Entry<String, String> note : notes.entrySet()) {
            out.writeUTF(note.getKey());
            out.writeUTF(note.getValue());
        }
    }

    private static void readNotes(DataInput in, Map<String, String> notes) throws IOException {
        for (int left = in.readInt(); left > 0; left--) {
            notes.put(in.readUTF(), in.readUTF());
        }
    }
}
