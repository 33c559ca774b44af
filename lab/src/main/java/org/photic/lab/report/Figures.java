package org.photic.lab.report;

import static java.util.stream.Collectors.joining;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Collection;
import java.util.Locale;
import org.photic.instruments.text.Decimals;

/** Numbers and words for people to read. */
public final class Figures {
    private static final int NAMED = 8;

    private Figures() {}

    public static String significant(double value, int digits) {
        return Double.isFinite(value)
                ? Decimals.format(
                        BigDecimal.valueOf(value).round(new MathContext(digits)).doubleValue())
                : "";
    }

    public static String fixed(double value, int decimals) {
        return Double.isFinite(value)
                ? BigDecimal.valueOf(value)
                        .setScale(decimals, RoundingMode.HALF_EVEN)
                        .toPlainString()
                : "";
    }

    /** Like {@code +0.25 %}. */
    public static String change(double percent) {
        return (percent > 0 ? "+" : "") + fixed(percent, 2) + " %";
    }

    /** By how many per cent a value is above another. */
    public static double percentAbove(double value, double reference) {
        return 100 * (value / reference - 1);
    }

    /** Like {@code 1 channel} or {@code 3 channels}. */
    public static String count(long count, String noun) {
        return count + " " + noun + (count == 1 ? "" : "s");
    }

    /** The first few, with commas between. */
    public static String some(Collection<String> names) {
        return names.stream().limit(NAMED).collect(joining(", "))
                + (names.size() > NAMED ? " and " + (names.size() - NAMED) + " more" : "");
    }

    /** A constant's name as plain words. */
    public static String word(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT).replace('_', ' ');
    }
}
