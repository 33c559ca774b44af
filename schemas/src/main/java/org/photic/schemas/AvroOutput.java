package org.photic.schemas;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Collection;
import java.util.Map;
import org.apache.avro.io.BinaryEncoder;
import org.apache.avro.io.EncoderFactory;
import org.jspecify.annotations.Nullable;

/** Writes Avro's binary encoding, a whole value a call, into a buffer that serves one record after another. */
final class AvroOutput {
    private final ByteArrayOutputStream buffer = new ByteArrayOutputStream();
    private final BinaryEncoder encoder = EncoderFactory.get().binaryEncoder(buffer, null);

    /** Writes one value. */
    interface Writer<T> {
        void write(T value, AvroOutput out) throws IOException;
    }

    /** The header, followed by the value. */
    <T> byte[] encode(byte[] header, T value, Writer<T> writer) {
        try {
            encoder.flush(); // A writer that threw has left bytes in it.
            buffer.reset();
            encoder.writeFixed(header);
            writer.write(value, this);
            encoder.flush();
            return buffer.toByteArray();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    void writeBoolean(boolean value) throws IOException {
        encoder.writeBoolean(value);
    }

    void writeInt(int value) throws IOException {
        encoder.writeInt(value);
    }

    void writeLong(long value) throws IOException {
        encoder.writeLong(value);
    }

    void writeDouble(double value) throws IOException {
        encoder.writeDouble(value);
    }

    void writeString(String value) throws IOException {
        encoder.writeString(value);
    }

    void writeBytes(byte[] value) throws IOException {
        encoder.writeBytes(value);
    }

    @SuppressWarnings("EnumOrdinal") // A test holds each schema's symbols to the order of its enum.
    void writeEnum(Enum<?> value) throws IOException {
        encoder.writeEnum(value.ordinal());
    }

    /** Says which branch of a union follows. */
    void writeBranch(int index) throws IOException {
        encoder.writeIndex(index);
    }

    /** Writes a union of null and one other type. */
    <T> void writeOptional(@Nullable T value, Writer<T> writer) throws IOException {
        encoder.writeIndex(value == null ? 0 : 1);
        if (value != null) {
            writer.write(value, this);
        }
    }

    void writeDoubles(double[] values) throws IOException {
        encoder.writeArrayStart();
        encoder.setItemCount(values.length);
        for (double value : values) {
            encoder.startItem();
            encoder.writeDouble(value);
        }
        encoder.writeArrayEnd();
    }

    <T> void writeArray(Collection<T> items, Writer<T> writer) throws IOException {
        encoder.writeArrayStart();
        encoder.setItemCount(items.size());
        for (T item : items) {
            encoder.startItem();
            writer.write(item, this);
        }
        encoder.writeArrayEnd();
    }

    <T> void writeMap(Map<String, T> entries, Writer<T> writer) throws IOException {
        encoder.writeMapStart();
        encoder.setItemCount(entries.size());
        for (Map.Entry<String, T> entry : entries.entrySet()) {
            encoder.startItem();
            encoder.writeString(entry.getKey());
            writer.write(entry.getValue(), this);
        }
        encoder.writeMapEnd();
    }

    void writeStringMap(Map<String, String> entries) throws IOException {
        writeMap(entries, (value, out) -> out.writeString(value));
    }
}
