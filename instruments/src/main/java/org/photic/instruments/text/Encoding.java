package org.photic.instruments.text;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.charset.Charset;
import java.util.HexFormat;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * How a text file stores its characters.
 *
 * @param wide the character set of a file with more than one byte to a unit; null for UTF-8 and the 8-bit code pages
 * @param mark the length of the byte-order mark
 */
record Encoding(@Nullable Charset wide, int unit, boolean bigEndian, int mark) {
    private static final Charset WINDOWS_1252 = Charset.forName("windows-1252");
    private static final int UNITS_TO_JUDGE_BY = 32;

    /** By the byte-order mark or, without one, by the zeros that UTF-16 puts between ASCII characters. */
    static Encoding of(byte[] head) {
        String start = HexFormat.of().formatHex(head, 0, Math.min(4, head.length));
        if (start.equals("fffe0000") || start.equals("0000feff")) {
            boolean bigEndian = head[0] == 0;
            return new Encoding(Charset.forName(bigEndian ? "UTF-32BE" : "UTF-32LE"), 4, bigEndian, 4);
        }
        if (start.startsWith("fffe") || isWideAscii(head, 1)) {
            return new Encoding(UTF_16LE, 2, false, start.startsWith("fffe") ? 2 : 0);
        }
        if (start.startsWith("feff") || isWideAscii(head, 0)) {
            return new Encoding(UTF_16BE, 2, true, start.startsWith("feff") ? 2 : 0);
        }
        return new Encoding(null, 1, false, start.startsWith("efbbbf") ? 3 : 0);
    }

    private static boolean isWideAscii(byte[] head, int highByte) {
        int units = Math.min(UNITS_TO_JUDGE_BY, head.length / 2);
        return units > 0
                && IntStream.range(0, units)
                        .allMatch(i -> head[2 * i + highByte] == 0 && head[2 * i + 1 - highByte] != 0);
    }

    /** The code unit that starts at an index. */
    int unitAt(byte[] bytes, int index) {
        int code = 0;
        for (int i = 0; i < unit; i++) {
            code = code << 8 | (bytes[index + (bigEndian ? i : unit - 1 - i)] & 0xFF);
        }
        return code;
    }

    /** Bytes that are not valid UTF-8 are read as Windows-1252. Spaces that only look different become plain ones. */
    String decode(byte[] bytes, int from, int length) {
        String text = new String(bytes, from, length, wide == null ? UTF_8 : wide);
        if (wide == null && text.indexOf('\uFFFD') >= 0) {
            text = new String(bytes, from, length, WINDOWS_1252);
        }
        return text.replace('\u00A0', ' ')
                .replace('\u202F', ' ')
                .replace("\uFEFF", "")
                .replace("\u001A", "");
    }
}
