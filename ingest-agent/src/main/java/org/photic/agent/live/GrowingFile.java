package org.photic.agent.live;

import java.io.Closeable;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Iterator;
import java.util.function.Consumer;
import org.photic.instruments.family.Framer;
import org.photic.instruments.family.Instrument;
import org.photic.instruments.family.Pieces;
import org.photic.instruments.family.Source;
import org.photic.model.RawBody;

/**
 * A watched file that is being read. It is held open, so that its last bytes are found though it is renamed. It is always
 * framed from its start, where its layout and its clock are, and the pieces that are in the spool already are passed over.
 */
final class GrowingFile implements Pieces, Closeable {
    private final RandomAccessFile file;
    private final Framer framer;
    private final Consumer<String> warnings;
    private final Deque<RawBody.Piece> ahead = new ArrayDeque<>();
    private final long resumeAt;
    private Bookmark bookmark;
    private long position;

    private boolean finished;

    GrowingFile(Path path, Source source, Bookmark bookmark, Instrument instrument, Consumer<String> warnings)
            throws IOException {
        this.bookmark = bookmark;
        this.warnings = warnings;
        resumeAt = bookmark.next();
        framer = instrument.framer(source, this);
        file = new RandomAccessFile(path.toFile(), "r");
    }

    @Override
    public void add(RawBody.Piece piece) {
        if (piece.offset() >= resumeAt) {
            ahead.add(piece);
        }
    }

    @Override
    public void warn(String text) {
        warnings.accept(text);
    }

    /** Reads on until two pieces are at hand, or the bytes run out. */
    void readAhead(byte[] buffer) throws IOException {
        while (ahead.size() < 2 && !finished && hasUnreadBytes()) {
            int count = Math.max(0, file.read(buffer));
            position += count;
            framer.feed(buffer, 0, count);
        }
    }

    boolean hasUnreadBytes() throws IOException {
        return file.length() > position;
    }

    /** Whether it has been emptied, to be written anew. */
    boolean hasShrunk() throws IOException {
        return file.length() < position;
    }

    /** Takes what the framer still holds. */
    void finish() {
        finished = true;
        framer.finish();
    }

    boolean isFinished() {
        return finished;
    }

    boolean hasNext() {
        return !ahead.isEmpty();
    }

    long due() {
        Iterator<RawBody.Piece> pieces = ahead.iterator();
        return pieces.next().due(pieces.hasNext() ? pieces.next() : null);
    }

    RawBody.Piece take() {
        RawBody.Piece piece = ahead.remove();
        // What is cut short by the file's end may be a frame if the file grows after all.
        if (piece instanceof RawBody.Frame || !finished) {
            bookmark = bookmark.at(Math.max(bookmark.next(), piece.offset() + 1), 0);
        }
        return piece;
    }

    Bookmark bookmark() {
        return bookmark;
    }

    /** The bookmark that says that all which has been read is dealt with. */
    Bookmark closed() {
        return bookmark.at(bookmark.next(), position);
    }

    @Override
    public void close() throws IOException {
        file.close();
    }
}
