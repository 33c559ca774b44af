package org.photic.processors;

import org.photic.instruments.state.Cell;
import org.photic.instruments.state.Codec;
import org.photic.instruments.state.State;

/**
 * How far a partition has been processed, kept with the state. A broker forgets the offsets of a group that has been
 * away for a week, and the whole log would then be processed a second time.
 */
final class HighWater {
    private final Cell<Long> offset;
    private final Cell<Long> timestamp;

    HighWater(State state) {
        // No platform has an empty id.
        offset = state.within("").cell("offset", Codec.LONG, -1L);
        timestamp = state.within("").cell("timestamp", Codec.LONG, Long.MIN_VALUE);
    }

    /** Whether a record is a new one. A low offset is, with a late timestamp: the topic has been made anew. */
    boolean rises(long recordOffset, long recordTimestamp) {
        if (recordOffset <= offset.get() && recordTimestamp <= timestamp.get()) {
            return false;
        }
        offset.set(recordOffset);
        timestamp.set(Math.max(timestamp.get(), recordTimestamp));
        return true;
    }
}
