package org.photic.instruments.text;

import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.Locale;
import java.util.OptionalLong;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads dates and times as instruments, loggers and spreadsheets write them. One without a zone is UTC. */
public final class Timestamps {
    private static final String MONTHS = "janfebmaraprmayjunjulaugsepoctnovdec";
    private static final Pattern DATE_AND_TIME = Pattern.compile(
            "(?<a>\\d{1,4}|[a-z]{3,9})(?<separator>[-/. ])(?<b>\\d{1,2}|[a-z]{3,9})(?:[-/. ]|, )(?<c>\\d{1,4})"
                    + "(?:(?:t|,? +|,)(?<hour>\\d{1,2}):(?<minute>\\d\\d)(?::(?<second>\\d\\d(?:[.,]\\d{1,9})?))?"
                    + " ?(?<half>am|pm)? ?(?:z|utc|gmt)? ?(?<zone>[-+]\\d\\d(?::?\\d\\d)?)?)?",
            Pattern.CASE_INSENSITIVE);
    private static final Pattern IN_FILE_NAME = Pattern.compile(
            "(?<!\\d)((?:19|20)\\d\\d)[-_]?(\\d\\d)[-_]?(\\d\\d)[-_T ]?(\\d\\d)[-_.:]?(\\d\\d)[-_.:]?(\\d\\d)(?!\\d)");
    private static final double FIRST_UNIX_SECOND = 1e8; // 1973
    private static final double LAST_UNIX_SECOND = 1e10; // 2286

    private Timestamps() {}

    /** How to read a date like 01/02/2024. */
    public enum DateOrder {
        /** Such a date is refused unless it can be read one way only. */
        UNKNOWN,
        MONTH_FIRST,
        DAY_FIRST
    }

    /** A date could be read in two ways. */
    public static final class AmbiguousDateException extends DateTimeException {
        private static final long serialVersionUID = 1;

        AmbiguousDateException(String text) {
            super("the date in " + Text.quote(text) + " could have the day or the month first");
        }
    }

    /**
     * Reads a date with or without a time of day, or Unix seconds, to the nearest ms.
     *
     * @throws DateTimeException with a message that quotes the text
     */
    public static long parse(String text, DateOrder order) {
        Matcher parts = DATE_AND_TIME.matcher(Decimals.plain(text));
        if (!parts.matches()) {
            double seconds = Decimals.parse(text);
            if (seconds >= FIRST_UNIX_SECOND && seconds < LAST_UNIX_SECOND) {
                return Math.round(seconds * 1000);
            }
            throw new DateTimeException(Text.quote(text) + " is not a time like 2024-05-01T12:00:00Z");
        }
        try {
            String zone = parts.group("zone");
            LocalDateTime midnight = date(parts, order).atStartOfDay();
            return midnight.toEpochSecond(zone == null ? ZoneOffset.UTC : ZoneOffset.of(zone)) * 1000
                    + timeOfDay(parts);
        } catch (AmbiguousDateException e) {
            throw e;
        } catch (DateTimeException | NumberFormatException e) {
            throw new DateTimeException(Text.quote(text) + " is not a possible date and time", e);
        }
    }

    /** As {@link #parse}, but empty if the text cannot be read. */
    public static OptionalLong tryParse(String text, DateOrder order) {
        try {
            return OptionalLong.of(parse(text, order));
        } catch (DateTimeException unreadable) {
            return OptionalLong.empty();
        }
    }

    /** Why a time that a user has typed cannot be read, as the end of a sentence. */
    public static String objectionTo(String text) {
        try {
            parse(text, DateOrder.UNKNOWN);
        } catch (AmbiguousDateException e) {
            return "could have the day or the month first; write it like 2024-05-01";
        } catch (DateTimeException e) {
            // Any other fault gets the general words.
        }
        return "must be a date like 2024-05-01, or a time like 2024-05-01T12:00:00Z";
    }

    /** The time in a name like {@code 20150809_075841.optaa.log}. */
    public static OptionalLong inFileName(String name) {
        Matcher found = IN_FILE_NAME.matcher(name);
        if (!found.find()) {
            return OptionalLong.empty();
        }
        return tryParse(IN_FILE_NAME.matcher(found.group()).replaceFirst("$1-$2-$3T$4:$5:$6"), DateOrder.UNKNOWN);
    }

    /** A name can date the frames, so the same bytes under two different times are not taken for the same data. */
    public static boolean couldNameOneFile(String name, String otherName) {
        OptionalLong own = inFileName(name);
        OptionalLong other = inFileName(otherName);
        return own.isEmpty() || other.isEmpty() || own.equals(other);
    }

    public static String format(long time) {
        return Instant.ofEpochMilli(time).toString();
    }

    public static String formatDate(long time) {
        return LocalDate.ofInstant(Instant.ofEpochMilli(time), ZoneOffset.UTC).toString();
    }

    private static LocalDate date(Matcher parts, DateOrder order) {
        String a = parts.group("a");
        String b = parts.group("b");
        int first = number(a);
        int second = number(b);
        int third = number(parts.group("c"));
        if (a.length() == 4 && !isName(a)) {
            return LocalDate.of(first, second, third);
        }
        int year = third >= 100 ? third : third + (third < 70 ? 2000 : 1900);
        boolean dayFirst;
        if (isName(a) || isName(b)) {
            dayFirst = isName(b);
        } else if (order != DateOrder.UNKNOWN) {
            dayFirst = order == DateOrder.DAY_FIRST;
        } else if (first > 12
                || second > 12
                || first == second
                || parts.group("separator").equals(".")) {
            dayFirst = second <= 12;
        } else {
            throw new AmbiguousDateException(parts.group());
        }
        return dayFirst ? LocalDate.of(year, second, first) : LocalDate.of(year, first, second);
    }

    private static long timeOfDay(Matcher parts) {
        if (parts.group("hour") == null) {
            return 0;
        }
        int hour = Integer.parseInt(parts.group("hour"));
        int minute = Integer.parseInt(parts.group("minute"));
        double second = parts.group("second") == null ? 0 : Decimals.parse(parts.group("second"));
        String half = parts.group("half");
        // Loggers round up to 60.000 s, which is the next minute.
        if (hour > (half == null ? 23 : 12) || minute > 59 || second >= 61) {
            throw new DateTimeException("out of range");
        }
        hour = half == null ? hour : hour % 12 + (half.equalsIgnoreCase("pm") ? 12 : 0);
        return (hour * 60L + minute) * 60_000 + Math.round(second * 1000);
    }

    private static boolean isName(String part) {
        return Character.isLetter(part.charAt(0));
    }

    private static int number(String part) {
        if (!isName(part)) {
            return Integer.parseInt(part);
        }
        int at = MONTHS.indexOf(part.substring(0, 3).toLowerCase(Locale.ROOT));
        return at >= 0 && at % 3 == 0 ? at / 3 + 1 : 0;
    }
}
