package org.photic.app;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;

/** Does work on a second thread, in order. It holds a bounded amount, so a slow disk holds the producer back. */
final class Relay implements AutoCloseable {
    private static final int BATCH = 256;
    private static final int MAX_BATCHES_WAITING = 32;

    private final ExecutorService thread = Executors.newSingleThreadExecutor(work -> new Thread(work, "photic-writer"));
    private final Deque<CompletableFuture<Void>> waiting = new ArrayDeque<>();
    private CompletableFuture<Void> last = CompletableFuture.completedFuture(null);
    private List<Runnable> batch = new ArrayList<>(BATCH);

    /** May throw the failure of earlier work, after which none is done. */
    void add(Runnable work) {
        batch.add(work);
        if (batch.size() == BATCH) {
            send();
        }
    }

    /** Waits until all work is done. */
    void finish() {
        send();
        last.join();
    }

    /** Lets the work that was handed over end, whatever its outcome. */
    @Override
    public void close() {
        last.exceptionally(reportedElsewhere -> null).join();
        thread.shutdown();
    }

    private void send() {
        List<Runnable> full = batch;
        batch = new ArrayList<>(BATCH);
        last = last.thenRunAsync(() -> full.forEach(Runnable::run), thread);
        waiting.add(last);
        if (waiting.size() > MAX_BATCHES_WAITING) {
            waiting.remove().join();
        }
    }
}
