package org.photic.instruments.satlantic.log;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalLong;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.photic.instruments.satlantic.frame.FrameScanner;
import org.photic.instruments.text.Decimals;
import org.photic.instruments.text.Text;
import org.photic.instruments.text.Timestamps;

/**
 * What the operator typed at the start of a log.
 *
 * @param values by name, without the blank ones; the values of a name that repeats are joined by commas
 */
public record LogHeader(Map<String, String> values) {
    private static final Pattern BLOCK = Pattern.compile("(?s)(.*)\\(([^()]+)\\)[^()]*");
    private static final Pattern ANGLE = Pattern.compile(
            "(?i)([-+NSEW]?)\\s*(\\d{1,3}(?:[.,]\\d+)?)(?:[\\s\u00B0d]+(\\d{1,2}(?:[.,]\\d+)?)(?:[\\s']+(\\d{1,2}(?:[.,]\\d+)?))?)?[\\s\u00B0'\"]*([NSEW]?)");
    private static final Pattern STAMP = Pattern.compile("\\w{3} (\\w{3}) +(\\d+) (\\S+) (\\d{4})");

    public static LogHeader of(byte[] blocks) {
        Map<String, String> values = new LinkedHashMap<>();
        for (String text : Text.of(blocks).split(FrameScanner.HEADER_TAG, -1)) {
            Matcher block = BLOCK.matcher(text.replace('\0', ' '));
            if (block.matches() && !block.group(1).isBlank()) {
                values.merge(
                        block.group(2).strip().toUpperCase(Locale.ROOT),
                        block.group(1).strip(),
                        (old, more) -> old + ", " + more);
            }
        }
        return new LogHeader(values);
    }

    /** One block of a header. */
    public static byte[] block(String name, String value) {
        return Arrays.copyOf(
                (FrameScanner.HEADER_TAG + " " + value + " (" + name + ")\r\n").getBytes(UTF_8),
                FrameScanner.HEADER_BYTES);
    }

    /** In m; NaN if it is not given. */
    public double tare() {
        return Decimals.parse(values.getOrDefault("PRESSURE-TARE", ""));
    }

    public double latitude() {
        return degrees("LATITUDE", 90);
    }

    public double longitude() {
        return degrees("LONGITUDE", 360);
    }

    /** When logging began, which may be long before the first frame. */
    OptionalLong start() {
        String stamp = STAMP.matcher(values.getOrDefault("TIME-STAMP", "")).replaceFirst("$2 $1 $4 $3");
        return Timestamps.tryParse(stamp, Timestamps.DateOrder.UNKNOWN);
    }

    /** Decimal degrees, or degrees with minutes and seconds. Anything else, such as a range, is NaN. */
    private double degrees(String name, double limit) {
        Matcher angle = ANGLE.matcher(values.getOrDefault(name, ""));
        if (!angle.matches()) {
            return Double.NaN;
        }
        double size = 0;
        for (int group = 4; group >= 2; group--) {
            size = size / 60 + (angle.group(group) == null ? 0 : Decimals.parse(angle.group(group)));
        }
        return size > limit ? Double.NaN : (angle.group(1) + angle.group(5)).matches("(?i).*[-SW].*") ? -size : size;
    }
}
