package org.photic.sinks;

import java.util.Queue;
import java.util.concurrent.ArrayBlockingQueue;

/**
 * Supplies the arrays that rows are kept in. They start small and double, so that a slow series holds little more than its
 * rows. Those of full size are used again, since they live too long for the garbage collector's comfort. It is thread-safe.
 */
final class Blocks {
    /** Under the size at which the garbage collector gives an array a region of its own. */
    private static final int FULL_BYTES = 256 * 1024;

    private static final int MAX_SPARE = 128;

    private final Queue<byte[]> spare = new ArrayBlockingQueue<>(MAX_SPARE);

    /** The block to follow a full one. It has room for a row at least, and need not be blank. */
    byte[] after(byte[] full, int rowBytes) {
        int size = Math.max(rowBytes, Math.min(2 * full.length, FULL_BYTES));
        byte[] used = size == FULL_BYTES ? spare.poll() : null;
        return used == null ? new byte[size] : used;
    }

    void takeBack(byte[] block) {
        if (block.length == FULL_BYTES) {
            spare.offer(block);
        }
    }
}
