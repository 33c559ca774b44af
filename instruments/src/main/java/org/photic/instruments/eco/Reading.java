package org.photic.instruments.eco;

import java.util.Optional;
import java.util.OptionalLong;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.photic.instruments.text.Timestamps;
import org.photic.optics.qc.Span;

/**
 * One sample, from the meter's own line or from that of the Sea-Bird CTD that it is wired to.
 *
 * @param clock the time by the meter's or the CTD's clock; empty if it has none
 * @param numbers of the meter's line, all that follow date and time; of a CTD's, the counts alone
 */
record Reading(OptionalLong clock, int[] numbers, boolean inCtdLine) {
    /** The column, counted from 1, that follows date and time. */
    static final int FIRST_NUMBER = 3;

    /** What a meter without a clock says. */
    static final String NO_DATE = "99/99/99";

    static final Span WAVELENGTHS = new Span(300, 1000);

    private static final Pattern SEPARATOR = Pattern.compile("[\\s,;]++");

    /** On a Satlantic profiler a tag comes first. */
    private static final Pattern OWN_LINE = Pattern.compile(
            "(?:SAT\\w{1,12}\\s++)?(\\d\\d?/\\d\\d?/\\d{2,4})[\\s,;]++(\\d\\d?:\\d\\d:\\d\\d)[\\s,;]++(\\d{1,5}(?:[\\s,;]++\\d{1,5}){0,20})[\\s,;]*+");

    private static final Pattern CTD_LINE = Pattern.compile(
            "#?\\s*+(?:[-+]?\\d*+\\.\\d++\\s*+,\\s*+){3,12}(\\d{1,5}(?:\\s*+,\\s*+\\d{1,5}){0,5})"
                    + "(?:\\s*+,\\s*+[-+]?\\d*+\\.\\d++){0,4}(?:\\s*+,\\s*+(\\d\\d? [A-Za-z]{3} \\d{4},? +\\d\\d:\\d\\d:\\d\\d)(?:,.*)?)?");

    /** Empty for text of any other shape. */
    static Optional<Reading> parse(String text) {
        Matcher own = OWN_LINE.matcher(text);
        if (own.matches()) {
            return Optional.of(new Reading(time(own.group(1) + " " + own.group(2)), numbers(own.group(3)), false));
        }
        Matcher ctd = CTD_LINE.matcher(text);
        return ctd.matches()
                ? Optional.of(new Reading(
                        ctd.group(2) == null ? OptionalLong.empty() : time(ctd.group(2)), numbers(ctd.group(1)), true))
                : Optional.empty();
    }

    int columns() {
        return FIRST_NUMBER - 1 + numbers.length;
    }

    int at(int column) {
        return numbers[column - FIRST_NUMBER];
    }

    private static OptionalLong time(String text) {
        return text.startsWith(NO_DATE)
                ? OptionalLong.empty()
                : Timestamps.tryParse(text, Timestamps.DateOrder.MONTH_FIRST);
    }

    private static int[] numbers(String text) {
        return SEPARATOR.splitAsStream(text).mapToInt(Integer::parseInt).toArray();
    }
}
