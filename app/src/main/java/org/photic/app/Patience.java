package org.photic.app;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.photic.schemas.role.Retry;

/** What the roles do about a cluster that cannot be reached. */
final class Patience {
    private final Terminal terminal;
    private final Shutdown shutdown;

    Patience(Terminal terminal, Shutdown shutdown) {
        this.terminal = terminal;
        this.shutdown = shutdown;
    }

    /** One that waits out the failures of a kind, and that its caller stops. */
    Retry retry(Predicate<RuntimeException> mayPass) {
        return new Retry(mayPass, this::complain);
    }

    /** Does some work on the cluster, as often as it takes. Empty if the process is told to stop first. */
    <T> Optional<T> get(Supplier<T> work) {
        List<T> result = new ArrayList<>();
        run(() -> result.add(work.get()));
        return result.stream().findFirst();
    }

    /** False if the process is told to stop first. */
    @SuppressWarnings("FutureReturnValueIgnored") // Stopping cannot fail.
    boolean run(Runnable work) {
        Retry retry = retry(Retry::isOutage);
        shutdown.requested().thenRun(retry::stop);
        return retry.run(work);
    }

    void complain(String failure) {
        terminal.log(failure + " Trying again.");
    }
}
