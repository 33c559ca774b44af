package org.photic.processors;

import java.util.SortedMap;
import java.util.TreeMap;
import org.apache.kafka.common.serialization.StringSerializer;
import org.apache.kafka.streams.state.KeyValueIterator;
import org.apache.kafka.streams.state.KeyValueStore;
import org.photic.instruments.state.Storage;

/** The stages' state, in a changelogged store. */
record StoreStorage(KeyValueStore<String, byte[]> store) implements Storage {
    @Override
    public void put(String key, byte[] value) {
        store.put(key, value);
    }

    /** Unlike the store's own {@code delete}, this does not first read the old value. */
    @Override
    public void delete(String key) {
        store.put(key, null);
    }

    @Override
    public SortedMap<String, byte[]> scan(String prefix) {
        SortedMap<String, byte[]> entries = new TreeMap<>();
        try (KeyValueIterator<String, byte[]> found = store.prefixScan(prefix, new StringSerializer())) {
            found.forEachRemaining(entry -> entries.put(entry.key, entry.value));
        }
        return entries;
    }
}
