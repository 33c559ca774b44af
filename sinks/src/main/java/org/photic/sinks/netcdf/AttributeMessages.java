package org.photic.sinks.netcdf;

import io.jhdf.api.WritableAttributeImpl;
import io.jhdf.object.message.AttributeMessage;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** Encodes attributes. That is slow, and one file has much the same as the last, so the results are kept for a while. */
final class AttributeMessages {
    private static final int MAX_KEPT = 4096;
    private static final int MAX_KEPT_BYTES = 1024;
    private static final Map<Key, ByteBuffer> KEPT = new ConcurrentHashMap<>();

    /** {@code value} stands for an array by its text. */
    private record Key(String name, Class<?> type, Object value) {}

    private AttributeMessages() {}

    static ByteBuffer of(String name, Object value) {
        Key key = new Key(
                name, value.getClass(), value.getClass().isArray() ? Arrays.deepToString(new Object[] {value}) : value);
        ByteBuffer message = KEPT.get(key);
        if (message == null) {
            message = AttributeMessage.create(name, new WritableAttributeImpl(name, null, value))
                    .toBuffer();
            if (KEPT.size() >= MAX_KEPT) {
                KEPT.clear();
            }
            if (message.capacity() <= MAX_KEPT_BYTES) {
                KEPT.put(key, message);
            }
        }
        return message.duplicate();
    }
}
