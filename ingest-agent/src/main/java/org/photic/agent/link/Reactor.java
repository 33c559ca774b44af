package org.photic.agent.link;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.channels.SelectableChannel;
import java.nio.channels.SelectionKey;
import java.nio.channels.Selector;
import java.util.Queue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.Executor;
import java.util.concurrent.TimeUnit;
import org.photic.schemas.role.Threads;

/** The one thread that serves all sockets. Only {@link #execute} and {@link #close} may be called from another. */
final class Reactor implements Executor, AutoCloseable {
    /** Holds the largest datagram. */
    private static final int BUFFER_BYTES = 65_536;

    private final Selector selector;
    private final Queue<Runnable> tasks = new ConcurrentLinkedQueue<>();
    private final ByteBuffer buffer = ByteBuffer.allocate(BUFFER_BYTES);
    private final CompletableFuture<Void> ended;
    private volatile boolean closing;

    Reactor() {
        try {
            selector = Selector.open();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        ended = Threads.start("photic-links", this::serve);
    }

    @Override
    public void execute(Runnable task) {
        tasks.add(task);
        selector.wakeup();
    }

    void later(long millis, Runnable task) {
        CompletableFuture.delayedExecutor(millis, TimeUnit.MILLISECONDS, this).execute(task);
    }

    /** Runs a task whenever the channel is ready for the operations, in place of any earlier one. */
    void whenReady(SelectableChannel channel, int operations, Runnable task) throws IOException {
        channel.configureBlocking(false).register(selector, operations, task);
    }

    /** Empty, and good until the running task ends. */
    ByteBuffer buffer() {
        return buffer.clear();
    }

    @Override
    public void close() {
        closing = true;
        selector.wakeup();
        Threads.awaitEnd(ended);
    }

    private void serve() {
        try (selector) {
            while (!closing) {
                selector.select(key -> ((Runnable) key.attachment()).run());
                for (Runnable task = tasks.poll(); task != null; task = tasks.poll()) {
                    task.run();
                }
            }
            for (SelectionKey key : selector.keys()) {
                key.channel().close();
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    CompletableFuture<Void> ended() {
        return ended;
    }
}
