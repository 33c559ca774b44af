package org.photic.schemas.role;

import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.apache.kafka.common.KafkaException;
import org.apache.kafka.common.config.ConfigException;
import org.apache.kafka.common.errors.InterruptException;
import org.jspecify.annotations.Nullable;
import org.photic.model.BadInputException;
import org.photic.schemas.RegistryUnavailableException;

/** Begins a role's work again after each failure, on the caller's thread. Work that is begun again resumes from Kafka. */
public final class Retry {
    /** Work that lasted this long had recovered, so its failure is a new one. */
    private static final Duration RECOVERED = Duration.ofMinutes(2);

    private final Predicate<RuntimeException> mayPass;
    private final Consumer<String> complaints;
    private final CompletableFuture<Void> stopped = new CompletableFuture<>();
    private @Nullable Thread runner;

    /**
     * Makes one that has yet to run.
     *
     * @param mayPass whether a failure is worth waiting out; any other is thrown
     * @param complaints hears of a failure unless it is like the one before
     */
    public Retry(Predicate<RuntimeException> mayPass, Consumer<String> complaints) {
        this.mayPass = mayPass;
        this.complaints = complaints;
    }

    /** Whether a failure lies with the cluster or the way to it, and not with our settings or files. */
    public static boolean isOutage(Throwable failure) {
        List<Throwable> causes = causesOf(failure);
        return causes.stream()
                        .noneMatch(
                                cause -> cause instanceof ConfigException || cause instanceof IllegalArgumentException)
                && causes.stream()
                        .anyMatch(cause ->
                                cause instanceof KafkaException || cause instanceof RegistryUnavailableException);
    }

    /** A failure in a sentence. Of what lies below Kafka's exceptions nothing is shown, since it can quote a password. */
    public static String describe(Throwable failure) {
        String text = failure.getClass().getSimpleName();
        for (Throwable cause : causesOf(failure)) {
            if (cause instanceof BadInputException || cause instanceof RegistryUnavailableException) {
                return String.valueOf(cause.getMessage());
            }
            if (cause instanceof KafkaException && cause.getMessage() != null) {
                text = "Kafka has failed: "
                        + cause.getMessage().lines().findFirst().orElse("");
            }
        }
        return text.endsWith(".") ? text : text + ".";
    }

    /** Returns true once the work has ended well, and false if it was stopped first. */
    public boolean run(Runnable work) {
        Backoff backoff = new Backoff();
        String last = "";
        while (enter()) {
            long began = System.nanoTime();
            try {
                work.run();
                return true;
            } catch (RuntimeException e) {
                if (stopped.isDone()) {
                    break;
                }
                if (!mayPass.test(e) || e instanceof InterruptException) {
                    throw e;
                }
                boolean anew = System.nanoTime() - began > RECOVERED.toNanos();
                if (anew) {
                    backoff.reset();
                }
                if (anew || !describe(e).equals(last)) {
                    last = describe(e);
                    complaints.accept(last);
                }
            } finally {
                leave();
            }
            Threads.await(stopped, backoff.next());
        }
        return false;
    }

    /** Interrupts the work, from another thread. */
    public synchronized void stop() {
        stopped.complete(null);
        if (runner != null) {
            runner.interrupt();
        }
    }

    private synchronized boolean enter() {
        runner = stopped.isDone() ? null : Thread.currentThread();
        return runner != null;
    }

    private synchronized void leave() {
        runner = null;
        if (stopped.isDone()) {
            Thread.interrupted();
        }
    }

    private static List<Throwable> causesOf(Throwable failure) {
        return Stream.iterate(failure, Objects::nonNull, Throwable::getCause).toList();
    }
}
