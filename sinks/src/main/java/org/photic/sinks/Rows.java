package org.photic.sinks;

import static java.nio.file.StandardOpenOption.APPEND;
import static java.nio.file.StandardOpenOption.CREATE;

import java.io.BufferedOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.photic.model.Sample;
import org.photic.model.Variable;
import org.photic.sinks.netcdf.Content;

/** The rows of one unfinished file: the newest in memory, and the others in a spill file, in blocks of columns. */
final class Rows {
    private static final int BUFFER_BYTES = 64 * 1024;

    private final Columns columns;
    private final ColumnBuffer[] buffers;

    /** How many rows each block of the spill file has. */
    private final List<Integer> spilled = new ArrayList<>();

    private @Nullable Path spillFile;
    private int rowsInMemory;
    private long bytesInMemory;
    private long count;

    Rows(Columns columns, Blocks blocks) {
        this.columns = columns;
        buffers = new ColumnBuffer[columns.count()];
        buffers[Columns.TIME] = new NumberBuffer(1, blocks);
        for (int column = 1; column < buffers.length; column++) {
            Variable variable = columns.variable(column);
            buffers[column] = variable.isMeasurement()
                    ? new NumberBuffer(variable.width(), blocks)
                    : new CodeBuffer(variable.width());
        }
    }

    long count() {
        return count;
    }

    long bytesInMemory() {
        return bytesInMemory;
    }

    boolean hasMissingCodes(int column) {
        return buffers[column] instanceof CodeBuffer codes && codes.anyMissing();
    }

    void add(Sample sample) {
        bytesInMemory += ((NumberBuffer) buffers[Columns.TIME]).add(sample.time());
        for (int column = 1; column < buffers.length; column++) {
            int slot = columns.slot(column);
            bytesInMemory += buffers[column] instanceof CodeBuffer codes
                    ? codes.add(sample.flags()[slot])
                    : ((NumberBuffer) buffers[column]).add(sample.values()[slot]);
        }
        rowsInMemory++;
        count++;
    }

    /** Moves the rows that are in memory to disk, as one block. */
    void spill(Scratch scratch) throws IOException {
        if (spillFile == null) {
            spillFile = scratch.newFile();
        }
        try (OutputStream out =
                new BufferedOutputStream(Files.newOutputStream(spillFile, CREATE, APPEND), BUFFER_BYTES)) {
            for (ColumnBuffer buffer : buffers) {
                buffer.copy(0, out);
            }
        }
        spilled.add(rowsInMemory);
        Arrays.stream(buffers).forEach(ColumnBuffer::clear);
        rowsInMemory = 0;
        bytesInMemory = 0;
    }

    Content column(int column) {
        return new Content.Growing() {
            @Override
            public void writeFrom(long row, OutputStream out) throws IOException {
                long onDisk = count - rowsInMemory;
                if (spillFile != null && row < onDisk) {
                    copyFromDisk(spillFile, column, row, out);
                }
                buffers[column].copy((int) Math.max(0, row - onDisk), out);
            }

            @Override
            public boolean isSteady() {
                return buffers[column] instanceof CodeBuffer codes && codes.isSteady();
            }
        };
    }

    void discard() throws IOException {
        Arrays.stream(buffers).forEach(ColumnBuffer::clear);
        if (spillFile != null) {
            Files.deleteIfExists(spillFile);
        }
    }

    private void copyFromDisk(Path file, int column, long fromRow, OutputStream out) throws IOException {
        ByteBuffer buffer =
                ByteBuffer.allocate((int) Math.min(BUFFER_BYTES, (count - fromRow) * columns.bytes(column)));
        try (FileChannel spill = FileChannel.open(file)) {
            long firstRow = 0;
            for (long rows : spilled) {
                long start = firstRow * columns.rowBytes() + rows * columns.start(column);
                long end = start + rows * columns.bytes(column);
                for (long at = start + Math.max(0, fromRow - firstRow) * columns.bytes(column); at < end; ) {
                    int read = spill.read(buffer.clear().limit((int) Math.min(buffer.capacity(), end - at)), at);
                    if (read < 0) {
                        throw new EOFException("the temporary file " + file + " was cut short");
                    }
                    out.write(buffer.array(), 0, read);
                    at += read;
                }
                firstRow += rows;
            }
        }
    }
}
