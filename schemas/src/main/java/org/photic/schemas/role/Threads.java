package org.photic.schemas.role;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;

/** Starts and ends the threads of the roles. None of them keeps the process alive. */
public final class Threads {
    private static final long PATIENCE_MILLIS = 30_000;

    private Threads() {}

    /** The result completes, perhaps exceptionally, when the work has ended. */
    public static CompletableFuture<Void> start(String name, Runnable work) {
        return CompletableFuture.runAsync(work, task -> fire(name, task));
    }

    /** For work that reports its own outcome. */
    public static void fire(String name, Runnable work) {
        Thread thread = new Thread(work, name);
        thread.setDaemon(true);
        thread.start();
    }

    /** Waits a while for work that has been told to stop, however it ends. */
    public static void awaitEnd(CompletableFuture<?> work) {
        await(work, PATIENCE_MILLIS);
    }

    /** Waits until something has ended, however, or the time is over. True if it has ended. */
    public static boolean await(CompletableFuture<?> work, long millis) {
        try {
            work.get(millis, TimeUnit.MILLISECONDS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        } catch (ExecutionException | TimeoutException seenByWhoeverAsksIt) {
            return work.isDone();
        }
        return work.isDone();
    }
}
