package org.photic.sinks.export;

import com.fasterxml.jackson.core.io.NumberOutput;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import java.util.regex.Pattern;

/** What goes in one cell of a text file. */
final class Cell {
    private static final Pattern LIKE_A_FORMULA = Pattern.compile("[\\s\\p{Z}\"]*[-=+@\\uFF0B\\uFF0D\\uFF1D\\uFF20]");
    private static final Pattern NUMBER = Pattern.compile("[-+]?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d+)?");

    private static final DateTimeFormatter TIME = DateTimeFormatter.ofPattern(
                    "uuuu-MM-dd'T'HH:mm:ss.SSS'Z'", Locale.ROOT)
            .withZone(ZoneOffset.UTC);

    private Cell() {}

    /** The shortest text that reads back as the same bits. */
    static String of(double number) {
        String text = NumberOutput.toString(number, true);
        return text.endsWith(".0") ? text.substring(0, text.length() - 2) : text;
    }

    static String ofTime(long time) {
        return TIME.format(Instant.ofEpochMilli(time));
    }

    /** Text on one line, with an apostrophe before it if a spreadsheet could take it for a formula. */
    static String of(String text) {
        String line = text.replace("\n", ", ").replaceAll("[\\p{Cc}\\p{Zl}\\p{Zp}]", " ");
        return LIKE_A_FORMULA.matcher(line).lookingAt() && !NUMBER.matcher(line).matches() ? "'" + line : line;
    }
}
