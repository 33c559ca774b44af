package org.photic.sinks;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Flags or states. They seldom change from one row to the next, so it keeps runs of equal rows. */
final class CodeBuffer implements ColumnBuffer {
    /** Stands in for the codes of an empty slot. It is NetCDF's default fill value for bytes. */
    static final byte MISSING = -127;

    private static final int RUN_OVERHEAD_BYTES = 48;
    private static final int BYTES_A_WRITE = 16 * 1024;

    /** Up to this many changes, little of a column has to be compressed, since most of it repeats. */
    private static final int FEW_CHANGES = 8;

    private final int width;
    private final List<Run> runs = new ArrayList<>();
    private Run last = new Run(new byte[] {});
    private long changes;
    private boolean anyMissing;

    /** {@code codes} is empty where they are missing. */
    private static final class Run {
        byte[] codes;
        int rows;

        Run(byte[] codes) {
            this.codes = codes;
        }
    }

    CodeBuffer(int width) {
        this.width = width;
    }

    /** Keeps the array. Returns the bytes of memory that it has newly taken. */
    int add(byte[] codes) {
        boolean same = Arrays.equals(codes, last.codes);
        if (same && !runs.isEmpty()) {
            if (codes != last.codes) {
                last.codes = codes; // The next row may well share it, and is then told at a glance.
            }
            last.rows++;
            return 0;
        }
        changes += same ? 0 : 1;
        anyMissing |= codes.length == 0;
        last = new Run(codes);
        last.rows = 1;
        runs.add(last);
        return RUN_OVERHEAD_BYTES + width;
    }

    /** Of all its rows, those cleared away included. */
    boolean anyMissing() {
        return anyMissing;
    }

    /** Likewise. */
    boolean isSteady() {
        return changes <= FEW_CHANGES;
    }

    @Override
    public void copy(int skip, OutputStream out) throws IOException {
        int toSkip = skip;
        for (Run run : runs) {
            if (run.rows > toSkip) {
                repeat(run.codes, run.rows - toSkip, out);
            }
            toSkip = Math.max(0, toSkip - run.rows);
        }
    }

    @Override
    public void clear() {
        runs.clear();
    }

    private void repeat(byte[] codes, int times, OutputStream out) throws IOException {
        int rows = Math.min(times, 1 + BYTES_A_WRITE / width);
        byte[] bytes = Arrays.copyOf(codes, rows * width);
        if (codes.length == 0) {
            Arrays.fill(bytes, MISSING);
        }
        for (int done = width; done < bytes.length; done *= 2) {
            System.arraycopy(bytes, 0, bytes, done, Math.min(done, bytes.length - done));
        }
        for (int left = times; left > 0; left -= rows) {
            out.write(bytes, 0, Math.min(left, rows) * width);
        }
    }
}
