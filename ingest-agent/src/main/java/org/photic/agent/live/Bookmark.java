package org.photic.agent.live;

import java.util.Arrays;
import org.photic.instruments.family.Source;
import org.photic.model.Sha256;

/**
 * How much of a watched file is in the spool. A file is known by its first bytes, so that it can be renamed.
 *
 * @param key of its note in the spool
 * @param headBytes how many of its first bytes {@code headHash} is of
 * @param next pieces that start before this offset have been spooled
 * @param size of the file when nothing more was to be had from it; 0 until then
 */
record Bookmark(String key, String name, int headBytes, String headHash, long next, long size) {
    /** Reaches beyond any banner that two files could share. */
    static final int MAX_HEAD_BYTES = 16_384;

    static Bookmark of(String key, Source file, long next, long size) {
        int headBytes = Math.min(MAX_HEAD_BYTES, file.head().length);
        return new Bookmark(key, file.name(), headBytes, hash(file, headBytes), next, size);
    }

    static Bookmark parse(String key, String note) {
        String[] words = note.split(" ", 5);
        return new Bookmark(
                key,
                words[4],
                Integer.parseInt(words[0]),
                words[1],
                Long.parseLong(words[2]),
                Long.parseLong(words[3]));
    }

    static String hash(Source file, int length) {
        return Sha256.of(Arrays.copyOf(file.head(), length)).substring(0, 24);
    }

    String note() {
        return headBytes + " " + headHash + " " + next + " " + size + " " + name;
    }

    Bookmark at(long newNext, long newSize) {
        return new Bookmark(key, name, headBytes, headHash, newNext, newSize);
    }
}
