package org.photic.processors;

import static java.util.Objects.requireNonNull;

import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.apache.kafka.common.serialization.Serdes;
import org.apache.kafka.common.serialization.StringSerializer;
import org.apache.kafka.streams.state.KeyValueIterator;
import org.apache.kafka.streams.state.KeyValueStore;
import org.apache.kafka.streams.state.StoreBuilder;
import org.apache.kafka.streams.state.Stores;
import org.apache.kafka.streams.state.internals.WrappedStateStore;
import org.photic.instruments.state.State;
import org.photic.instruments.state.Storage;

/**
 * The stages' state, in a changelogged store.
 *
 * <p>The stages' own objects serve as its cache. Kafka Streams flushes a store's cache just before each commit, and offers
 * no other such moment, so this class extends one that is not public API. The tests of restarts hold it to that.
 */
final class StageStore extends WrappedStateStore<KeyValueStore<String, byte[]>, String, byte[]> implements Storage {
    static final String NAME = "stages";

    /** Most state lives for minutes. Small segments let compaction keep the changelog, and so a restore, short. */
    private static final Map<String, String> CHANGELOG =
            Map.of("segment.bytes", "33554432", "delete.retention.ms", "3600000");

    private State state = State.inMemory();

    private StageStore(KeyValueStore<String, byte[]> store) {
        super(store);
    }

    /** State as of the last commit. Changes to any earlier one are dropped. */
    State open() {
        state = State.in(this);
        return state;
    }

    @Override
    public void flushCache() {
        state.save();
    }

    @Override
    public void clearCache() {
        state = State.inMemory();
    }

    @Override
    public void close() {
        clearCache();
        super.close();
    }

    @Override
    public void put(String key, byte[] value) {
        wrapped().put(key, value);
    }

    @Override
    public byte[] get(String key) {
        return requireNonNull(wrapped().get(key), key);
    }

    /** Unlike the store's own {@code delete}, this does not first read the old value. */
    @Override
    public void delete(String key) {
        wrapped().put(key, null);
    }

    @Override
    public SortedMap<String, byte[]> scan(String prefix) {
        SortedMap<String, byte[]> entries = new TreeMap<>();
        try (KeyValueIterator<String, byte[]> found = wrapped().prefixScan(prefix, new StringSerializer())) {
            found.forEachRemaining(entry -> entries.put(entry.key, entry.value));
        }
        return entries;
    }

    /** Makes one for each task, always with a changelog. */
    static final class Builder implements StoreBuilder<StageStore> {
        @Override
        public StageStore build() {
            return new StageStore(
                    Stores.keyValueStoreBuilder(new SpillingStore.Supplier(NAME), Serdes.String(), Serdes.ByteArray())
                            .withLoggingEnabled(CHANGELOG)
                            .build());
        }

        @Override
        public String name() {
            return NAME;
        }

        @Override
        public boolean loggingEnabled() {
            return true;
        }

        @Override
        public Map<String, String> logConfig() {
            return CHANGELOG;
        }

        @Override
        public Builder withCachingEnabled() {
            return this;
        }

        @Override
        public Builder withCachingDisabled() {
            return this;
        }

        @Override
        public Builder withLoggingEnabled(Map<String, String> config) {
            return this;
        }

        @Override
        public Builder withLoggingDisabled() {
            return this;
        }
    }
}
