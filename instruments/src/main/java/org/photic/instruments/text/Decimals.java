package org.photic.instruments.text;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/** Reads and writes numbers, in no locale. */
public final class Decimals {
    private static final Pattern NUMBER = Pattern.compile("[-+]?(\\d+[.,]?\\d*|[.,]\\d+)([eE][-+]?\\d+)?");
    private static final Pattern GROUPED_BY_COMMAS = Pattern.compile("[-+]?\\d{1,3}(,\\d{3})+\\.\\d*");
    private static final Pattern GROUPED_BY_POINTS = Pattern.compile("[-+]?\\d{1,3}(\\.\\d{3})+,\\d*");
    private static final Pattern THOUSANDS_OR_DECIMALS = Pattern.compile("[-+]?[1-9]\\d{0,2},\\d{3}");
    private static final int MAX_LENGTH = 64;

    private Decimals() {}

    /** A finite number with a decimal point or comma, or NaN if the text is none. */
    public static double parse(String text) {
        String number = plain(text);
        if (number.length() > MAX_LENGTH) {
            return Double.NaN;
        }
        if (!NUMBER.matcher(number).matches()) {
            if (GROUPED_BY_COMMAS.matcher(number).matches()) {
                number = number.replace(",", "");
            } else if (GROUPED_BY_POINTS.matcher(number).matches()) {
                number = number.replace(".", "");
            } else {
                return Double.NaN;
            }
        }
        double value = Double.parseDouble(number.replace(',', '.'));
        return Double.isFinite(value) ? value : Double.NaN;
    }

    /** Why a number that stands alone, like 1,200, cannot be told from another, if that is so. */
    public static Optional<String> ambiguityOf(String text) {
        return THOUSANDS_OR_DECIMALS.matcher(plain(text)).matches()
                ? Optional.of("its comma may mark thousands or decimals. Leave it out, or write a point")
                : Optional.empty();
    }

    /** A text stripped, with ASCII for a typesetter's minus and for the full-width signs of East Asian keyboards. */
    static String plain(String text) {
        char[] chars = text.strip().toCharArray();
        for (int i = 0; i < chars.length; i++) {
            if (chars[i] >= '\uFF01' && chars[i] <= '\uFF5E') {
                chars[i] = (char) (chars[i] - '\uFF01' + '!');
            } else if (chars[i] == '\u2212') {
                chars[i] = '-';
            }
        }
        return new String(chars);
    }

    /** The numbers with which some words begin, up to the first word that is none. */
    public static double[] leading(List<String> words) {
        return words.stream()
                .mapToDouble(Decimals::parse)
                .takeWhile(Double::isFinite)
                .toArray();
    }

    /** The shortest plain text that reads back as the same number. */
    public static String format(double value) {
        return Double.isFinite(value)
                ? BigDecimal.valueOf(value).stripTrailingZeros().toPlainString()
                : Double.toString(value);
    }
}
