package org.photic.processors;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Random;
import java.util.SortedMap;
import java.util.TreeMap;
import org.apache.kafka.common.serialization.StringSerializer;
import org.apache.kafka.common.utils.Bytes;
import org.apache.kafka.streams.state.KeyValueIterator;
import org.junit.jupiter.api.Test;

class SpillingStoreTest {
    @Test
    void behavesAsASortedMapOfSmallAndLargeValues() {
        Random random = new Random(9);
        SortedMap<String, byte[]> expected = new TreeMap<>();
        SpillingStore store = new SpillingStore("test");
        for (int step = 0; step < 1000; step++) {
            String key = random.nextInt(4) + "/" + random.nextInt(8);
            if (random.nextInt(4) == 0) {
                assertThat(store.delete(bytes(key))).isEqualTo(expected.remove(key));
            } else {
                byte[] value = new byte[random.nextInt(random.nextBoolean() ? 100 : 200_000)];
                random.nextBytes(value);
                expected.put(key, value);
                store.put(bytes(key), value);
            }
            assertThat(store.get(bytes(key))).isEqualTo(expected.get(key));
        }

        assertThat(entries(store.all())).containsExactlyEntriesOf(expected);
        assertThat(entries(store.prefixScan("2/", new StringSerializer())))
                .containsExactlyEntriesOf(expected.subMap("2/", "3/"));
        assertThat(entries(store.range(bytes("1/3"), bytes("2/5"))))
                .containsExactlyEntriesOf(expected.subMap("1/3", "2/6"));
        store.close();
    }

    private static Bytes bytes(String key) {
        return Bytes.wrap(key.getBytes(UTF_8));
    }

    private static Map<String, byte[]> entries(KeyValueIterator<Bytes, byte[]> found) {
        Map<String, byte[]> entries = new LinkedHashMap<>();
        found.forEachRemaining(entry -> entries.put(new String(entry.key.get(), UTF_8), entry.value));
        return entries;
    }
}
