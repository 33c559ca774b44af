package org.photic.instruments.state;

import static java.util.Objects.requireNonNull;

import java.io.ByteArrayInputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.HexFormat;
import java.util.Queue;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** A name space of state. Ask for each name once, when the stage is made. */
public final class State {

    private final @Nullable Storage storage;
    /** Shared by all name spaces of one storage. */
    private final Queue<Runnable> unsaved;

    private final String prefix;

    private State(@Nullable Storage storage, Queue<Runnable> unsaved, String prefix) {
        this.storage = storage;
        this.unsaved = unsaved;
        this.prefix = prefix;
    }

    /** State that ends with the process, and costs nothing to keep. */
    public static State inMemory() {
        return new State(null, new ArrayDeque<>(0), "");
    }

    public static State in(Storage storage) {
        return new State(storage, new ArrayDeque<>(), "");
    }

    public State within(String name) {
        return new State(storage, unsaved, prefix + name.replace("%", "%25").replace("/", "%2F") + "/");
    }

    public <T> Cell<T> cell(String name, Codec<T> codec, T initial) {
        return new Cell<>(within(name), codec, initial);
    }

    public <T> Backlog<T> backlog(String name, Codec<T> codec) {
        return new Backlog<>(within(name), codec);
    }

    public <T> Pile<T> pile(String name, Codec<T> codec) {
        return new Pile<>(within(name), codec);
    }

    /** Writes all that has changed, in any name space, to the storage. */
    public void save() {
        while (!unsaved.isEmpty()) {
            unsaved.remove().run();
        }
    }

    /** Forgets all that is stored under this name space. What was made from it is not to be used again. */
    public void erase() {
        if (storage != null) {
            save();
            storage.scan(prefix).keySet().forEach(storage::delete);
        }
    }

    /** Has something done at the next {@link #save}, if there is a storage. */
    void whenSaving(Runnable write) {
        if (storage != null) {
            unsaved.add(write);
        }
    }

    void put(long index, Encoder value) {
        requireNonNull(storage).put(key(index), value.bytes());
    }

    <T> T get(long index, Codec.Reader<T> reader) {
        return decode(requireNonNull(storage).get(key(index)), reader);
    }

    void delete(long index) {
        requireNonNull(storage).delete(key(index));
    }

    /** The encoded values of this name space, by index. */
    SortedMap<Long, byte[]> stored() {
        SortedMap<Long, byte[]> values = new TreeMap<>();
        if (storage != null) {
            save();
            storage.scan(prefix)
                    .forEach((key, value) ->
                            values.put(HexFormat.fromHexDigitsToLong(key, prefix.length(), key.length()), value));
        }
        return values;
    }

    <T> T decode(byte[] encoded, Codec.Reader<T> reader) {
        try (DataInputStream in = new DataInputStream(new ByteArrayInputStream(encoded))) {
            int version = in.readUnsignedByte();
            if (version != Encoder.FORMAT_VERSION) {
                throw new IOException("format " + version + " is of a later Photic");
            }
            return reader.read(in);
        } catch (IOException e) {
            throw new UnreadableStateException("The stored state " + prefix + " cannot be read: " + e.getMessage(), e);
        }
    }

    private String key(long index) {
        return prefix + Long.toHexString(index);
    }
}
