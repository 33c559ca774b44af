package org.photic.instruments.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;

/** Reads a small text file whole, less the colour codes that a capture from a terminal has. */
public final class Text {
    private static final Pattern COLOUR_CODE = Pattern.compile("\\e\\[[\\d;:]*[mK]");

    private Text() {}

    /** The file's characters, with each line ended by LF. */
    public static String of(byte[] bytes) {
        Encoding encoding = Encoding.of(bytes);
        return uncoloured(encoding.decode(bytes, encoding.mark(), bytes.length - encoding.mark()))
                .replace("\r\n", "\n")
                .replace('\r', '\n');
    }

    /** Whether a file has bytes that are not Unicode, whose letters can therefore only be guessed. */
    public static boolean isInACodePage(byte[] bytes) {
        return Encoding.of(bytes).wide() == null && new String(bytes, UTF_8).indexOf('\uFFFD') >= 0;
    }

    /** The character set in which to look for a word among a file's bytes. The 8-bit code pages count as UTF-8. */
    public static Charset charsetOf(byte[] bytes) {
        return Objects.requireNonNullElse(Encoding.of(bytes).wide(), UTF_8);
    }

    /** The lines that hold more than a spreadsheet's empty cells. */
    public static List<Line> lines(byte[] bytes) {
        List<Line> lines = new ArrayList<>();
        LineSplitter splitter = new LineSplitter(bytes, line -> {
            String text = uncoloured(line.text());
            if (!Cells.areEmpty(text)) {
                lines.add(new Line(line.number(), line.offset(), line.bytes(), text, line.whole()));
            }
        });
        splitter.feed(bytes, 0, bytes.length);
        splitter.finish();
        return lines;
    }

    /** A user's text in quotes, cut short and made safe for a message of one line. */
    public static String quote(String text) {
        String plain = text.strip().replaceAll("\\p{C}", "?");
        return "'" + (plain.length() > 40 ? plain.substring(0, 40) + "..." : plain) + "'";
    }

    private static String uncoloured(String text) {
        return text.indexOf('\u001B') < 0 ? text : COLOUR_CODE.matcher(text).replaceAll("");
    }
}
