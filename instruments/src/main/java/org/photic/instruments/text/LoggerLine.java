package org.photic.instruments.text;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.OptionalLong;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A line of an OOI mooring's log: the logger's time, perhaps a tag like {@code [ctdbp3:DLOGP6]:}, and what the
 * instrument or the logger said. Data and status lines can both have the tag, so it decides nothing.
 *
 * @param time empty if the line has no stamp, as in a bare capture
 */
public record LoggerLine(OptionalLong time, String content) {
    private static final Pattern STAMP = Pattern.compile("\\d{4}/\\d\\d/\\d\\d \\d\\d:\\d\\d:\\d\\d\\.\\d{3}");
    private static final Pattern PREFIX = Pattern.compile("\\s*(" + STAMP + ")\\s*(?:\\[[^\\]\\s]{1,40}]:)?");

    public static LoggerLine of(String text) {
        Matcher prefix = PREFIX.matcher(text);
        OptionalLong time = prefix.lookingAt()
                ? Timestamps.tryParse(prefix.group(1), Timestamps.DateOrder.UNKNOWN)
                : OptionalLong.empty();
        return new LoggerLine(time, (time.isPresent() ? text.substring(prefix.end()) : text).strip());
    }

    /** A line as such a logger writes it. */
    public static byte[] stamped(long time, byte[] line) {
        String stamp = DateTimeFormatter.ofPattern("uuuu/MM/dd HH:mm:ss.SSS ", Locale.ROOT)
                .withZone(ZoneOffset.UTC)
                .format(Instant.ofEpochMilli(time));
        return (stamp + new String(line, ISO_8859_1)).getBytes(ISO_8859_1);
    }

    /** Cuts a line before each stamp inside it: one that has lost its end runs into the next. */
    public static List<Line> untangle(Line line) {
        Matcher stamp = STAMP.matcher(new String(line.bytes(), ISO_8859_1));
        List<Line> lines = new ArrayList<>();
        int start = 0;
        while (stamp.find(start + 1)) {
            lines.add(part(line, start, stamp.start()));
            start = stamp.start();
        }
        lines.add(start == 0 ? line : part(line, start, line.bytes().length));
        lines.removeIf(part -> part.text().isBlank());
        return lines;
    }

    private static Line part(Line line, int start, int end) {
        byte[] bytes = Arrays.copyOfRange(line.bytes(), start, end);
        return new Line(line.number(), line.offset() + start, bytes, new String(bytes, ISO_8859_1), line.whole());
    }
}
