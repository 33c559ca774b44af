package org.photic.instruments.state;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.HexFormat;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** A name space of state. Ask for each name once, when the stage is made. */
public final class State {
    /** The first byte of every stored value. */
    private static final int FORMAT_VERSION = 1;

    private final @Nullable Storage storage;
    private final String prefix;

    private State(@Nullable Storage storage, String prefix) {
        this.storage = storage;
        this.prefix = prefix;
    }

    /** State that ends with the process, and costs nothing to keep. */
    public static State inMemory() {
        return new State(null, "");
    }

    public static State in(Storage storage) {
        return new State(storage, "");
    }

    public State within(String name) {
        return new State(storage, prefix + name.replace("%", "%25").replace("/", "%2F") + "/");
    }

    public <T> Cell<T> cell(String name, Codec<T> codec, T initial) {
        return new Cell<>(within(name), codec, initial);
    }

    public <T> Backlog<T> backlog(String name, Codec<T> codec) {
        return new Backlog<>(within(name), codec);
    }

    /** Forgets all that is stored under this name space. What was made from it is not to be used again. */
    public void erase() {
        if (storage != null) {
            storage.scan(prefix).keySet().forEach(storage::delete);
        }
    }

    <T> void put(long index, T value, Codec<T> codec) {
        if (storage == null) {
            return;
        }
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (DataOutputStream out = new DataOutputStream(bytes)) {
            out.writeByte(FORMAT_VERSION);
            codec.write(out, value);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        storage.put(key(index), bytes.toByteArray());
    }

    void delete(long index) {
        if (storage != null) {
            storage.delete(key(index));
        }
    }

    <T> SortedMap<Long, T> restore(Codec<T> codec) {
        SortedMap<Long, T> items = new TreeMap<>();
        if (storage != null) {
            storage.scan(prefix).forEach((key, value) -> {
                items.put(HexFormat.fromHexDigitsToLong(key, prefix.length(), key.length()), read(key, value, codec));
            });
        }
        return items;
    }

    private String key(long index) {
        return prefix + Long.toHexString(index);
    }

    private static <T> T read(String key, byte[] value, Codec<T> codec) {
        try (DataInputStream in = new DataInputStream(new ByteArrayInputStream(value))) {
            int version = in.readUnsignedByte();
            if (version != FORMAT_VERSION) {
                throw new IOException("format " + version + " is of a later Photic");
            }
            return codec.read(in);
        } catch (IOException e) {
            throw new UnreadableStateException("The stored state " + key + " cannot be read: " + e.getMessage(), e);
        }
    }
}
