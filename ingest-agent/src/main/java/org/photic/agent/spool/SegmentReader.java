package org.photic.agent.spool;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.Closeable;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.photic.model.BadInputException;

/** Reads a segment's batches. Damage, such as a torn last write, costs only the entries that it touches. */
final class SegmentReader implements Closeable {
    private final RandomAccessFile file;
    private final SegmentFormat format;
    private long offset = SegmentFormat.MAGIC.length();
    private long skipped;

    /** The start of a segment, without which none of it can be read, is not as it was written. */
    static final class DamagedHeadException extends IOException {
        private static final long serialVersionUID = 1;
    }

    SegmentReader(Path path) throws IOException {
        file = new RandomAccessFile(path.toFile(), "r");
        try {
            byte[] magic = new byte[(int) Math.min(offset, file.length())];
            file.readFully(magic);
            String found = new String(magic, ISO_8859_1);
            if (!found.equals(SegmentFormat.MAGIC) && found.matches("PHOTIC-SPOOL-\\d\n")) {
                throw new BadInputException(path + " was written by a later Photic. Let that one empty the spool.");
            }
            byte[] head = bodyHere(file.length());
            if (head == null) {
                throw new DamagedHeadException();
            }
            format = new SegmentFormat(head);
        } catch (IOException | RuntimeException e) {
            file.close();
            throw e;
        }
    }

    Map<String, String> earlierNotes() {
        return format.notes();
    }

    void skipTo(long place) {
        offset = Math.max(offset, place);
    }

    /** The next batch that ends by {@code end}, if there is one. */
    @Nullable
    Batch next(long end) throws IOException {
        for (; offset < end; offset++, skipped++) {
            byte[] body = bodyHere(end);
            if (body != null) {
                return format.read(body);
            }
        }
        return null;
    }

    /** The next batches that end by {@code end}, until they make about so many bytes. */
    List<Batch> next(long end, long maxBytes) throws IOException {
        long enough = offset + maxBytes;
        List<Batch> batches = new ArrayList<>();
        for (Batch batch = next(end); batch != null; batch = offset < enough ? next(end) : null) {
            batches.add(batch);
        }
        return batches;
    }

    long offset() {
        return offset;
    }

    /** How many damaged bytes have been passed over. */
    long skipped() {
        return skipped;
    }

    @Override
    public void close() throws IOException {
        file.close();
    }

    /** Moves past the entry at the offset, if a sound one starts there. */
    private byte @Nullable [] bodyHere(long end) throws IOException {
        long room = end - offset - SegmentFormat.ENTRY_HEADER_BYTES;
        if (room <= 0) {
            return null;
        }
        ByteBuffer header = ByteBuffer.allocate(SegmentFormat.ENTRY_HEADER_BYTES);
        file.seek(offset);
        file.readFully(header.array());
        boolean marked = header.getInt() == SegmentFormat.MARKER;
        int length = header.getInt();
        if (!marked || length <= 0 || length > Math.min(room, SegmentFormat.MAX_BODY_BYTES)) {
            return null;
        }
        byte[] body = new byte[length];
        file.readFully(body);
        if (SegmentFormat.checksum(body, 0) != header.getInt()) {
            return null;
        }
        offset += SegmentFormat.ENTRY_HEADER_BYTES + length;
        return body;
    }
}
