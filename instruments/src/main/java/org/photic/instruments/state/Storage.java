package org.photic.instruments.state;

import java.util.SortedMap;

/** Where state outlives the process. */
public interface Storage {
    void put(String key, byte[] value);

    /** The value of a key that has one. */
    byte[] get(String key);

    void delete(String key);

    /** The entries whose keys start with a prefix. */
    SortedMap<String, byte[]> scan(String prefix);
}
