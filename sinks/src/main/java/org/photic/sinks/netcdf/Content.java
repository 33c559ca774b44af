package org.photic.sinks.netcdf;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/** The little-endian bytes of a variable, last dimension fastest. They may be asked for more than once. */
@FunctionalInterface
public interface Content {
    void writeTo(OutputStream out) throws IOException;

    /** Whether nearly every row repeats the one before, so that compressing it takes less time than writing it. */
    default boolean isSteady() {
        return false;
    }

    /** The content of a variable that gains rows, and never changes those that it has. */
    interface Growing extends Content {
        void writeFrom(long row, OutputStream out) throws IOException;

        @Override
        default void writeTo(OutputStream out) throws IOException {
            writeFrom(0, out);
        }
    }

    static Content of(byte[] bytes) {
        return out -> out.write(bytes);
    }

    static Content of(double[] values) {
        ByteBuffer bytes = ByteBuffer.allocate(values.length * Double.BYTES).order(ByteOrder.LITTLE_ENDIAN);
        for (double value : values) {
            bytes.putLong(Double.doubleToLongBits(value));
        }
        return of(bytes.array());
    }
}
