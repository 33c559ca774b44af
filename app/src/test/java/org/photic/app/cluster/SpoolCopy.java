package org.photic.app.cluster;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.photic.agent.spool.Batch;
import org.photic.agent.spool.Position;
import org.photic.agent.spool.Spool;
import org.photic.schemas.role.Threads;

/** Keeps a hard link to each file of a spool, so that all which ever reached it can be read when the agent has deleted it. */
final class SpoolCopy implements AutoCloseable {
    private final Path spool;
    private final Path copy;
    private final CompletableFuture<Void> closed = new CompletableFuture<>();
    private final CompletableFuture<Void> linking;

    SpoolCopy(Path spool, Path copy) throws IOException {
        this.spool = Files.createDirectories(spool);
        this.copy = Files.createDirectories(copy);
        linking = Threads.start("spool copy", () -> {
            do {
                link();
            } while (!Threads.await(closed, 20));
            link();
        });
    }

    List<Batch> batches() {
        close();
        List<Batch> batches = new ArrayList<>();
        try (Spool whole = Spool.open(copy, Long.MAX_VALUE / 2, tornByAKill -> {})) {
            Position position = Position.START;
            for (Spool.Reading reading = whole.read(position, 1 << 20);
                    !reading.next().equals(position);
                    reading = whole.read(position, 1 << 20)) {
                batches.addAll(reading.batches());
                position = reading.next();
            }
        }
        return batches;
    }

    @Override
    public void close() {
        closed.complete(null);
        linking.join();
    }

    private void link() {
        try (Stream<Path> files = Files.list(spool)) {
            for (Path file :
                    files.filter(path -> path.toString().endsWith(".spool")).toList()) {
                if (!Files.exists(copy.resolve(file.getFileName()))) {
                    Files.createLink(copy.resolve(file.getFileName()), file);
                }
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
