package org.photic.sinks;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.photic.model.ProductListener;
import org.photic.model.Sample;
import org.photic.model.Series;
import org.photic.model.Variable;
import org.photic.schemas.SampleRecord;

/** Feeds the rows of one partition to the archive, and keeps the offsets that a restart would need. */
final class PartitionFeed {
    private static final long NONE = -1;

    /** A series that has a file open. */
    private static final class Open {
        final Series series;
        /** The offset of row 0, if that carries values for every file of the series. */
        long head = NONE;
        /** The offset of the open file's first row. */
        long start = NONE;

        long lastRow = NONE;
        /** An offset by which all rows of the series have come, known some time after it is complete. */
        long due = NONE;

        Open(Series series) {
            this.series = series;
        }
    }

    private final Checkpoint resumed;
    private final Catalog catalog;
    private final Archive archive;
    private final ProductListener observer;
    private final Map<String, Open> open = new LinkedHashMap<>();
    private long position;

    PartitionFeed(Checkpoint resumed, Catalog catalog, Archive archive, ProductListener observer) {
        this.resumed = resumed;
        this.catalog = catalog;
        this.archive = archive;
        this.observer = observer;
        this.position = resumed.offset();
    }

    /** Whether an earlier run has been past this offset. */
    boolean isReplay(long offset) {
        return offset < resumed.readTo();
    }

    /** Takes the next record, or throws {@link UndecodableException} if it fits no series. */
    void accept(long offset, SampleRecord record) {
        position = offset + 1;
        Open state = open.get(record.series());
        boolean headOnly = resumed.heads().contains(offset);
        if ((state != null && record.row() <= state.lastRow) || (!headOnly && isArchived(offset, state))) {
            return;
        }
        Series series = state == null ? catalog.series(record.series()) : state.series;
        Sample sample = record.toSample(series.product());
        if (state == null) {
            state = new Open(series);
            state.head = hasSeriesValues(series) ? offset : NONE;
            open.put(series.id(), state);
        }
        if (headOnly) {
            archive.begin(series, sample);
            return;
        }
        archive.sample(series, record.row(), sample);
        observer.sample(series, record.row(), sample);
        state.lastRow = record.row();
        if (archive.unwrittenRows(series) == 1) {
            state.start = offset;
        }
        completeIfWhole(state);
    }

    /** Notes that every record before this offset has been handed over, and completes the series that are whole. */
    void advance(long offset) {
        position = Math.max(position, offset);
        List.copyOf(open.values()).forEach(this::completeIfWhole);
    }

    long position() {
        return position;
    }

    /** Whether some series is complete in the catalog, but not here. */
    boolean awaitsRows() {
        return open.values().stream().anyMatch(state -> catalog.rows(state.series) != null);
    }

    /**
     * Takes a high watermark that is newer than what has been read of the catalog. A complete series has no row beyond
     * it, so one whose last row was unreadable need not stay open for ever.
     */
    void expectRowsBefore(long end) {
        for (Open state : open.values()) {
            if (state.due == NONE && catalog.rows(state.series) != null) {
                state.due = end;
            }
        }
    }

    Checkpoint checkpoint() {
        // While a replay is under way, what it has not yet reached still stands.
        NavigableSet<Long> starts = new TreeSet<>(resumed.starts().tailSet(position));
        NavigableSet<Long> heads = new TreeSet<>(resumed.heads().tailSet(position));
        for (Open state : open.values()) {
            if (state.start != NONE) {
                starts.add(state.start);
            }
            if (state.head != NONE && state.head != state.start) {
                heads.add(state.head);
            }
        }
        return new Checkpoint(starts, heads, Math.max(position, resumed.readTo()));
    }

    /** Drops the open files, which the partition's next owner makes anew. */
    void abandon() {
        open.values().forEach(state -> archive.discard(state.series));
        open.clear();
    }

    private boolean isArchived(long offset, @Nullable Open state) {
        return isReplay(offset) && !resumed.starts().contains(offset) && (state == null || state.start == NONE);
    }

    private void completeIfWhole(Open state) {
        Long rows = catalog.rows(state.series);
        if (rows != null && (state.lastRow >= rows - 1 || (state.due != NONE && position >= state.due))) {
            archive.complete(state.series, rows);
            observer.complete(state.series, rows);
            open.remove(state.series.id());
        }
    }

    private static boolean hasSeriesValues(Series series) {
        return series.product().variables().stream().anyMatch(variable -> variable.scope() == Variable.Scope.SERIES);
    }
}
