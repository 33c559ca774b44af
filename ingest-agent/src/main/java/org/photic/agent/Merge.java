package org.photic.agent;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.photic.model.RawBody;
import org.photic.model.RawRecord;

/** Merges a load's files in order of time. A file is opened only when its turn has come, so few are open at once. */
final class Merge implements AutoCloseable {
    /** How many frames of one instant are remembered, to spot them in an overlapping file. */
    private static final int MAX_SIMULTANEOUS = 256;

    private final String platform;
    private final String load;
    private final LoadPlan.Log log;
    private final Report report;
    private final Set<String> neededPartners;
    private final long reach;
    private final long firstFresh;
    private final Deque<LoadPlan.Part> unopened = new ArrayDeque<>();
    private final PriorityQueue<Cursor> open =
            new PriorityQueue<>(Comparator.comparingLong(Cursor::due).thenComparingInt(Cursor::rank));
    private final Map<String, List<Seen>> latest = new HashMap<>();
    private int opened;
    private long freshFiles;
    private long lastFresh;

    private record Seen(int rank, RawBody.Frame frame) {}

    Merge(LoadPlan plan, String load, LoadPlan.Log log, Report report) {
        platform = plan.platform().id();
        this.load = load;
        this.log = log;
        this.report = report;
        neededPartners = plan.neededPartners();
        reach = plan.reach();
        plan.parts().stream()
                .filter(part -> part.hasFreshPieces()
                        || neededPartners.contains(part.file().owner().id()))
                .sorted(Comparator.comparingLong(part -> part.file().start()))
                .forEach(unopened::add);
        freshFiles = unopened.stream().filter(LoadPlan.Part::hasFreshPieces).count();
        firstFresh = unopened.stream()
                .filter(part -> part.hasFreshPieces() && part.file().start() != Long.MIN_VALUE)
                .mapToLong(part -> part.file().start())
                .min()
                .orElse(Long.MAX_VALUE);
        report.expect(unopened.stream().mapToLong(part -> part.file().size()).sum());
    }

    /** Returns the time of the last fresh frame. */
    long run() {
        for (Cursor cursor = earliest();
                cursor != null && (freshFiles > 0 || cursor.due() <= lastFresh + reach);
                cursor = earliest()) {
            open.remove();
            try {
                step(cursor);
            } finally {
                keepOrClose(cursor);
            }
        }
        return lastFresh;
    }

    @Override
    public void close() {
        open.forEach(Cursor::close);
    }

    private @Nullable Cursor earliest() {
        while (!unopened.isEmpty()
                && (open.isEmpty()
                        || unopened.element().file().start() <= open.element().due())) {
            keepOrClose(new Cursor(unopened.remove(), opened++, report));
        }
        return open.peek();
    }

    private void keepOrClose(Cursor cursor) {
        if (cursor.hasNext()) {
            open.add(cursor);
        } else {
            freshFiles -= cursor.part().hasFreshPieces() ? 1 : 0;
            cursor.close();
        }
    }

    private void step(Cursor cursor) {
        String instrument = cursor.part().file().owner().id();
        boolean fresh = cursor.isFresh();
        RawBody.Piece piece = cursor.take();
        if (!(piece instanceof RawBody.Frame frame)) {
            if (fresh) {
                append(instrument, false, piece);
            }
        } else if (fresh) {
            lastFresh = frame.time();
            if (!repeatsAnotherFile(instrument, cursor.rank(), frame)) {
                append(instrument, false, frame);
            }
        } else if (neededPartners.contains(instrument) && frame.time() >= firstFresh - reach) {
            append(instrument, true, frame);
        }
        if (fresh && !cursor.hasNext()) {
            append(instrument, false, new RawBody.Mark(RawBody.Mark.Kind.SOURCE_END, lastFresh));
        }
        log.moved(cursor);
    }

    private boolean repeatsAnotherFile(String instrument, int rank, RawBody.Frame frame) {
        List<Seen> simultaneous = latest.computeIfAbsent(instrument, unused -> new ArrayList<>());
        if (!simultaneous.isEmpty()
                && (simultaneous.get(0).frame().time() != frame.time() || simultaneous.size() == MAX_SIMULTANEOUS)) {
            simultaneous.clear();
        }
        for (Seen seen : simultaneous) {
            if (seen.rank() != rank && Arrays.equals(seen.frame().bytes(), frame.bytes())) {
                return true;
            }
        }
        simultaneous.add(new Seen(rank, frame));
        return false;
    }

    private void append(String instrument, boolean context, RawBody body) {
        log.append(new RawRecord(platform, load, instrument, context, body));
    }
}
