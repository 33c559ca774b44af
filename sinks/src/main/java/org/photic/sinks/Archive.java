package org.photic.sinks;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.photic.model.BadInputException;
import org.photic.model.Level;
import org.photic.model.Product;
import org.photic.model.ProductListener;
import org.photic.model.Sample;
import org.photic.model.Series;

/**
 * A folder of files that series are cut into. A time series starts a new file at each period, where time steps
 * back, and at a size cap; a profile is one file. No finished file is ever overwritten.
 *
 * <p>It is for one thread at a time. A failure to write is a {@link BadInputException}.
 */
public final class Archive implements ProductListener, AutoCloseable {
    /** {@code memory} is the most bytes that the rows of all unfinished files take before they spill to disk. */
    record Limits(Cuts cuts, long memory) {
        /** With so many MiB, if that is no more than a fifth of the heap. */
        static Limits of(Cuts cuts, long mebibytes) {
            return new Limits(
                    cuts, Math.min(mebibytes << 20, Runtime.getRuntime().maxMemory() / 5));
        }
    }

    private final Path out;
    private final Set<Level> levels;
    private final Shelving shelving;
    private final Limits limits;
    private final Scratch scratch;
    private final Shelf shelf;
    private final Previews previews;

    /** The series with rows that are in no file, nor in a preview, each with the {@link System#nanoTime} of the first. */
    private final Map<String, Long> unshown = new LinkedHashMap<>();

    private final Map<String, Draft> drafts = new HashMap<>();
    private final Blocks blocks = new Blocks();
    private long bytesInMemory;

    /**
     * Opens an archive and clears away what a killed run has left in it. The folder is made when first needed.
     *
     * @param onFile told of each file once it is in place
     */
    public Archive(Path out, Set<Level> levels, Consumer<ArchivedFile> onFile) {
        this(out, ArchiveSettings.USUAL.withLevels(levels), onFile);
    }

    public Archive(Path out, ArchiveSettings settings, Consumer<ArchivedFile> onFile) {
        this(out, settings, Cuts.DAILY, onFile);
    }

    public Archive(Path out, ArchiveSettings settings, Cuts cuts, Consumer<ArchivedFile> onFile) {
        this(out, settings, onFile, Limits.of(cuts, 250));
    }

    Archive(Path out, ArchiveSettings settings, Consumer<ArchivedFile> onFile, Limits limits) {
        this(out, settings, new Shelving(0, true, onFile), limits);
    }

    /** An archive that writes up to so many finished files on other threads. End with {@link #awaitFiles}. */
    public static Archive writingInBackground(
            Path out, ArchiveSettings settings, int files, Consumer<ArchivedFile> onFile) {
        Shelving shelving = new Shelving(files, settings.formats().contains(ArchiveSettings.Format.HDF5), onFile);
        return new Archive(out, settings, shelving, Limits.of(Cuts.DAILY, 100));
    }

    private Archive(Path out, ArchiveSettings settings, Shelving shelving, Limits limits) {
        this.out = out;
        this.levels = Set.copyOf(settings.levels());
        this.shelving = shelving;
        this.limits = limits;
        this.scratch = new Scratch(out);
        this.shelf = new Shelf(out, scratch, settings);
        this.previews = new Previews(out, scratch, settings, limits.cuts());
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
        Draft draft = drafts.get(series.id());
        if (!(draft == null ? new Columns(series.product()) : draft.columns()).fit(sample)) {
            throw new IllegalArgumentException("Row " + row + " does not fit the variables of " + series.id());
        }
        if (draft == null) {
            draft = begin(series, sample);
        } else if (!draft.takes(sample, limits.cuts())) {
            finish(draft);
            draft = begin(series, draft.head());
        }
        bytesInMemory -= draft.rows().bytesInMemory();
        draft.add(sample);
        unshown.computeIfAbsent(series.id(), id -> System.nanoTime());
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

    /** Returns once every finished file is in place and has been reported. */
    public void awaitFiles() {
        shelving.awaitAll();
    }

    /** Discards the files that are unfinished. */
    @Override
    public void close() {
        shelving.abandon();
        drafts.clear();
        unshown.clear();
        bytesInMemory = 0;
        try {
            scratch.close();
        } catch (IOException e) {
            throw BadInputException.cannot("tidy", out, e);
        }
    }

    /** Prepares for a series' next file. {@code head} carries the variables that belong to the whole series. */
    Draft begin(Series series, Sample head) {
        Draft draft = new Draft(series, head, blocks);
        drafts.put(series.id(), draft);
        return draft;
    }

    /** Writes a preview of each unfinished time series that has had a row waiting for this long. */
    void flush(Duration waited) {
        long now = System.nanoTime();
        for (Iterator<Map.Entry<String, Long>> oldest = unshown.entrySet().iterator(); oldest.hasNext(); ) {
            Map.Entry<String, Long> next = oldest.next();
            if (now - next.getValue() < waited.toNanos()) {
                return;
            }
            Draft draft = requireNonNull(drafts.get(next.getKey()));
            // A profile's rows come all at once, and its name depends on all of them.
            if (draft.series().product().dimension() == Product.Dimension.TIME) {
                previews.show(draft);
            }
            oldest.remove();
        }
    }

    /** How many rows of a series are in no file yet. */
    long unwrittenRows(Series series) {
        Draft draft = drafts.get(series.id());
        return draft == null ? 0 : draft.rows().count();
    }

    /** Forgets the rows of a series that are in no file yet. */
    void discard(Series series) {
        release(series).ifPresent(this::tidy);
    }

    private Optional<Draft> release(Series series) {
        unshown.remove(series.id());
        Optional<Draft> draft = Optional.ofNullable(drafts.remove(series.id()));
        draft.ifPresent(released -> bytesInMemory -= released.rows().bytesInMemory());
        return draft;
    }

    private void tidy(Draft draft) {
        previews.forget(draft);
        try {
            draft.rows().discard();
        } catch (IOException e) {
            throw BadInputException.cannot("tidy", out, e);
        }
    }

    long bytesInMemory() {
        return bytesInMemory;
    }

    private void finish(Draft draft) {
        release(draft.series());
        shelving.add(draft, () -> {
            List<ArchivedFile> files = shelf.put(draft);
            previews.remove(draft);
            tidy(draft);
            return files;
        });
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
