package org.photic.sinks.netcdf;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.CharBuffer;
import java.util.Arrays;
import java.util.List;

/** A NetCDF variable. With no dimensions it is a scalar. */
public record Field(String name, Type type, List<Dimension> dimensions, Attributes attributes, Content content) {
    /** How a value is stored. */
    public enum Type {
        BYTE(Byte.BYTES),
        LONG(Long.BYTES),
        DOUBLE(Double.BYTES),
        /** UTF-8, padded with zeros. */
        TEXT(256);

        final int bytes;

        Type(int bytes) {
            this.bytes = bytes;
        }
    }

    /** A scalar that holds a short text, or the start of a long one. */
    public static Field ofText(String name, String text, Attributes attributes) {
        ByteBuffer padded = ByteBuffer.allocate(Type.TEXT.bytes);
        UTF_8.newEncoder().encode(CharBuffer.wrap(text), padded.limit(Type.TEXT.bytes - 1), true);
        return new Field(name, Type.TEXT, List.of(), attributes, Content.of(padded.array()));
    }

    public boolean isCoordinate() {
        return dimensions.size() == 1 && dimensions.get(0).name().equals(name);
    }

    /** All its content, in memory. */
    public byte[] bytes() {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream(Math.toIntExact(size()));
        try {
            content.writeTo(bytes);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    /** All its numbers, last dimension fastest. A time in milliseconds fits a double exactly. */
    public double[] numbers() {
        ByteBuffer bytes = ByteBuffer.wrap(bytes()).order(ByteOrder.LITTLE_ENDIAN);
        double[] numbers = new double[bytes.capacity() / type.bytes];
        Arrays.setAll(numbers, i -> switch (type) {
            case BYTE -> bytes.get(i);
            case LONG -> (double) bytes.getLong(i * Long.BYTES);
            case DOUBLE -> bytes.getDouble(i * Double.BYTES);
            case TEXT -> Double.NaN;
        });
        return numbers;
    }

    long size() {
        long size = type.bytes;
        for (Dimension dimension : dimensions) {
            size *= dimension.length();
        }
        return size;
    }
}
