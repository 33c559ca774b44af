package org.photic.app;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;

/** Starts and ends the threads of a run. */
final class Threads {
    private static final long PATIENCE_SECONDS = 30;

    private Threads() {}

    /** The result completes, perhaps exceptionally, when the work has ended. */
    static CompletableFuture<Void> start(String name, Runnable work) {
        return CompletableFuture.runAsync(work, task -> {
            Thread thread = new Thread(task, name);
            thread.setDaemon(true);
            thread.start();
        });
    }

    /** Waits a while for work that has been told to stop, however it ends. */
    static void awaitEnd(CompletableFuture<Void> work) {
        work.exceptionally(failure -> null)
                .completeOnTimeout(null, PATIENCE_SECONDS, TimeUnit.SECONDS)
                .join();
    }
}
