package org.photic.schemas;

import java.io.IOException;
import org.apache.avro.Schema;
import org.photic.model.QcEvent;
import org.photic.model.RawRecord;

/** A topic's values as bare Avro, for a file that must be written while no registry can be reached. */
public final class OfflineFormat<T> {
    public static final OfflineFormat<RawRecord> RAW = new OfflineFormat<>(RawCodec.CODEC);
    public static final OfflineFormat<QcEvent> QC = new OfflineFormat<>(QcEventCodec.CODEC);

    private static final ThreadLocal<AvroOutput> OUTPUT = ThreadLocal.withInitial(AvroOutput::new);
    private static final byte[] NO_HEADER = {};

    private final Codec<T> codec;

    /** Reads values of one schema. */
    public interface Reader<T> {
        T read(byte[] body) throws IOException;
    }

    private OfflineFormat(Codec<T> codec) {
        this.codec = codec;
    }

    /** What the file must keep beside the values, so that another version can read them. */
    public String schema() {
        return codec.schema().toString();
    }

    public byte[] encode(T value) {
        return OUTPUT.get().encode(NO_HEADER, value, codec.writer());
    }

    public Reader<T> readerOf(String schema) {
        if (schema.equals(schema())) {
            return body -> codec.read(body, 0);
        }
        Resolution resolution = new Resolution(new Schema.Parser().parse(schema), codec.schema());
        return body -> codec.read(resolution.rewrite(body, 0), 0);
    }
}
