package org.photic.schemas;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import org.apache.avro.Schema;

/** A schema, with the code that writes and reads its fields in order. */
record Codec<T>(Schema schema, AvroOutput.Writer<T> writer, AvroInput.Reader<T> reader) {

    static <T> Codec<T> of(String resource, AvroOutput.Writer<T> writer, AvroInput.Reader<T> reader) {
        try (InputStream text = requireNonNull(Codec.class.getResourceAsStream(resource), resource)) {
            return new Codec<>(new Schema.Parser().parse(text), writer, reader);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Reads a body that was written with this very schema. */
    T read(byte[] bytes, int offset) throws IOException {
        AvroInput in = new AvroInput(bytes, offset);
        T value = reader.read(in);
        in.expectEnd();
        return value;
    }
}
