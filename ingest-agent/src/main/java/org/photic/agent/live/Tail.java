package org.photic.agent.live;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;
import org.photic.agent.LiveSpec;
import org.photic.agent.Report;
import org.photic.agent.spool.Batch;
import org.photic.agent.spool.Spool;
import org.photic.instruments.family.Source;
import org.photic.model.BadInputException;
import org.photic.model.LinkStatus;
import org.photic.model.RawBody;

/** One instrument's watched files as one run of pieces: a file is left when a later one has begun. */
final class Tail implements AutoCloseable {
    private static final long LIST_INTERVAL_NANOS = 1_000_000_000;

    private final Intake intake;
    private final WatchedFolder folder;
    private final LongSupplier clock;
    private final Report report;
    private final String timeNote;
    private final boolean untilDone;
    private final byte[] buffer = new byte[Source.HEAD_BYTES];
    private final Deque<WatchedFolder.Sighting> waiting = new ArrayDeque<>();
    private @Nullable GrowingFile current;
    private long currentStart;
    private long listed = System.nanoTime() - LIST_INTERVAL_NANOS;
    private long lastStirred;
    private long lastTime = Long.MIN_VALUE;
    private boolean drained;

    /** With {@code untilDone}, no file is expected to grow. */
    Tail(Intake intake, LiveSpec.Watched spec, Spool spool, boolean untilDone, LongSupplier clock, Report report) {
        this.intake = intake;
        this.untilDone = untilDone;
        this.clock = clock;
        this.report = report;
        folder = new WatchedFolder(spec, intake.deployed().instrument(), intake.name(), spool);
        timeNote = "time/" + intake.name();
        spool.note(timeNote).map(Long::parseLong).ifPresent(time -> {
            lastTime = time;
            intake.resumeFrom(time);
        });
        lastStirred = clock.getAsLong();
    }

    /** Brings the next piece to hand, if there is one. What that ends goes into the batch. */
    void readAhead(Batch batch) {
        try {
            do {
                if (current != null) {
                    current.readAhead(buffer);
                }
            } while (!hasNext() && moveOn(batch));
        } catch (IOException | RuntimeException e) {
            intake.become(LinkStatus.State.DOWN, "Down: " + e.getMessage() + " Trying again.");
            waiting.clear();
            close();
        }
        if (hasNext()) {
            lastStirred = clock.getAsLong();
            drained = false;
        }
        intake.hold(hasNext());
    }

    boolean hasNext() {
        return current != null && current.hasNext();
    }

    long due() {
        return requireNonNull(current).due();
    }

    /** Whether it has nothing at hand, but may yet bring a frame from before this time. */
    boolean mayPrecede(long time) {
        return !hasNext()
                && !isDone()
                && lastTime < time
                && clock.getAsLong() - lastStirred < intake.spec().lateness();
    }

    boolean isDone() {
        return untilDone && drained;
    }

    void moveNextTo(Batch batch) {
        GrowingFile file = requireNonNull(current);
        RawBody.Piece piece = file.take();
        batch.records().add(intake.take(piece));
        folder.note(file.bookmark(), batch);
        if (piece instanceof RawBody.Frame frame) {
            lastTime = frame.time();
            batch.notes().put(timeNote, Long.toString(lastTime));
        }
    }

    @Override
    public void close() {
        GrowingFile closing = current;
        current = null;
        try {
            if (closing != null) {
                closing.close();
            }
        } catch (IOException e) {
            report.warning(intake.name() + ": a watched file could not be closed: " + e.getMessage());
        }
    }

    /** Takes one step from a file that has no more bytes towards the next. False if there is none to take. */
    private boolean moveOn(Batch batch) throws IOException {
        GrowingFile file = current;
        if (file != null && file.isFinished()) {
            batch.records().add(intake.take(new RawBody.Mark(RawBody.Mark.Kind.SOURCE_END, lastTime)));
            leave(file, batch);
            return true;
        }
        if (waiting.isEmpty() && !list(batch)) {
            return false;
        }
        if (file == null) {
            drained = waiting.isEmpty();
            return !drained && open(waiting.remove(), batch);
        }
        // The listing came first, so a file that has no more bytes now had none when the later one was seen.
        if (file.hasUnreadBytes()) {
            waiting.clear();
            return true;
        }
        waiting.removeIf(other -> other.key().equals(file.bookmark().key())
                && other.size() <= file.closed().size());
        WatchedFolder.Sighting next = waiting.peek();
        if (file.hasShrunk() || (next == null ? untilDone : next.start().orElse(Long.MIN_VALUE) > currentStart)) {
            file.finish();
        } else if (next != null) {
            leave(file, batch);
        }
        return file.isFinished() || next != null;
    }

    /** False if it is too soon to look again. */
    private boolean list(Batch batch) {
        if (System.nanoTime() - listed < LIST_INTERVAL_NANOS) {
            return false;
        }
        listed = System.nanoTime();
        waiting.addAll(folder.unread(untilDone ? 0 : intake.spec().lateness()));
        folder.tidy(batch);
        if (folder.isEmpty()) {
            intake.become(LinkStatus.State.CONNECTING, "Waiting for a file.");
        } else {
            intake.become(LinkStatus.State.UP, "Watching.");
        }
        return true;
    }

    private boolean open(WatchedFolder.Sighting file, Batch batch) throws IOException {
        Bookmark bookmark = null;
        try {
            Source source = Source.of(file.path());
            bookmark = folder.open(file, source);
            current = new GrowingFile(
                    file.path(), source, bookmark, intake.deployed().instrument(), report::warning);
            currentStart = file.start().orElse(Long.MIN_VALUE);
            folder.note(bookmark, batch);
            current.readAhead(buffer);
        } catch (BadInputException e) {
            report.warning(intake.name() + ": a watched file is passed over until it grows. " + e.getMessage());
            close();
            if (bookmark != null) {
                folder.note(bookmark.at(bookmark.next(), file.size()), batch);
            }
        }
        return true;
    }

    private void leave(GrowingFile file, Batch batch) {
        folder.note(file.closed(), batch);
        close();
    }
}
