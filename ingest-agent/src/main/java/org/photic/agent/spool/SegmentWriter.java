package org.photic.agent.spool;

import static java.util.Objects.requireNonNull;

import java.io.Closeable;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Map;

/** The segment that is being written. It uses no channel, which an interrupt of any one thread would close for all. */
final class SegmentWriter implements Closeable {
    private final RandomAccessFile file;
    private final long headBytes;
    private long size;
    private boolean closed;

    /** The segment appears with its head whole, or not at all. */
    SegmentWriter(Path path, Map<String, String> notes) throws IOException {
        Path draft = path.resolveSibling("next.tmp");
        try (RandomAccessFile head = new RandomAccessFile(draft.toFile(), "rw")) {
            head.setLength(0);
            head.writeBytes(SegmentFormat.MAGIC);
            head.write(SegmentFormat.head(notes));
            head.getFD().sync();
            headBytes = head.length();
        }
        Files.move(draft, path, StandardCopyOption.ATOMIC_MOVE);
        try (FileChannel entries =
                FileChannel.open(requireNonNull(path.toAbsolutePath().getParent()))) {
            entries.force(true);
        } catch (IOException e) {
            // Windows cannot force a folder, and offers nothing in its place.
        }
        file = new RandomAccessFile(path.toFile(), "rw");
        size = headBytes;
    }

    /** What a failed write leaves lies beyond the size, and the next one overwrites it. */
    void append(byte[] entry) throws IOException {
        file.seek(size);
        file.write(entry);
        size += entry.length;
    }

    long size() {
        return size;
    }

    long batchBytes() {
        return size - headBytes;
    }

    /** May be called while another thread appends. */
    synchronized void sync() throws IOException {
        if (!closed) {
            file.getFD().sync();
        }
    }

    @Override
    public synchronized void close() throws IOException {
        if (!closed) {
            file.setLength(size);
            sync();
            closed = true;
            file.close();
        }
    }
}
