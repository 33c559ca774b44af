package org.photic.agent.history;

import org.photic.instruments.text.Timestamps;
import org.photic.model.RawBody;
import org.photic.model.RawRecord;

/**
 * One instrument's frames in a range of time.
 *
 * @param from the first ms that is in it
 * @param to the first ms that is not
 */
public record Selection(String platform, String instrument, long from, long to) {

    /** Whether a time is in the range, or within so many ms of it. */
    boolean reaches(long time, long margin) {
        return time + margin >= from && time - margin < to;
    }

    boolean holds(RawRecord record) {
        return record.instrument().equals(instrument)
                && !record.context()
                && record.body() instanceof RawBody.Frame frame
                && reaches(frame.time(), 0);
    }

    @Override
    public String toString() {
        return platform + "/" + instrument
                + (from == Long.MIN_VALUE ? "" : " from " + Timestamps.format(from))
                + (to == Long.MAX_VALUE ? "" : " before " + Timestamps.format(to));
    }
}
