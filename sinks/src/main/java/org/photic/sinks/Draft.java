package org.photic.sinks;

import java.time.Instant;
import org.photic.model.Product;
import org.photic.model.Sample;
import org.photic.model.Series;

/** A file that is still taking rows. Where it ends depends on nothing but its own rows and the next one. */
final class Draft {

    private final Series series;
    private final Sample head;
    private final Columns columns;
    private final Rows rows;
    private long earliest = Long.MAX_VALUE;
    private long latest = Long.MIN_VALUE;

    /** {@code head} carries the variables that belong to the whole series. */
    Draft(Series series, Sample head, Blocks blocks) {
        this.series = series;
        this.head = head;
        this.columns = new Columns(series.product());
        this.rows = new Rows(columns, blocks);
    }

    /** Whether a sample belongs in this file. */
    boolean takes(Sample next, Cuts cuts) {
        if (rows.count() == 0 || series.product().dimension() == Product.Dimension.DEPTH) {
            return true;
        }
        long period = cuts.period().toMillis();
        return next.time() >= latest
                && Math.floorDiv(next.time(), period) == Math.floorDiv(latest, period)
                && (rows.count() + 1) * columns.rowBytes() <= cuts.maxBytes();
    }

    /** How many rows the file will have if they keep coming as they have, with a tenth to spare. */
    long rowsToExpect(Cuts cuts) {
        long period = cuts.period().toMillis();
        long ahead = period - Math.floorMod(latest, period);
        double more = latest > earliest ? 1.1 * (rows.count() - 1) * ahead / (latest - earliest) : 0;
        return Math.max(rows.count(), Math.min(rows.count() + 1 + (long) more, cuts.maxBytes() / columns.rowBytes()));
    }

    void add(Sample sample) {
        rows.add(sample);
        earliest = Math.min(earliest, sample.time());
        latest = Math.max(latest, sample.time());
    }

    Series series() {
        return series;
    }

    Sample head() {
        return head;
    }

    Columns columns() {
        return columns;
    }

    Rows rows() {
        return rows;
    }

    Instant start() {
        return Instant.ofEpochMilli(earliest);
    }

    Instant end() {
        return Instant.ofEpochMilli(latest);
    }
}
