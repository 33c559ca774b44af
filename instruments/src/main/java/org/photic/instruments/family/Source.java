package org.photic.instruments.family;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.LongSupplier;
import org.photic.instruments.text.Timestamps;
import org.photic.model.BadInputException;

/**
 * A raw file or a link's connection, as far as it is known before it is read.
 *
 * @param name without its folder
 * @param head its first bytes, up to {@link #HEAD_BYTES}, by which its layout is detected
 * @param modified when it was last written: the last resort for frames that have no time
 * @param arrival for a link, when the bytes that are being fed arrived. It dates the frames that no logger has stamped
 */
public record Source(String name, byte[] head, long modified, Optional<LongSupplier> arrival) {
    public static final int HEAD_BYTES = 65_536;

    /** A file. */
    public Source(String name, byte[] head, long modified) {
        this(name, head, modified, Optional.empty());
    }

    /** A link has no head: it carries the instrument's own bytes, from any point in a frame. */
    public static Source ofLink(String name, LongSupplier arrival) {
        return new Source(name, new byte[0], arrival.getAsLong(), Optional.of(arrival));
    }

    public static Source of(Path file) {
        if (Files.isDirectory(file)) {
            throw new BadInputException(file + " is a folder, not a file.");
        }
        try (InputStream bytes = Files.newInputStream(file)) {
            return new Source(
                    String.valueOf(file.getFileName()),
                    bytes.readNBytes(HEAD_BYTES),
                    Files.getLastModifiedTime(file).toMillis());
        } catch (IOException e) {
            throw BadInputException.cannot("read", file, e);
        }
    }

    /** When a file starts whose bytes do not say: by its name, by the user's word, or else by a guess that is warned of. */
    public long start(OptionalLong given, Pieces pieces) {
        return Timestamps.inFileName(name).orElseGet(() -> given.orElseGet(() -> guess(pieces)));
    }

    private long guess(Pieces pieces) {
        long second = modified / 1000 * 1000;
        pieces.warn(name + " has no time in its name or its bytes, so it is dated from when it was last written, "
                + Timestamps.format(second) + ". Name it like 20240501_120000.bin, or set start_time.");
        return second;
    }
}
