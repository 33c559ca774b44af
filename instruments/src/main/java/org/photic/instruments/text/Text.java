package org.photic.instruments.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.List;

/** Reads a small text file whole. */
public final class Text {
    private Text() {}

    /** The file's characters, with each line ended by LF. */
    public static String of(byte[] bytes) {
        Encoding encoding = Encoding.of(bytes);
        return encoding.decode(bytes, encoding.mark(), bytes.length - encoding.mark())
                .replace("\r\n", "\n")
                .replace('\r', '\n');
    }

    /** Whether a file has bytes that are not Unicode, whose letters can therefore only be guessed. */
    public static boolean isInACodePage(byte[] bytes) {
        return Encoding.of(bytes).wide() == null && new String(bytes, UTF_8).indexOf('\uFFFD') >= 0;
    }

    /** The lines that hold more than a spreadsheet's empty cells. */
    public static List<Line> lines(byte[] bytes) {
        List<Line> lines = new ArrayList<>();
        LineSplitter splitter = new LineSplitter(bytes, line -> {
            if (!Cells.areEmpty(line.text())) {
                lines.add(line);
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
}
