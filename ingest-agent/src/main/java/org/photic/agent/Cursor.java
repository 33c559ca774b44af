package org.photic.agent;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.photic.instruments.family.Pieces;
import org.photic.model.RawBody;

/** The pieces of one file of a load, one by one. */
final class Cursor implements Pieces, AutoCloseable {
    private final LoadPlan.Part part;
    private final int rank;
    private final Report report;
    private final Deque<RawBody.Piece> ahead = new ArrayDeque<>();
    private final FileReading reading;
    private RawBody.@Nullable Piece next;
    private long taken;
    private long throughLastFrame;

    /** {@code rank} orders files whose next frames have the same time. */
    Cursor(LoadPlan.Part part, int rank, Report report) {
        this.part = part;
        this.rank = rank;
        this.report = report;
        RawFile file = part.file();
        reading = new FileReading(file.owner().instrument(), file.path(), file.size(), this);
        if (file.needsSorting()) {
            sort();
        }
        advance();
    }

    @Override
    public void add(RawBody.Piece piece) {
        ahead.add(piece);
    }

    @Override
    public void warn(String text) {
        report.warning(text);
    }

    LoadPlan.Part part() {
        return part;
    }

    int rank() {
        return rank;
    }

    boolean hasNext() {
        return next != null;
    }

    /** Whether the next piece is one that no earlier load has published. */
    boolean isFresh() {
        return taken >= part.skip();
    }

    long due() {
        return requireNonNull(next).due(ahead.peek());
    }

    RawBody.Piece take() {
        RawBody.Piece piece = requireNonNull(next);
        taken++;
        throughLastFrame = piece instanceof RawBody.Frame ? taken : throughLastFrame;
        advance();
        return piece;
    }

    long taken() {
        return taken;
    }

    long throughLastFrame() {
        return throughLastFrame;
    }

    @Override
    public void close() {
        reading.close();
    }

    private void advance() {
        while (ahead.size() < 2 && !reading.isDone()) {
            report.read(reading.readMore());
        }
        next = ahead.poll();
    }

    private void sort() {
        while (!reading.isDone()) {
            report.read(reading.readMore());
        }
        List<RawBody.Piece> pieces = new ArrayList<>(ahead);
        pieces.sort(Comparator.comparingLong(
                piece -> piece instanceof RawBody.Frame frame ? frame.time() : Long.MAX_VALUE));
        ahead.clear();
        ahead.addAll(pieces);
    }
}
