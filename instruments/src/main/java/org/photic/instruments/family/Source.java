package org.photic.instruments.family;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.photic.model.BadInputException;

/**
 * A raw file, as far as it is known before it is read.
 *
 * @param name without its folder
 * @param head its first bytes, up to {@link #HEAD_BYTES}, by which its layout is detected
 * @param modified when it was last written: the last resort for frames that have no time
 */
public record Source(String name, byte[] head, long modified) {
    public static final int HEAD_BYTES = 65_536;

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
}
