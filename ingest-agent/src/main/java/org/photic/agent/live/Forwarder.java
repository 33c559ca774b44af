package org.photic.agent.live;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.locks.LockSupport;
import org.apache.kafka.common.errors.InterruptException;
import org.photic.agent.Report;
import org.photic.agent.Transactions;
import org.photic.agent.spool.Batch;
import org.photic.agent.spool.Position;
import org.photic.agent.spool.Spool;
import org.photic.model.BadInputException;
import org.photic.model.LedgerEntry;
import org.photic.model.LinkStatus;
import org.photic.schemas.Cluster;
import org.photic.schemas.role.Retry;
import org.photic.schemas.role.Threads;

/**
 * Sends the spool to Kafka, in order and exactly once: each transaction also writes, in the ledger, how far it reaches.
 * It waits out any outage. The links' status goes with it, and is never spooled, since only the latest matters.
 */
public final class Forwarder implements AutoCloseable {
    private static final long HEARTBEAT_MILLIS = 5000;
    private static final long STATUS_POLL_MILLIS = 500;
    private static final long TRANSACTION_BYTES = 1 << 20;

    /** A transaction costs many syncs, so there are at most twenty a second; and four once records come thick and fast. */
    private static final long CALM_INTERVAL_NANOS = 50_000_000;

    private static final long BUSY_INTERVAL_NANOS = 250_000_000;
    private static final long BUSY_BATCHES_A_SECOND = 1000;

    private static final long CLOSING_MILLIS = 5000;

    private final Acquisition acquisition;
    private final Spool spool;
    private final Cluster cluster;
    private final Report report;
    private final Retry retry;
    private final CompletableFuture<Void> ended;
    private final Map<String, LinkStatus> said = new HashMap<>();
    private long statusPolled;
    private long lastSent;
    private boolean busy;
    private boolean failing;
    private volatile boolean draining;

    /** Starts at once, whether or not the cluster can be reached. */
    public Forwarder(Acquisition acquisition, Cluster cluster, Report report) {
        this.acquisition = acquisition;
        this.cluster = cluster;
        this.report = report;
        spool = acquisition.spool();
        retry = new Retry(failure -> failure instanceof BadInputException || Retry.isOutage(failure), complaint -> {
            failing = true;
            report.link("agent", complaint + " Frames wait in the spool meanwhile.");
        });
        ended = Threads.start("photic-forwarder", () -> retry.run(this::forward));
    }

    /** Completes when it has been drained or closed, and exceptionally on a fault that no waiting mends. */
    public CompletableFuture<Void> ended() {
        return ended;
    }

    /** Makes it end once the spool is empty. Acquisition must have stopped. */
    public void drain() {
        draining = true;
    }

    /** Stops acquisition, and gives what is left a few seconds to get through. The rest stays in the spool. */
    @Override
    public void close() {
        acquisition.stop();
        drain();
        Threads.await(ended, CLOSING_MILLIS);
        retry.stop();
        Threads.awaitEnd(ended);
    }

    private void forward() {
        cluster.prepare();
        try (Transactions kafka = new Transactions(cluster, "photic-spool-" + spool.id())) {
            Position position = kafka.spooled(spool.id(), report);
            spool.release(position);
            said.clear();
            if (failing) {
                failing = false;
                report.link("agent", "Kafka can be reached again.");
            }
            for (boolean last = false; !last; ) {
                long began = System.nanoTime();
                last = draining && !spool.awaitBeyond(position, 1);
                position = send(kafka, position, last);
                if (!draining && spool.use().bytes() < TRANSACTION_BYTES) {
                    LockSupport.parkNanos(
                            began + (busy ? BUSY_INTERVAL_NANOS : CALM_INTERVAL_NANOS) - System.nanoTime());
                    spool.awaitBeyond(position, STATUS_POLL_MILLIS);
                }
            }
        } catch (InterruptedException e) {
            throw new InterruptException(e);
        }
    }

    private Position send(Transactions kafka, Position from, boolean last) {
        Spool.Reading reading = spool.read(from, TRANSACTION_BYTES);
        long now = System.nanoTime();
        busy = reading.batches().size() * 1e9 / (now - lastSent) > BUSY_BATCHES_A_SECOND;
        lastSent = now;
        for (Batch batch : reading.batches()) {
            batch.records().forEach(kafka::append);
            batch.events().forEach(kafka::append);
        }
        statusesDue(last).forEach(kafka::append);
        Position next = reading.next();
        kafka.commit(
                next.equals(from)
                        ? List.of()
                        : List.of(new LedgerEntry.SpoolProgress(spool.id(), next.segment(), next.offset())));
        spool.release(next);
        return next;
    }

    private List<LinkStatus> statusesDue(boolean all) {
        long now = System.currentTimeMillis();
        if (!all && Math.abs(now - statusPolled) < STATUS_POLL_MILLIS) {
            return List.of();
        }
        statusPolled = now;
        List<LinkStatus> due = new ArrayList<>();
        for (LinkStatus status : acquisition.statuses(HEARTBEAT_MILLIS)) {
            LinkStatus before = said.get(status.key());
            if (all
                    || before == null
                    || !before.text().equals(status.text())
                    || Math.abs(now - before.time()) >= HEARTBEAT_MILLIS - STATUS_POLL_MILLIS) {
                said.put(status.key(), status);
                due.add(status);
            }
        }
        return due;
    }
}
