package org.photic.app.console;

import java.time.Duration;
import java.util.concurrent.locks.LockSupport;

/** Waits for what other processes will do in their own time. */
final class Patience {
    private static final Duration LIMIT = Duration.ofMinutes(3);
    private static final Duration PAUSE = Duration.ofMillis(100);

    private Patience() {}

    /** Tries assertions again until they hold. What they throw at last is the failure. */
    static void eventually(Runnable assertions) {
        long start = System.nanoTime();
        while (true) {
            try {
                assertions.run();
                return;
            } catch (AssertionError | RuntimeException notYet) {
                if (System.nanoTime() - start > LIMIT.toNanos()) {
                    throw notYet;
                }
                LockSupport.parkNanos(PAUSE.toNanos());
            }
        }
    }
}
