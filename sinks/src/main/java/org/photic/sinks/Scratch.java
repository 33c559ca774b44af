package org.photic.sinks;

import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.Closeable;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ThreadLocalRandom;
import org.jspecify.annotations.Nullable;

/**
 * One archive's hidden temporary files, which lie in its folder so that they can be moved into place. A lock tells
 * them from those of a killed run, since several processes may share the folder.
 */
final class Scratch implements Closeable {
    private static final String PREFIX = ".photic-tmp-";
    private static final String LOCK = ".lock";
    /** Closing any channel to a file drops all this process's locks on it, so our own are never probed. */
    private static final Set<String> OURS = ConcurrentHashMap.newKeySet();

    private final Path out;
    private final String id =
            PREFIX + HexFormat.of().toHexDigits(ThreadLocalRandom.current().nextLong());
    private @Nullable FileChannel lock;
    private long files;

    Scratch(Path out) {
        this.out = out;
    }

    /** A path that is not yet in use. The first call makes the archive's folder. */
    synchronized Path newFile() throws IOException {
        if (lock == null) {
            Files.createDirectories(out);
            OURS.add(id);
            lock = FileChannel.open(out.resolve(id + LOCK), CREATE, WRITE);
            lock.lock();
        }
        return out.resolve(id + "-" + files++);
    }

    /** Deletes what killed runs have left. */
    void sweep() throws IOException {
        if (!Files.isDirectory(out)) {
            return;
        }
        for (Path lockFile : list(PREFIX + "*" + LOCK)) {
            String name = lockFile.getFileName().toString();
            String owner = name.substring(0, name.length() - LOCK.length());
            if (!OURS.contains(owner) && isAbandoned(lockFile)) {
                deleteFilesOf(owner);
            }
        }
    }

    @Override
    public void close() throws IOException {
        if (lock != null) {
            lock.close();
            lock = null;
            OURS.remove(id);
            deleteFilesOf(id);
        }
    }

    private static boolean isAbandoned(Path lockFile) throws IOException {
        try (FileChannel channel = FileChannel.open(lockFile, WRITE)) {
            return channel.tryLock() != null;
        } catch (NoSuchFileException | AccessDeniedException e) {
            return false; // Its owner has just ended, or is another user.
        }
    }

    private void deleteFilesOf(String owner) throws IOException {
        for (Path file : list(owner + "-*")) {
            Files.deleteIfExists(file);
        }
        Files.deleteIfExists(out.resolve(owner + LOCK));
    }

    private List<Path> list(String glob) throws IOException {
        List<Path> found = new ArrayList<>();
        try (DirectoryStream<Path> entries = Files.newDirectoryStream(out, glob)) {
            entries.forEach(found::add);
        }
        return found;
    }
}
