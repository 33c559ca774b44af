package org.photic.sinks;

import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.function.Consumer;
import java.util.function.Supplier;

/**
 * Finished files on their way to the shelf. With room for none, each is written at once; with room for some, they are
 * written on other threads while the caller goes on, and reported on the caller's thread in the order they came.
 */
final class Shelving {
    private final int room;
    private final boolean oneAtATime;
    private final Consumer<ArchivedFile> onFile;
    private final Deque<Pending> pending = new ArrayDeque<>();

    private record Pending(String name, CompletableFuture<List<ArchivedFile>> files) {}

    /** Which file a product joins, in a format that holds several, depends on those before it: then {@code oneAtATime}. */
    Shelving(int room, boolean oneAtATime, Consumer<ArchivedFile> onFile) {
        this.room = room;
        this.oneAtATime = oneAtATime;
        this.onFile = onFile;
    }

    /** May throw the failure of an earlier file. */
    void add(Draft draft, Supplier<List<ArchivedFile>> write) {
        if (room == 0) {
            write.get().forEach(onFile);
            return;
        }
        // Among files of one name, order gives the revisions.
        String name = FileNames.ofPreview(Path.of(""), draft).toString();
        while (pending.size() >= (oneAtATime ? 1 : room)
                || pending.stream().anyMatch(other -> other.name().equals(name))) {
            reportOldest();
        }
        pending.add(new Pending(
                name, CompletableFuture.supplyAsync(write, task -> new Thread(task, "photic-writer").start())));
    }

    void awaitAll() {
        while (!pending.isEmpty()) {
            reportOldest();
        }
    }

    /** Lets the writing that is under way end, whatever its outcome. */
    void abandon() {
        pending.forEach(
                one -> one.files().exceptionally(unreported -> List.of()).join());
        pending.clear();
    }

    private void reportOldest() {
        try {
            pending.remove().files().join().forEach(onFile);
        } catch (CompletionException e) {
            throw e.getCause() instanceof RuntimeException cause ? cause : e;
        }
    }
}
