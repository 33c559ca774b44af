package org.photic.schemas;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.avro.Schema;
import org.jspecify.annotations.Nullable;

/**
 * Turns one topic's values into bytes and back. It is thread-safe. It asks the registry once for each schema, and
 * throws {@link RegistryUnavailableException} if that fails.
 */
public final class Format<T> {
    private static final ThreadLocal<AvroOutput> OUTPUT = ThreadLocal.withInitial(AvroOutput::new);

    private final Topic topic;
    private final Codec<T> codec;
    private final KnownSchemas schemas;
    private final Map<Integer, Envelope.BodyReader<T>> readers = new ConcurrentHashMap<>();

    Format(Topic topic, Codec<T> codec, KnownSchemas schemas) {
        this.topic = topic;
        this.codec = codec;
        this.schemas = schemas;
    }

    public Topic topic() {
        return topic;
    }

    public byte[] encode(T value) {
        return OUTPUT.get().encode(Envelope.header(register()), value, codec.writer());
    }

    /**
     * Reads a value that was written with our schema, or with one that Avro can resolve to it.
     *
     * @throws UndecodableException if the record is null, is not in the wire format, names an unknown schema, or is
     *     damaged
     */
    public T decode(byte @Nullable [] record) {
        return Envelope.open(
                record,
                (id, bytes) -> readers.computeIfAbsent(id, this::readerOf).read(id, bytes));
    }

    int register() {
        return schemas.idOf(topic, codec.schema());
    }

    private Envelope.BodyReader<T> readerOf(int schemaId) {
        Schema theirs = schemas.byId(schemaId);
        if (theirs.equals(codec.schema())) {
            return (id, record) -> codec.read(record, Envelope.BODY_OFFSET);
        }
        Resolution resolution = new Resolution(theirs, codec.schema());
        return (id, record) -> codec.read(resolution.rewrite(record, Envelope.BODY_OFFSET), 0);
    }
}
