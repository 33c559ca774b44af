package org.photic.instruments.stage;

import org.jspecify.annotations.Nullable;
import org.photic.instruments.state.Backlog;
import org.photic.instruments.state.Cell;
import org.photic.instruments.state.Codec;
import org.photic.instruments.state.State;
import org.photic.model.Sample;

/**
 * Gives each sample the values that a partner measured at its time.
 *
 * <p>Values are interpolated between the partner's records on either side. If only one of those is within the largest
 * gap, it is used as it is. A sample waits for the later record until its own instrument is that gap further on,
 * or a shorter wait is over; and after that for as long as a record which the partner has announced is on its way.
 */
public final class PartnerJoin {
    /** More than an hour of ac-s frames; it bounds memory where time stands still. */
    private static final int MAX_WAITING = 50_000;
    /** How many of the partner's records are kept while nothing waits, for samples that come a little late. */
    private static final int SPARE_RECORDS = 64;

    private static final long NONE_ANNOUNCED = Long.MIN_VALUE;

    /** How the partner's values were found. */
    public enum Match {
        INTERPOLATED,
        NEAREST,
        NONE
    }

    /** Takes the samples, in their order. The values are empty if there is no match. */
    public interface Joined {
        void accept(Sample sample, Match match, double[] values);
    }

    private final long maxGap;
    private final long maxWait;
    private final Backlog<Sample> waiting;
    private final Backlog<Sample> records;
    private final Cell<Long> announced;
    private final Joined next;

    public PartnerJoin(long maxGap, State state, Joined next) {
        this(maxGap, maxGap, state, next);
    }

    public PartnerJoin(long maxGap, long maxWait, State state, Joined next) {
        this.maxGap = maxGap;
        this.maxWait = Math.min(maxGap, maxWait);
        this.next = next;
        waiting = state.backlog("waiting", Codec.SAMPLE);
        records = state.backlog("partner", Codec.SAMPLE);
        announced = state.cell("announced", Codec.LONG, NONE_ANNOUNCED);
    }

    public void add(Sample sample) {
        if (!waiting.isEmpty() && sample.time() < waiting.last().time()) {
            flush();
        }
        if (waiting.isEmpty() && isBracketed(sample)) {
            send(sample);
        } else {
            waiting.add(sample);
            advance(sample.time());
        }
    }

    /** The partner has a frame of this time, whose record will follow once its own stages are through with it. */
    public void expect(long time) {
        announced.set(time);
    }

    /** Takes one of the partner's records. One with the time of the last is passed over. */
    public void hear(long time, double... values) {
        if (time == announced.get()) {
            announced.set(NONE_ANNOUNCED);
        }
        if (!records.isEmpty() && time == records.last().time()) {
            return;
        }
        if (!records.isEmpty() && time < records.last().time()) {
            records.clear();
        }
        records.add(new Sample(time, new double[][] {values}, new byte[0][]));
        advance(Long.MIN_VALUE);
        records.drop(records.size() - SPARE_RECORDS);
    }

    /** The samples' own instrument has reached this time. */
    public void advance(long time) {
        while (!waiting.isEmpty()
                && (isBracketed(waiting.get(0))
                        || (waiting.get(0).time() + maxWait < time && announced.get() == NONE_ANNOUNCED)
                        || waiting.size() > MAX_WAITING)) {
            send(waiting.take());
        }
    }

    /** Sends all that wait, with what is known now. */
    public void flush() {
        while (!waiting.isEmpty()) {
            send(waiting.take());
        }
    }

    /** Whether no sample waits. */
    public boolean isEmpty() {
        return waiting.isEmpty();
    }

    private boolean isBracketed(Sample sample) {
        return !records.isEmpty() && records.last().time() >= sample.time();
    }

    private void send(Sample sample) {
        int later = records.size();
        while (later > 0 && records.get(later - 1).time() >= sample.time()) {
            later--;
        }
        Sample before = near(later - 1, sample);
        Sample after = near(later, sample);
        if (after != null && after.time() == sample.time()) {
            next.accept(sample, Match.INTERPOLATED, after.values()[0]);
        } else if (before != null && after != null) {
            next.accept(sample, Match.INTERPOLATED, between(before, after, sample.time()));
        } else {
            Sample only = before != null ? before : after;
            next.accept(
                    sample, only == null ? Match.NONE : Match.NEAREST, only == null ? new double[0] : only.values()[0]);
        }
    }

    private @Nullable Sample near(int index, Sample sample) {
        boolean near = index >= 0
                && index < records.size()
                && Math.abs(records.get(index).time() - sample.time()) <= maxGap;
        return near ? records.get(index) : null;
    }

    private static double[] between(Sample before, Sample after, long time) {
        double fraction = (time - before.time()) / (double) (after.time() - before.time());
        double[] values = before.values()[0].clone();
        for (int i = 0; i < values.length; i++) {
            values[i] += (after.values()[0][i] - values[i]) * fraction;
        }
        return values;
    }
}
