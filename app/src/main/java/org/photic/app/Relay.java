package org.photic.app;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.photic.schemas.role.Threads;

/**
 * Hands items to a consumer on a thread of its own, in order, and in batches so that the threads seldom meet. A failure of
 * the consumer comes back to the caller, as a {@link java.util.concurrent.CompletionException}.
 */
final class Relay<T> implements Consumer<T>, AutoCloseable {
    private static final int BATCH = 128;
    private static final int BATCHES_WAITING = 12;
    private static final long CHECK_MILLIS = 100;

    /** A batch that is not full is the last. */
    private final BlockingQueue<List<T>> waiting = new ArrayBlockingQueue<>(BATCHES_WAITING);

    private final CompletableFuture<Void> consuming;
    private List<T> batch = new ArrayList<>(BATCH);
    private boolean failed;

    Relay(String name, Consumer<T> consumer) {
        consuming = Threads.start(name, () -> {
            List<T> items;
            do {
                items = take();
                items.forEach(consumer);
            } while (items.size() == BATCH);
        });
    }

    @Override
    public void accept(T item) {
        batch.add(item);
        if (batch.size() == BATCH) {
            send();
        }
    }

    /** Returns once the consumer has dealt with every item. */
    @Override
    public void close() {
        if (!failed) {
            send();
            consuming.join();
        }
    }

    private void send() {
        try {
            while (!waiting.offer(batch, CHECK_MILLIS, TimeUnit.MILLISECONDS) || consuming.isCompletedExceptionally()) {
                failed = consuming.isCompletedExceptionally();
                if (failed) {
                    consuming.join();
                }
            }
        } catch (InterruptedException e) {
            throw interrupted(e);
        }
        batch = new ArrayList<>(BATCH);
    }

    private List<T> take() {
        try {
            return waiting.take();
        } catch (InterruptedException e) {
            throw interrupted(e);
        }
    }

    private static RuntimeException interrupted(InterruptedException cause) {
        Thread.currentThread().interrupt();
        return new IllegalStateException("Nothing interrupts a relay", cause);
    }
}
