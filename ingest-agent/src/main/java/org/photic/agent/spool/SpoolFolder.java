package org.photic.agent.spool;

import java.io.Closeable;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Locale;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.photic.model.BadInputException;

/** A spool's files, which one process at a time may use. Segments are named by rising numbers. */
final class SpoolFolder implements Closeable {
    private static final Pattern SEGMENT = Pattern.compile("(\\d{16})\\.spool");

    /** Closing any channel to a file drops all this process's locks on it, so our own are never probed. */
    private static final Set<Path> OURS = ConcurrentHashMap.newKeySet();

    private final Path path;
    private final FileChannel lock;

    SpoolFolder(Path folder) throws IOException {
        path = Files.createDirectories(folder).toRealPath();
        if (!OURS.add(path)) {
            throw inUse(folder);
        }
        try {
            lock = FileChannel.open(path.resolve("lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
            if (lock.tryLock() == null) {
                lock.close();
                throw inUse(folder);
            }
        } catch (IOException | RuntimeException e) {
            OURS.remove(path);
            throw e;
        }
    }

    Path path() {
        return path;
    }

    Path segment(long number) {
        return path.resolve(String.format(Locale.ROOT, "%016d.spool", number));
    }

    /** The size of each segment. One whose head is damaged is set aside. */
    NavigableMap<Long, Long> survey(Consumer<String> warnings) throws IOException {
        NavigableMap<Long, Long> sizes = new TreeMap<>();
        try (Stream<Path> files = Files.list(path)) {
            for (Path file : files.toList()) {
                Matcher name = SEGMENT.matcher(file.getFileName().toString());
                if (name.matches() && isReadable(file, warnings)) {
                    sizes.put(Long.parseLong(name.group(1)), Files.size(file));
                }
            }
        }
        return sizes;
    }

    @Override
    public void close() throws IOException {
        lock.close();
        OURS.remove(path);
    }

    private static boolean isReadable(Path segment, Consumer<String> warnings) throws IOException {
        try {
            new SegmentReader(segment).close();
            return true;
        } catch (SegmentReader.DamagedHeadException e) {
            Path aside = Files.move(segment, segment.resolveSibling(segment.getFileName() + ".damaged"));
            warnings.accept(
                    "The disk has damaged the start of a file of the spool. It is kept, unsent, as " + aside + ".");
            return false;
        }
    }

    private static BadInputException inUse(Path folder) {
        return new BadInputException(
                "Another Photic is using the spool in " + folder + ". Stop it, or give another --data.");
    }
}
