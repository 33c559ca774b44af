package org.photic.agent.spool;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.UUID;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.photic.model.BadInputException;
import org.photic.model.LinkStatus;

/**
 * A log of batches on disk, up to a limit. When it is full the oldest are kept and new ones refused. It is thread-safe,
 * with one reader.
 *
 * <p>A batch outlasts a kill once it has been taken, and a power cut once it has been synced. Only synced batches are
 * read, so Kafka never has what a restart would not find here. Each run starts a new segment, and so never writes
 * after a torn entry.
 */
public final class Spool implements AutoCloseable {
    private static final String ID = "id";
    private static final long MAX_SEGMENT_BYTES = 8 << 20;
    private static final int LEAST_SEGMENTS = 16;

    private final SpoolFolder folder;
    private final Room room;
    private final Consumer<String> warnings;
    private final NavigableMap<Long, Long> sizes;
    private final Map<String, String> notes = new HashMap<>();
    private @Nullable SegmentWriter writer;
    private Position synced;
    private Position released = Position.START;
    private long bytes;
    private boolean closed;

    /** Some batches, and the position after them. */
    public record Reading(List<Batch> batches, Position next) {}

    private Spool(SpoolFolder folder, long limit, Consumer<String> warnings) throws IOException {
        this.folder = folder;
        this.warnings = warnings;
        room = new Room(folder.path(), limit);
        sizes = folder.survey(warnings);
        bytes = sizes.values().stream().mapToLong(Long::longValue).sum();
        notes.put(ID, UUID.randomUUID().toString());
        if (!sizes.isEmpty()) {
            recover(folder.segment(sizes.lastKey()));
        }
        synced = end();
        measureRoom();
    }

    /** {@code limit} is in bytes. */
    public static Spool open(Path path, long limit, Consumer<String> warnings) {
        try {
            SpoolFolder folder = new SpoolFolder(path);
            try {
                return new Spool(folder, limit, warnings);
            } catch (IOException | RuntimeException e) {
                folder.close();
                throw e;
            }
        } catch (IOException e) {
            throw BadInputException.cannot("use the spool in", path, e);
        }
    }

    /** Tells it from every other spool, and from an earlier one in its folder. */
    public String id() {
        return note(ID).orElseThrow();
    }

    public synchronized Optional<String> note(String key) {
        return Optional.ofNullable(notes.get(key));
    }

    public synchronized Map<String, String> notesUnder(String prefix) {
        Map<String, String> found = new TreeMap<>(notes);
        found.keySet().removeIf(key -> !key.startsWith(prefix));
        return found;
    }

    /** False if it is full, or the disk fails. */
    public synchronized boolean offer(Batch batch) {
        return room.admits(bytes) && insist(batch);
    }

    /** For the few batches that may exceed the limit. False if the disk fails. */
    public synchronized boolean insist(Batch batch) {
        try {
            byte[] entry = SegmentFormat.entryOf(batch);
            SegmentWriter segment = segmentWithRoom();
            segment.append(entry);
            sizes.put(sizes.lastKey(), segment.size());
            bytes += entry.length;
            remember(batch);
            notifyAll();
            return true;
        } catch (IOException e) {
            room.refuse("its disk cannot be written (" + e.getMessage() + ")");
            return false;
        }
    }

    /** Why the last batch that was offered was refused, if it was. */
    public synchronized Optional<String> refusal() {
        return room.refusal();
    }

    /** What Kafka is not known to have, and the limit or as much of it as the disk has room for. */
    public synchronized LinkStatus.SpoolUse use() {
        boolean begun = sizes.containsKey(released.segment());
        return new LinkStatus.SpoolUse(Math.max(0, bytes - (begun ? released.offset() : 0)), room.size());
    }

    /** Others may be filling the disk too, so this is to be called every second or so. */
    public void measureRoom() {
        long free = room.freeOnDisk();
        synchronized (this) {
            room.resize(bytes, free);
        }
    }

