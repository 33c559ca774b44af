package org.photic.sinks;

import static java.nio.file.StandardOpenOption.APPEND;
import static java.nio.file.StandardOpenOption.CREATE;

import java.io.BufferedOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.OutputStream;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.photic.model.Sample;
import org.photic.model.Variable;

/**
 * The rows of one unfinished file, already encoded as the file will hold them. They are kept in blocks, each of which
 * holds its rows column by column, in memory or in a spill file.
 */
final class Rows {
    /** Stands in for the codes of an empty slot. It is NetCDF's default fill value for bytes. */
    static final byte MISSING_CODE = -127;

    /** Under the size at which the garbage collector gives an array a region of its own. */
    private static final int BLOCK_BYTES = 256 * 1024;

    private static final VarHandle LONGS = MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);

    private final Columns columns;
    private final BitSet missingCodes = new BitSet();
    private final List<Block> blocks = new ArrayList<>();
    /** How many rows each block of the spill file has. */
    private final List<Integer> spilled = new ArrayList<>();

    private @Nullable Path spillFile;
    private int rowsInMemory;
    private long bytesInMemory;
    private long count;

    Rows(Columns columns) {
        this.columns = columns;
    }

    long count() {
        return count;
    }

    long bytesInMemory() {
        return bytesInMemory;
    }

    boolean hasMissingCodes(int column) {
        return missingCodes.get(column);
    }

    void add(Sample sample) {
        Block block = blockWithRoom();
        LONGS.set(block.bytes, block.next(Columns.TIME), sample.time());
        for (int column = 1; column < columns.count(); column++) {
            Variable variable = columns.variable(column);
            if (variable.isMeasurement()) {
                put(sample.values(variable), variable.width(), block.bytes, block.next(column));
            } else {
                put(sample.flags(variable), column, block.bytes, block.next(column));
            }
        }
        block.rows++;
        rowsInMemory++;
        count++;
    }

    private static void put(double[] values, int width, byte[] to, int at) {
        for (int i = 0; i < width; i++) {
            // Not the raw bits: which NaN an operation gives can differ from run to run, and the digest must not.
            LONGS.set(to, at + i * Double.BYTES, Double.doubleToLongBits(values.length == 0 ? Double.NaN : values[i]));
        }
    }

    private void put(byte[] codes, int column, byte[] to, int at) {
        if (codes.length == 0) {
            Arrays.fill(to, at, at + columns.bytes(column), MISSING_CODE);
            missingCodes.set(column);
        } else {
            System.arraycopy(codes, 0, to, at, codes.length);
        }
    }

    /** Blocks start small and double, so that a slow series holds little more than its rows. */
    private Block blockWithRoom() {
        if (blocks.isEmpty() || blocks.get(blocks.size() - 1).isFull()) {
            Block block = new Block(Math.max(1, Math.min(rowsInMemory, BLOCK_BYTES / columns.rowBytes())));
            blocks.add(block);
            bytesInMemory += block.bytes.length;
        }
        return blocks.get(blocks.size() - 1);
    }

    /** Moves the rows that are in memory to disk, as one block. */
    void spill(Scratch scratch) throws IOException {
        if (spillFile == null) {
            spillFile = scratch.newFile();
        }
        try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(spillFile, CREATE, APPEND), 65_536)) {
            for (int column = 0; column < columns.count(); column++) {
                copyFromMemory(column, out);
            }
        }
        spilled.add(rowsInMemory);
        blocks.clear();
        rowsInMemory = 0;
        bytesInMemory = 0;
    }

    void copy(int column, OutputStream out) throws IOException {
        if (spillFile != null) {
            copyFromDisk(spillFile, column, out);
        }
        copyFromMemory(column, out);
    }

    void discard() throws IOException {
        if (spillFile != null) {
            Files.deleteIfExists(spillFile);
        }
    }

    private void copyFromMemory(int column, OutputStream out) throws IOException {
        for (Block block : blocks) {
            out.write(block.bytes, block.capacity * columns.start(column), block.rows * columns.bytes(column));
        }
    }

    private void copyFromDisk(Path file, int column, OutputStream out) throws IOException {
        ByteBuffer buffer = ByteBuffer.allocate((int) Math.min(BLOCK_BYTES, count * columns.bytes(column)));
        try (FileChannel spill = FileChannel.open(file)) {
            long blockStart = 0;
            for (long rows : spilled) {
                long at = blockStart + rows * columns.start(column);
                long end = at + rows * columns.bytes(column);
                while (at < end) {
                    int read = spill.read(buffer.clear().limit((int) Math.min(buffer.capacity(), end - at)), at);
                    if (read < 0) {
                        throw new EOFException("the temporary file " + file + " was cut short");
                    }
                    out.write(buffer.array(), 0, read);
                    at += read;
                }
                blockStart += rows * columns.rowBytes();
            }
        }
    }

    private final class Block {
        final int capacity;
        final byte[] bytes;
        int rows;

        Block(int capacity) {
            this.capacity = capacity;
            this.bytes = new byte[capacity * columns.rowBytes()];
        }

        boolean isFull() {
            return rows == capacity;
        }

        /** Where the next row's value in a column goes. */
        int next(int column) {
            return capacity * columns.start(column) + rows * columns.bytes(column);
        }
    }
}
