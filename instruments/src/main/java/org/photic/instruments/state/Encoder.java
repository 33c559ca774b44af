package org.photic.instruments.state;

import java.io.ByteArrayOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;

/** One stored value in the making. */
final class Encoder {
    /** The first byte of every stored value. */
    static final int FORMAT_VERSION = 1;

    private final ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    private final DataOutputStream out = new DataOutputStream(bytes);

    Encoder() {
        bytes.write(FORMAT_VERSION);
    }

    <T> Encoder add(T item, Codec<T> codec) {
        try {
            codec.write(out, item);
            return this;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    int size() {
        return bytes.size();
    }

    byte[] bytes() {
        return bytes.toByteArray();
    }
}
