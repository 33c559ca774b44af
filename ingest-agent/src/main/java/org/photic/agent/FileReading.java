package org.photic.agent;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.photic.instruments.family.Framer;
import org.photic.instruments.family.Instrument;
import org.photic.instruments.family.Pieces;
import org.photic.instruments.family.Source;
import org.photic.model.BadInputException;

/** Feeds a file to its instrument's framer, a chunk at a time. */
final class FileReading implements AutoCloseable {
    private final Path path;
    private final Framer framer;
    private final InputStream stream;
    private final byte[] chunk = new byte[Source.HEAD_BYTES];
    private long left;

    /** Reads no more than {@code size} bytes. */
    FileReading(Instrument instrument, Path path, long size, Pieces pieces) {
        this.path = path;
        framer = instrument.framer(Source.of(path), pieces);
        left = size;
        try {
            stream = Files.newInputStream(path);
        } catch (IOException e) {
            throw BadInputException.cannot("read", path, e);
        }
    }

    boolean isDone() {
        return left == 0;
    }

    /** Returns the number of bytes read. */
    int readMore() {
        int count;
        try {
            count = stream.readNBytes(chunk, 0, (int) Math.min(left, chunk.length));
        } catch (IOException e) {
            throw BadInputException.cannot("read", path, e);
        }
        if (count == 0) {
            throw new BadInputException(path + " became shorter while it was being read.");
        }
        left -= count;
        framer.feed(chunk, 0, count);
        if (isDone()) {
            framer.finish();
        }
        return count;
    }

    @Override
    public void close() {
        try {
            stream.close();
        } catch (IOException e) {
            throw BadInputException.cannot("close", path, e);
        }
    }
}