    /** Makes all that has been taken outlast a power cut. Writers are not held up meanwhile. */
    public void sync() {
        SegmentWriter segment;
        Position end;
        synchronized (this) {
            segment = writer;
            end = end();
            if (end.equals(synced)) {
                return;
            }
        }
        try {
            if (segment != null) {
                segment.sync();
            }
        } catch (IOException e) {
            throw BadInputException.cannot("write the spool in", folder.path(), e);
        }
        synchronized (this) {
            synced = end.isAfter(synced) ? end : synced;
        }
    }

    /** Waits for a batch beyond a position, for at most so many ms. True if there is one. */
    @SuppressWarnings("WaitNotInLoop") // Waking early does no harm.
    public synchronized boolean awaitBeyond(Position position, long millis) throws InterruptedException {
        if (!end().isAfter(position)) {
            wait(millis);
        }
        return end().isAfter(position);
    }

    /** Syncs, and reads batches from a position until they make about so many bytes or their segment ends. */
    public Reading read(Position from, long maxBytes) {
        sync();
        long number;
        long end;
        synchronized (this) {
            if (!synced.isAfter(from)) {
                return new Reading(List.of(), from);
            }
            boolean unfinished = from.offset() < sizes.getOrDefault(from.segment(), 0L);
            number = unfinished ? from.segment() : requireNonNull(sizes.higherKey(from.segment()));
            end = number == synced.segment() ? synced.offset() : requireNonNull(sizes.get(number));
        }
        Path path = folder.segment(number);
        try (SegmentReader reader = new SegmentReader(path)) {
            reader.skipTo(number == from.segment() ? from.offset() : 0);
            List<Batch> batches = reader.next(end, maxBytes);
            if (reader.skipped() > 0) {
                warnings.accept(reader.skipped() + " bytes of " + path
                        + " are torn or damaged, as by a power cut, and are passed over.");
            }
            return new Reading(batches, new Position(number, reader.offset()));
        } catch (IOException e) {
            throw BadInputException.cannot("read", path, e);
        }
    }

    /** Kafka has all before this position. The last segment stays, since it holds the notes. */
    public synchronized void release(Position position) {
        released = position;
        while (sizes.size() > 1 && sizes.firstKey() < position.segment()) {
            Path path = folder.segment(sizes.firstKey());
            try {
                Files.deleteIfExists(path);
            } catch (IOException e) {
                throw BadInputException.cannot("delete", path, e);
            }
            bytes -= sizes.pollFirstEntry().getValue();
        }
    }

    @Override
    public synchronized void close() {
        closed = true;
        try (folder) {
            if (writer != null) {
                writer.close();
            }
        } catch (IOException e) {
            throw BadInputException.cannot("write the spool in", folder.path(), e);
        }
    }

    private void recover(Path last) throws IOException {
        // A killed run may have left its last batches in the system's cache.
        try (RandomAccessFile file = new RandomAccessFile(last.toFile(), "rw");
                SegmentReader reader = new SegmentReader(last)) {
            file.getFD().sync();
            notes.putAll(reader.earlierNotes());
            long end = file.length();
            for (Batch batch = reader.next(end); batch != null; batch = reader.next(end)) {
                remember(batch);
            }
        }
    }

    private void remember(Batch batch) {
        batch.notes().forEach((key, text) -> notes.compute(key, (same, old) -> text.isEmpty() ? null : text));
    }

    private SegmentWriter segmentWithRoom() throws IOException {
        if (closed) {
            throw new IOException("the spool is closed");
        }
        if (writer != null && writer.batchBytes() >= Math.min(MAX_SEGMENT_BYTES, room.limit() / LEAST_SEGMENTS)) {
            writer.close();
            writer = null;
        }
        if (writer == null) {
            // By the clock where that is later, so that a spool put back from a copy does not use a number again.
            long number = Math.max(end().segment() + 1, System.currentTimeMillis());
            writer = new SegmentWriter(folder.segment(number), notes);
            sizes.put(number, writer.size());
            bytes += writer.size();
        }
        return writer;
    }

    private Position end() {
        return sizes.isEmpty()
                ? Position.START
                : new Position(sizes.lastKey(), sizes.lastEntry().getValue());
    }
}
