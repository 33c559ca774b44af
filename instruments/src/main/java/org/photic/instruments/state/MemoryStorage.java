package org.photic.instruments.state;

import static java.util.Objects.requireNonNull;

import java.util.NavigableMap;
import java.util.SortedMap;
import java.util.TreeMap;

/** A storage in a map, which its owner can look into, copy or keep. */
public record MemoryStorage(NavigableMap<String, byte[]> entries) implements Storage {
    public MemoryStorage() {
        this(new TreeMap<>());
    }

    @Override
    public void put(String key, byte[] value) {
        entries.put(key, value);
    }

    @Override
    public byte[] get(String key) {
        return requireNonNull(entries.get(key), key);
    }

    @Override
    public void delete(String key) {
        entries.remove(key);
    }

    @Override
    public SortedMap<String, byte[]> scan(String prefix) {
        return new TreeMap<>(entries.subMap(prefix, prefix + Character.MAX_VALUE));
    }
}
