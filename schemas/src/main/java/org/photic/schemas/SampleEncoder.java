package org.photic.schemas;

import static java.util.Objects.requireNonNull;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.apache.avro.io.BinaryData;
import org.photic.model.Sample;
import org.photic.model.Series;
import org.photic.model.Variable;

/**
 * Writes the samples of one series, to the bytes that {@link SampleCodec} gives. All that they have in common is encoded
 * once, and their numbers are copied in bulk. It is for one thread at a time.
 */
public final class SampleEncoder {
    private static final int MAX_LONG_BYTES = 10;
    private static final VarHandle LONGS = MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);
    private static final ThreadLocal<byte[]> SCRATCH = ThreadLocal.withInitial(() -> new byte[0]);

    /** The envelope, and the fields before the row. */
    private final byte[] start;

    private final Entry[] measurements;
    private final Entry[] codes;
    private final int overhead;

    /** {@code key} is the variable's name, encoded. */
    private record Entry(byte[] key, int slot) {}

    SampleEncoder(int schemaId, Series series) {
        AvroOutput avro = new AvroOutput();
        start = avro.encode(Envelope.header(schemaId), series, (own, out) -> {
            out.writeString(own.origin().platform());
            out.writeString(own.origin().instrument());
            out.writeString(own.id());
        });
        Map<Boolean, List<Entry>> entries = series.product().variables().stream()
                .collect(Collectors.partitioningBy(
                        Variable::isMeasurement,
                        Collectors.mapping(
                                variable -> new Entry(
                                        avro.encode(new byte[0], variable.name(), (name, out) -> out.writeString(name)),
                                        variable.slot()),
                                Collectors.toList())));
        measurements = requireNonNull(entries.get(true)).toArray(Entry[]::new);
        codes = requireNonNull(entries.get(false)).toArray(Entry[]::new);
        overhead = start.length
                + 6 * MAX_LONG_BYTES
                + entries.values().stream()
                        .flatMap(List::stream)
                        .mapToInt(entry -> entry.key().length + MAX_LONG_BYTES)
                        .sum();
    }

    public byte[] encode(long row, Sample sample) {
        int room = overhead;
        int filledMeasurements = 0;
        int filledCodes = 0;
        for (Entry entry : measurements) {
            room += sample.values()[entry.slot()].length * Double.BYTES;
            filledMeasurements += Integer.signum(sample.values()[entry.slot()].length);
        }
        for (Entry entry : codes) {
            room += sample.flags()[entry.slot()].length;
            filledCodes += Integer.signum(sample.flags()[entry.slot()].length);
        }
        if (SCRATCH.get().length < room) {
            SCRATCH.set(new byte[room]);
        }
        byte[] out = SCRATCH.get();
        int at = put(start, out, 0);
        at += BinaryData.encodeLong(row, out, at);
        at += BinaryData.encodeLong(sample.time(), out, at);

        at = beginMap(filledMeasurements, out, at);
        for (Entry entry : measurements) {
            at = putEntry(entry.key(), sample.values()[entry.slot()], out, at);
        }
        out[at++] = 0;

        at = beginMap(filledCodes, out, at);
        for (Entry entry : codes) {
            at = putEntry(entry.key(), sample.flags()[entry.slot()], out, at);
        }
        out[at++] = 0;
        return Arrays.copyOf(out, at);
    }

    // Each of these returns the place after what it has written. Maps and arrays are one counted block, and then a 0.

    private static int beginMap(int entries, byte[] out, int at) {
        return entries == 0 ? at : at + BinaryData.encodeInt(entries, out, at);
    }

    private static int putEntry(byte[] key, double[] values, byte[] out, int start) {
        if (values.length == 0) {
            return start;
        }
        int at = put(key, out, start);
        at += BinaryData.encodeInt(values.length, out, at);
        for (int i = 0; i < values.length; i++) {
            LONGS.set(out, at + i * Double.BYTES, Double.doubleToRawLongBits(values[i]));
        }
        at += values.length * Double.BYTES;
        out[at] = 0;
        return at + 1;
    }

    private static int putEntry(byte[] key, byte[] flags, byte[] out, int start) {
        if (flags.length == 0) {
            return start;
        }
        int at = put(key, out, start);
        return put(flags, out, at + BinaryData.encodeInt(flags.length, out, at));
    }

    private static int put(byte[] bytes, byte[] out, int at) {
        System.arraycopy(bytes, 0, out, at, bytes.length);
        return at + bytes.length;
    }
}
