package org.photic.instruments.state;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.nio.ByteBuffer;
import org.photic.model.Sample;

/** How one kind of item is stored. A layout, once released, can only be followed by one that still reads it. */
public interface Codec<T> {
    Codec<Long> LONG = of(DataOutput::writeLong, DataInput::readLong);
    Codec<Double> DOUBLE = of(DataOutput::writeDouble, DataInput::readDouble);
    Codec<Boolean> BOOLEAN = of(DataOutput::writeBoolean, DataInput::readBoolean);
    Codec<byte[]> BYTES = of(Codec::writeBytes, Codec::readBytes);
    Codec<String> STRING =
            of((out, text) -> writeBytes(out, text.getBytes(UTF_8)), in -> new String(readBytes(in), UTF_8));
    Codec<Sample> SAMPLE = of(Codec::writeSample, Codec::readSample);

    void write(DataOutput out, T item) throws IOException;

    T read(DataInput in) throws IOException;

    /** The writing half. */
    interface Writer<T> {
        void write(DataOutput out, T item) throws IOException;
    }

    /** The reading half. */
    interface Reader<T> {
        T read(DataInput in) throws IOException;
    }

    static <T> Codec<T> of(Writer<T> writer, Reader<T> reader) {
        return new Codec<>() {
            @Override
            public void write(DataOutput out, T item) throws IOException {
                writer.write(out, item);
            }

            @Override
            public T read(DataInput in) throws IOException {
                return reader.read(in);
            }
        };
    }

    private static void writeBytes(DataOutput out, byte[] bytes) throws IOException {
        out.writeInt(bytes.length);
        out.write(bytes);
    }

    private static byte[] readBytes(DataInput in) throws IOException {
        byte[] bytes = new byte[in.readInt()];
        in.readFully(bytes);
        return bytes;
    }

    private static void writeSample(DataOutput out, Sample sample) throws IOException {
        out.writeLong(sample.time());
        out.writeShort(sample.values().length);
        out.writeShort(sample.flags().length);
        for (double[] values : sample.values()) {
            ByteBuffer bytes = ByteBuffer.allocate(Double.BYTES * values.length);
            bytes.asDoubleBuffer().put(values);
            writeBytes(out, bytes.array());
        }
        for (byte[] flags : sample.flags()) {
            writeBytes(out, flags);
        }
    }

    private static Sample readSample(DataInput in) throws IOException {
        Sample sample = new Sample(in.readLong(), new double[in.readShort()][], new byte[in.readShort()][]);
        for (int i = 0; i < sample.values().length; i++) {
            byte[] bytes = readBytes(in);
            sample.values()[i] = new double[bytes.length / Double.BYTES];
            ByteBuffer.wrap(bytes).asDoubleBuffer().get(sample.values()[i]);
        }
        for (int i = 0; i < sample.flags().length; i++) {
            sample.flags()[i] = readBytes(in);
        }
        return sample;
    }
}
