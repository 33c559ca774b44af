package org.photic.schemas;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.apache.avro.Schema;
import org.apache.avro.io.BinaryDecoder;
import org.apache.avro.io.DecoderFactory;
import org.jspecify.annotations.Nullable;

/**
 * Reads Avro's binary encoding, a whole value a call. Every length is held against the bytes that are left before
 * anything is allocated, so damage costs an {@link IOException} and never the heap.
 */
final class AvroInput {
    /** Far deeper than any of our schemas, and far short of what overflows the stack. */
    private static final int MAX_DEPTH = 64;

    private static final double[] NO_DOUBLES = {};

    private final byte[] bytes;
    private final BinaryDecoder decoder;

    /** Reads one value. */
    interface Reader<T> {
        T read(AvroInput in) throws IOException;
    }

    /** Deals with one item of an array or map. */
    interface Item {
        void read() throws IOException;
    }

    AvroInput(byte[] bytes, int offset) {
        this.bytes = bytes;
        decoder = DecoderFactory.get().binaryDecoder(bytes, offset, bytes.length - offset, null);
    }

    boolean readBoolean() throws IOException {
        return decoder.readBoolean();
    }

    int readInt() throws IOException {
        return decoder.readInt();
    }

    /** Reads an int that holds a flag or state. */
    byte readCode() throws IOException {
        int code = decoder.readInt();
        if (code != (byte) code) {
            throw new IOException("the code " + code + " does not fit a byte");
        }
        return (byte) code;
    }

    long readLong() throws IOException {
        return decoder.readLong();
    }

    float readFloat() throws IOException {
        return decoder.readFloat();
    }

    double readDouble() throws IOException {
        return decoder.readDouble();
    }

    String readString() throws IOException {
        return new String(readBytes(), UTF_8);
    }

    /** For a word or phrase that many records have, and that is kept: all then share one copy. */
    String readCommonString() throws IOException {
        return readString().intern();
    }

    Map<String, String> readCommonStringMap() throws IOException {
        Map<String, String> entries = new LinkedHashMap<>();
        forEachItem(() -> entries.put(readCommonString(), readCommonString()));
        return Collections.unmodifiableMap(entries);
    }

    byte[] readBytes() throws IOException {
        return readFixed(decoder.readLong());
    }

    byte[] readFixed(long length) throws IOException {
        byte[] fixed = new byte[fitting(length, 1)];
        decoder.readFixed(fixed);
        return fixed;
    }

    /** Reads which of a union's branches follows, or which of an enum's symbols is meant. */
    int readChoice(int choices) throws IOException {
        int index = decoder.readIndex();
        if (index < 0 || index >= choices) {
            throw new IOException("it picks choice " + index + " of " + choices);
        }
        return index;
    }

    <T> T readOneOf(List<T> choices) throws IOException {
        return choices.get(readChoice(choices.size()));
    }

    <E extends Enum<E>> E readEnum(E[] symbols) throws IOException {
        return symbols[readChoice(symbols.length)];
    }

    /** Reads a union of null and one other type. */
    <T> @Nullable T readOptional(Reader<T> reader) throws IOException {
        return readChoice(2) == 0 ? null : reader.read(this);
    }

    double[] readDoubles() throws IOException {
        double[] values = NO_DOUBLES;
        for (long count = decoder.readArrayStart(); count != 0; count = decoder.arrayNext()) {
            int start = values.length;
            values = Arrays.copyOf(values, start + fitting(count, Double.BYTES));
            if (count == 1) {
                values[start] = decoder.readDouble();
            } else {
                // Avro's doubles are little-endian, and nothing stands between the items of a block.
                int length = (int) count * Double.BYTES;
                ByteBuffer.wrap(bytes, bytes.length - remaining(), length)
                        .order(ByteOrder.LITTLE_ENDIAN)
                        .asDoubleBuffer()
                        .get(values, start, (int) count);
                decoder.skipFixed(length);
            }
        }
        return values;
    }

    <T> List<T> readArray(Reader<T> reader) throws IOException {
        List<T> items = new ArrayList<>();
        forEachItem(() -> items.add(reader.read(this)));
        return Collections.unmodifiableList(items);
    }

    /** The entries keep the order in which they were written. */
    <T> Map<String, T> readMap(Reader<T> reader) throws IOException {
        Map<String, T> entries = new LinkedHashMap<>();
        forEachItem(() -> entries.put(readString(), reader.read(this)));
        return Collections.unmodifiableMap(entries);
    }

    SortedMap<String, String> readSortedStringMap() throws IOException {
        return Collections.unmodifiableSortedMap(new TreeMap<>(readCommonStringMap()));
    }

    /** Walks an array or a map, which are encoded alike: a map's item is its key and its value. */
    void forEachItem(Item item) throws IOException {
        for (long count = decoder.readArrayStart(); count != 0; count = decoder.arrayNext()) {
            for (int left = fitting(count, 1); left > 0; left--) {
                item.read();
            }
        }
    }

    /** Passes over one value of any schema. If that succeeds, a reader without our checks can be trusted with it. */
    void check(Schema schema) throws IOException {
        check(schema, 0);
    }

    void expectEnd() throws IOException {
        if (remaining() > 0) {
            throw new IOException(remaining() + " bytes follow its last field");
        }
    }

    private void check(Schema schema, int depth) throws IOException {
        if (depth > MAX_DEPTH) {
            throw new IOException("it is nested more than " + MAX_DEPTH + " deep");
        }
        switch (schema.getType()) {
            case RECORD -> {
                for (Schema.Field field : schema.getFields()) {
                    check(field.schema(), depth + 1);
                }
            }
            case ARRAY -> forEachItem(() -> check(schema.getElementType(), depth + 1));
            case MAP ->
                forEachItem(() -> {
                    readBytes();
                    check(schema.getValueType(), depth + 1);
                });
            case UNION -> check(readOneOf(schema.getTypes()), depth + 1);
            case ENUM -> readOneOf(schema.getEnumSymbols());
            case FIXED -> readFixed(schema.getFixedSize());
            case STRING, BYTES -> readBytes();
            case INT -> readInt();
            case LONG -> readLong();
            case FLOAT -> readFloat();
            case DOUBLE -> readDouble();
            case BOOLEAN -> readBoolean();
            case NULL -> {}
        }
    }

    private int fitting(long count, int bytesEach) throws IOException {
        if (count < 0 || count > remaining() / bytesEach) {
            throw new IOException("it claims a length of " + count + " where " + remaining() + " bytes are left");
        }
        return (int) count;
    }

    private int remaining() throws IOException {
        return decoder.inputStream().available();
    }
}
