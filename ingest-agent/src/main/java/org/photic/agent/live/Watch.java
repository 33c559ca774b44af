package org.photic.agent.live;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.photic.agent.spool.Batch;

/**
 * Spools a platform's watched files in order of time, so that the products do not depend on when the files were found.
 * While the spool is full it waits, and so loses nothing.
 */
final class Watch implements AutoCloseable {
    private static final int BATCH_RECORDS = 100;

    private final LiveLoad load;
    private final List<Tail> tails;
    private Batch batch = new Batch();
    private volatile boolean done;

    Watch(LiveLoad load, List<Tail> tails) {
        this.load = load;
        this.tails = tails;
    }

    /** Spools one batch. False if there was nothing to do. */
    boolean poll() {
        while (batch.records().size() < BATCH_RECORDS) {
            tails.forEach(tail -> tail.readAhead(batch));
            Optional<Tail> earliest = tails.stream()
                    .filter(Tail::hasNext)
                    .min(Comparator.comparingLong(Tail::due))
                    .filter(first -> tails.stream().noneMatch(other -> other.mayPrecede(first.due())));
            if (earliest.isEmpty()) {
                break;
            }
            earliest.get().moveNextTo(batch);
        }
        boolean spooled = !batch.isEmpty() && load.offer(batch);
        batch = spooled ? new Batch() : batch;
        done = batch.isEmpty() && tails.stream().allMatch(Tail::isDone);
        return spooled;
    }

    boolean isDone() {
        return done;
    }

    @Override
    public void close() {
        tails.forEach(Tail::close);
    }
}
