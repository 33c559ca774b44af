package org.photic.processors;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.apache.kafka.common.serialization.Serializer;
import org.apache.kafka.common.utils.Bytes;
import org.apache.kafka.streams.KeyValue;
import org.apache.kafka.streams.StreamsConfig;
import org.apache.kafka.streams.errors.ProcessorStateException;
import org.apache.kafka.streams.processor.StateStore;
import org.apache.kafka.streams.processor.StateStoreContext;
import org.apache.kafka.streams.query.Position;
import org.apache.kafka.streams.state.KeyValueBytesStoreSupplier;
import org.apache.kafka.streams.state.KeyValueIterator;
import org.apache.kafka.streams.state.KeyValueStore;
import org.jspecify.annotations.Nullable;

/**
 * A store that keeps small values in memory and large ones in a {@link SpillFile}. Like Kafka's in-memory store, it starts
 * empty and is filled from its changelog.
 *
 * <p>RocksDB would do, but it rewrites as it compacts what is written once and read once, and leaves a folder that each
 * process must own.
 */
final class SpillingStore implements KeyValueStore<Bytes, byte[]> {
    private static final int LARGE_BYTES = 4096;

    private final String name;

    /** Each value is its bytes, or their {@link SpillFile.Place}. */
    private final NavigableMap<Bytes, Object> entries = new TreeMap<>();

    private final Position position = Position.emptyPosition();
    private Path folder = Path.of(System.getProperty("java.io.tmpdir"));
    private @Nullable SpillFile spill;
    private volatile boolean open;

    record Supplier(String name) implements KeyValueBytesStoreSupplier {
        @Override
        public KeyValueStore<Bytes, byte[]> get() {
            return new SpillingStore(name);
        }

        @Override
        public String metricsScope() {
            return "spilling";
        }
    }

    SpillingStore(String name) {
        this.name = name;
    }

    @Override
    public void init(StateStoreContext context, StateStore root) {
        Object given = context.appConfigs().get(StreamsConfig.STATE_DIR_CONFIG);
        folder = given == null ? folder : Path.of(given.toString());
        context.register(root, (key, value) -> put(Bytes.wrap(key), value));
        open = true;
    }

    @Override
    public synchronized void put(Bytes key, byte @Nullable [] value) {
        Object old = value == null
                ? entries.remove(key)
                : entries.put(key, value.length < LARGE_BYTES ? value : spill(value));
        if (old instanceof SpillFile.Place place) {
            requireNonNull(spill).free(place);
        }
    }

    @Override
    public synchronized byte @Nullable [] get(Bytes key) {
        Object value = entries.get(key);
        try {
            return value instanceof SpillFile.Place place
                    ? requireNonNull(spill).read(place)
                    : (byte[]) value;
        } catch (IOException e) {
            throw failure(e);
        }
    }

    @Override
    public synchronized byte @Nullable [] putIfAbsent(Bytes key, byte[] value) {
        byte[] old = get(key);
        if (old == null) {
            put(key, value);
        }
        return old;
    }

    @Override
    public void putAll(List<KeyValue<Bytes, byte[]>> all) {
        all.forEach(entry -> put(entry.key, entry.value));
    }

    @Override
    public synchronized byte @Nullable [] delete(Bytes key) {
        byte[] old = get(key);
        put(key, null);
        return old;
    }

    @Override
    public synchronized <S extends Serializer<P>, P> KeyValueIterator<Bytes, byte[]> prefixScan(
            P prefix, S serializer) {
        byte[] start = serializer.serialize(null, prefix);
        return new Scan(keysFrom(Bytes.wrap(start))
                .takeWhile(key -> key.get().length >= start.length
                        && Arrays.equals(key.get(), 0, start.length, start, 0, start.length)));
    }

    @Override
    public synchronized KeyValueIterator<Bytes, byte[]> range(@Nullable Bytes from, @Nullable Bytes to) {
        return new Scan(keysFrom(from == null ? Bytes.wrap(Bytes.EMPTY) : from)
                .takeWhile(key -> to == null || key.compareTo(to) <= 0));
    }

    @Override
    public KeyValueIterator<Bytes, byte[]> all() {
        return range(null, null);
    }

    @Override
    public synchronized long approximateNumEntries() {
        return entries.size();
    }

    @Override
    public String name() {
        return name;
    }

    @Override
    public boolean persistent() {
        return false;
    }

    @Override
    public boolean isOpen() {
        return open;
    }

    @Override
    public Position getPosition() {
        return position;
    }

    @Override
    public synchronized void close() {
        open = false;
        entries.clear();
        try {
            if (spill != null) {
                spill.close();
                spill = null;
            }
        } catch (IOException e) {
            throw failure(e);
        }
    }

    /** Not a view's stream, which would first count all the keys that follow. */
    private Stream<Bytes> keysFrom(Bytes first) {
        return Stream.iterate(entries.ceilingKey(first), Objects::nonNull, entries::higherKey);
    }

    private SpillFile.Place spill(byte[] value) {
        try {
            spill = spill == null ? new SpillFile(folder) : spill;
            return spill.write(value);
        } catch (IOException e) {
            throw failure(e);
        }
    }

    private ProcessorStateException failure(IOException cause) {
        return new ProcessorStateException("Cannot keep the open bins in " + folder + ": " + cause.getMessage()
                + ". Make room there, or set state.dir in kafka.properties.");
    }

    /** Reads each value when its turn comes. */
    private final class Scan implements KeyValueIterator<Bytes, byte[]> {
        private final Deque<Bytes> keys;

        Scan(Stream<Bytes> found) {
            keys = new ArrayDeque<>(found.toList());
        }

        @Override
        public boolean hasNext() {
            return !keys.isEmpty();
        }

        @Override
        public KeyValue<Bytes, byte[]> next() {
            Bytes key = keys.remove();
            return KeyValue.pair(key, get(key));
        }

        @Override
        public Bytes peekNextKey() {
            return keys.element();
        }

        @Override
        public void close() {}
    }
}
