package org.photic.app;

import java.util.concurrent.CompletableFuture;
import org.photic.schemas.role.Threads;

/** Turns Ctrl-C and SIGTERM into a request to stop, and keeps the process alive until it is closed. */
final class Shutdown implements AutoCloseable {
    private final CompletableFuture<Void> requested = new CompletableFuture<>();
    private final CompletableFuture<Void> closed = new CompletableFuture<>();
    private final Thread hook = new Thread(
            () -> {
                requested.complete(null);
                Threads.awaitEnd(closed);
            },
            "photic-shutdown");

    Shutdown() {
        Runtime.getRuntime().addShutdownHook(hook);
    }

    CompletableFuture<Void> requested() {
        return requested;
    }

    @Override
    public void close() {
        closed.complete(null);
        try {
            Runtime.getRuntime().removeShutdownHook(hook);
        } catch (IllegalStateException shuttingDown) {
            // The hook is running, and has just been released.
        }
    }
}
