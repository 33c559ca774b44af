package org.photic.agent;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.util.HexFormat;
import org.photic.model.BadInputException;
import org.photic.model.Sha256;

/**
 * One of an instrument's files, as it was when it was looked at. What is appended later is left for the next load.
 *
 * @param start the time of its earliest frame; the lowest long if it has none
 * @param needsSorting whether its frames are to be put in order of time
 */
record RawFile(Deployed owner, Path path, long size, long start, boolean needsSorting) {

    String name() {
        return String.valueOf(path.getFileName());
    }

    /** The hash of its first bytes. */
    String sha256(long length) {
        MessageDigest digest = Sha256.digest();
        byte[] chunk = new byte[1 << 16];
        try (InputStream bytes = Files.newInputStream(path)) {
            for (long left = length; left > 0; left -= chunk.length) {
                digest.update(chunk, 0, bytes.readNBytes(chunk, 0, (int) Math.min(left, chunk.length)));
            }
        } catch (IOException e) {
            throw BadInputException.cannot("read", path, e);
        }
        return HexFormat.of().formatHex(digest.digest());
    }
}
