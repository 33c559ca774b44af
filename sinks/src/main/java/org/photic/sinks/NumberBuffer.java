package org.photic.sinks;

import java.io.IOException;
import java.io.OutputStream;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.List;

/** Times or measurements, already encoded.  */
final class NumberBuffer implements ColumnBuffer {

    private static final byte[] NONE = {};
    private static final VarHandle LONGS = MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);

    private final int width;
    private final Blocks supply;
    private final List<byte[]> blocks = new ArrayList<>();
    private byte[] block = NONE;
    private int used;

    NumberBuffer(int width, Blocks supply) {
        this.supply = supply;
        this.width = width;
    }

    /** Returns the bytes of memory that it has newly taken. */
    int add(long number) {
        int taken = makeRoom();
        LONGS.set(block, used, number);
        used += Long.BYTES;
        return taken;
    }

    /** The same, for a slot of a sample. */
    int add(double[] values) {
        int taken = makeRoom();
        byte[] to = block;
        int at = used;
        for (int i = 0; i < width; i++) {
            // Not the raw bits: which NaN an operation gives can differ from run to run, and the digest must not.
            LONGS.set(to, at + i * Double.BYTES, Double.doubleToLongBits(values.length == 0 ? Double.NaN : values[i]));
        }
        used += width * Double.BYTES;
        return taken;
    }

    @Override
    public void copy(int skip, OutputStream out) throws IOException {
        long from = (long) skip * rowBytes();
        for (int i = 0; i < blocks.size(); i++) {
            int length = i == blocks.size() - 1 ? used : blocks.get(i).length / rowBytes() * rowBytes();
            if (from < length) {
                out.write(blocks.get(i), (int) from, length - (int) from);
            }
            from = Math.max(0, from - length);
        }
    }

    @Override
    public void clear() {
        blocks.forEach(supply::takeBack);
        blocks.clear();
        block = NONE;
        used = 0;
    }

    private int rowBytes() {
        return width * Long.BYTES;
    }

    private int makeRoom() {
        if (used + rowBytes() <= block.length) {
            return 0;
        }
        block = supply.after(block, rowBytes());
        blocks.add(block);
        used = 0;
        return block.length;
    }
}
