package org.photic.sinks;

import java.io.IOException;
import java.io.OutputStream;

/** The rows of one column that are in memory. */
sealed interface ColumnBuffer permits NumberBuffer, CodeBuffer {
    /** Writes them as a file holds them, but for the first few. */
    void copy(int skip, OutputStream out) throws IOException;

    void clear();
}
