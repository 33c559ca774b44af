package org.photic.schemas;

import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteBuffer;
import org.apache.avro.AvroRuntimeException;
import org.jspecify.annotations.Nullable;

/** Confluent's wire format: a zero, the id of the writer's schema as a big-endian int, and the Avro body. */
final class Envelope {
    static final int BODY_OFFSET = 5;

    private static final byte MAGIC = 0;

    private Envelope() {}

    /** Reads the body of a record whose header is sound. */
    interface BodyReader<T> {
        T read(int schemaId, byte[] record) throws IOException;
    }

    static byte[] header(int schemaId) {
        return ByteBuffer.allocate(BODY_OFFSET).put(MAGIC).putInt(schemaId).array();
    }

    /** Reads a record, turning every kind of damage into an {@link UndecodableException}. */
    static <T> T open(byte @Nullable [] record, BodyReader<T> reader) {
        if (record == null) {
            throw new UndecodableException("The record has no value.");
        }
        if (record.length < BODY_OFFSET || record[0] != MAGIC) {
            throw new UndecodableException("The record does not start with a zero byte and a schema id.");
        }
        int schemaId = ByteBuffer.wrap(record).getInt(1);
        try {
            return reader.read(schemaId, record);
        } catch (IOException | AvroRuntimeException | UnsupportedOperationException e) {
            // Avro refuses a collection of absurd length with the last of these.
            String reason = e instanceof EOFException ? "it ends too soon" : e.getMessage();
            throw new UndecodableException(
                    "The record, of schema " + schemaId + ", cannot be read: " + reason + ".", e);
        }
    }
}
