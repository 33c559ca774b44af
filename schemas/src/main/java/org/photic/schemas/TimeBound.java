package org.photic.schemas;

import java.io.IOException;
import java.time.Instant;

/**
 * A time that may be {@link Long#MIN_VALUE} or {@link Long#MAX_VALUE}, for no bound. JavaScript's numbers and Python's
 * dates hold neither, so they travel as the start of year 1 and the end of year 9999.
 */
final class TimeBound {
    private static final long EARLIEST = Instant.parse("0001-01-01T00:00:00Z").toEpochMilli();
    private static final long LATEST = Instant.parse("9999-12-31T23:59:59.999Z").toEpochMilli();

    private TimeBound() {}

    static void write(long time, AvroOutput out) throws IOException {
        out.writeLong(time == Long.MIN_VALUE ? EARLIEST : time == Long.MAX_VALUE ? LATEST : time);
    }

    static long read(AvroInput in) throws IOException {
        long time = in.readLong();
        return time == EARLIEST ? Long.MIN_VALUE : time == LATEST ? Long.MAX_VALUE : time;
    }
}
