package org.photic.sinks;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.photic.model.BadInputException;
import org.photic.model.Level;
import org.photic.model.ProductListener;
import org.photic.model.Sample;
import org.photic.model.Series;

/**
 * A folder of NetCDF files that series are cut into. A time series starts a new file at each UTC day, where time steps
 * back, and at a size cap; a profile is one file. Nothing in the folder is ever overwritten.
 *
 * <p>It is for one thread at a time. A failure to write is a {@link BadInputException}.
 */
public final class Archive implements ProductListener, AutoCloseable {
    /**
     * Sizes in bytes.
     *
     * @param file the most data that a file of a time series holds
     * @param memory the most that the rows of all unfinished files take before they spill to disk
     */
    record Limits(long file, long memory) {
        static final Limits USUAL = new Limits(32L << 20, 100L << 20);
    }

    private final Path out;
    private final Set<Level> levels;
    private final Consumer<ArchivedFile> onFile;
    private final Limits limits;
    private final Scratch scratch;
    private final Shelf shelf;
    private final Map<String, Draft> drafts = new HashMap<>();
    private long bytesInMemory;

    /**
     * Opens an archive and clears away what a killed run has left in it. The folder is made when first needed.
     *
     * @param levels those to keep; samples of the others are passed over
     * @param onFile told of each file once it is in place
     */
    public Archive(Path out, Set<Level> levels, Consumer<ArchivedFile> onFile) {
        this(out, levels, onFile, Limits.USUAL);
    }

    Archive(Path out, Set<Level> levels, Consumer<ArchivedFile> onFile, Limits limits) {
        this.out = out;
        this.levels = Set.copyOf(levels);
        this.onFile = onFile;
        this.limits = limits;
        this.scratch = new Scratch(out);
        this.shelf = new Shelf(out, scratch);
        try {
            scratch.sweep();
        } catch (IOException e) {
            throw BadInputException.cannot("tidy", out, e);
        }
    }

    @Override
    public void sample(Series series, long row, Sample sample) {
        if (!levels.contains(series.product().level())) {
            return;
        }
        if (!Columns.fit(series.product(), sample)) {
            throw new IllegalArgumentException("Row " + row + " does not fit the variables of " + series.id());
        }
        Draft draft = drafts.get(series.id());
        if (draft == null) {
            draft = begin(series, sample);
        } else if (!draft.takes(sample, limits.file())) {
            finish(draft);
            draft = begin(series, draft.head());
        }
        bytesInMemory -= draft.rows().bytesInMemory();
        draft.add(sample);
        bytesInMemory += draft.rows().bytesInMemory();
        if (bytesInMemory > limits.memory()) {
            spill();
        }
    }

    @Override
    public void complete(Series series, long rows) {
        Draft draft = drafts.get(series.id());
        if (draft != null && draft.rows().count() > 0) {
            finish(draft);
        } else {
            discard(series);
        }
    }

    /** Discards the files that are unfinished. */
    @Override
    public void close() {
        drafts.clear();
        bytesInMemory = 0;
        try {
            scratch.close();
        } catch (IOException e) {
            throw BadInputException.cannot("tidy", out, e);
        }
    }

    /** Prepares for a series' next file. {@code head} carries the variables that belong to the whole series. */
    Draft begin(Series series, Sample head) {
        Draft draft = new Draft(series, head);
        drafts.put(series.id(), draft);
        return draft;
    }

    /** How many rows of a series are in no file yet. */
    long unwrittenRows(Series series) {
        Draft draft = drafts.get(series.id());
        return draft == null ? 0 : draft.rows().count();
    }

    /** Forgets the rows of a series that are in no file yet. */
    void discard(Series series) {
        Draft draft = drafts.remove(series.id());
        if (draft != null) {
            bytesInMemory -= draft.rows().bytesInMemory();
            try {
                draft.rows().discard();
            } catch (IOException e) {
                throw BadInputException.cannot("tidy", out, e);
            }
        }
    }

    long bytesInMemory() {
        return bytesInMemory;
    }

    private void finish(Draft draft) {
        ArchivedFile file = shelf.put(draft);
        discard(draft.series());
        onFile.accept(file);
    }

    /** Frees a quarter of the budget, largest first, so that spills are few and long. */
    private void spill() {
        List<Rows> largestFirst = drafts.values().stream()
                .map(Draft::rows)
                .sorted(Comparator.comparingLong(Rows::bytesInMemory).reversed())
                .toList();
        try {
            for (Rows rows : largestFirst) {
                if (bytesInMemory <= limits.memory() / 4 * 3) {
                    break;
                }
                long held = rows.bytesInMemory();
                rows.spill(scratch);
                bytesInMemory -= held;
            }
        } catch (IOException e) {
            throw BadInputException.cannot("write to", out, e);
        }
    }
}
