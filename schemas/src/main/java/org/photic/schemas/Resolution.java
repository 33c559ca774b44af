package org.photic.schemas;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.LinkedHashMap;
import org.apache.avro.Schema;
import org.apache.avro.generic.GenericData;
import org.apache.avro.generic.GenericDatumReader;
import org.apache.avro.generic.GenericDatumWriter;
import org.apache.avro.io.BinaryEncoder;
import org.apache.avro.io.DecoderFactory;
import org.apache.avro.io.EncoderFactory;

/** Rewrites bodies from an older or newer schema to ours by Avro's rules, so that a codec knows one layout only. */
final class Resolution {
    private final Schema theirs;
    private final GenericDatumReader<Object> reader;
    private final GenericDatumWriter<Object> writer;

    Resolution(Schema theirs, Schema ours) {
        if (!theirs.getName().equals(ours.getName())) {
            throw new UndecodableException(
                    "The record's type is " + theirs.getName() + ", where " + ours.getName() + " belongs.");
        }
        this.theirs = theirs;
        GenericData model = new GenericData().setFastReaderEnabled(false); // The fast reader would not call newMap.
        reader = new GenericDatumReader<>(theirs, ours, model) {
            @Override
            protected Object newMap(Object old, int size) {
                return new LinkedHashMap<>(); // Attributes keep their order.
            }
        };
        writer = new GenericDatumWriter<>(ours, model);
    }

    byte[] rewrite(byte[] bytes, int offset) throws IOException {
        AvroInput in = new AvroInput(bytes, offset);
        in.check(theirs);
        in.expectEnd();
        Object value =
                reader.read(null, DecoderFactory.get().binaryDecoder(bytes, offset, bytes.length - offset, null));
        ByteArrayOutputStream body = new ByteArrayOutputStream(bytes.length);
        BinaryEncoder encoder = EncoderFactory.get().binaryEncoder(body, null);
        writer.write(value, encoder);
        encoder.flush();
        return body.toByteArray();
    }
}
