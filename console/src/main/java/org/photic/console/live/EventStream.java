package org.photic.console.live;

import io.javalin.http.sse.SseClient;
import java.time.Duration;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import org.photic.console.web.Json;

/**
 * Sends each browser the overview once a second. Each is served by a thread of its own and nothing is queued for it,
 * so one that is slow just gets fewer.
 */
final class EventStream implements AutoCloseable {
    private static final Duration INTERVAL = Duration.ofSeconds(1);
    private static final int MAX_BROWSERS = 100;

    private final Supplier<Overview> overview;
    private final Semaphore seats = new Semaphore(MAX_BROWSERS);
    private final CountDownLatch closed = new CountDownLatch(1);
    private String latest = "";
    private long madeAt;

    EventStream(Supplier<Overview> overview) {
        this.overview = overview;
    }

    void serve(SseClient browser) {
        if (!seats.tryAcquire()) {
            return;
        }
        try {
            do {
                browser.sendEvent("overview", latest());
            } while (!browser.terminated() && !closed.await(INTERVAL.toMillis(), TimeUnit.MILLISECONDS));
        } catch (InterruptedException stopping) {
            Thread.currentThread().interrupt();
        } finally {
            seats.release();
        }
    }

    @Override
    public void close() {
        closed.countDown();
    }

    /** Many browsers cost little more than one. */
    private synchronized String latest() {
        if (latest.isEmpty() || System.nanoTime() - madeAt > INTERVAL.toNanos() / 2) {
            latest = Json.write(overview.get());
            madeAt = System.nanoTime();
        }
        return latest;
    }
}
