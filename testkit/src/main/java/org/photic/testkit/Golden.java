package org.photic.testkit;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** One row of another program's results, from a plain CSV file with a header. */
public final class Golden {
    private final Map<String, String> cells = new LinkedHashMap<>();

    private Golden(String[] names, String[] texts) {
        for (int i = 0; i < names.length; i++) {
            cells.put(names[i], i < texts.length ? texts[i] : "");
        }
    }

    /** The rows of a file of {@link Outside#data}, of which there is at least one. Comment lines are passed over. */
    public static List<Golden> rows(String name) {
        List<String[]> lines = new String(Outside.bytes(name), UTF_8)
                .lines()
                .filter(line -> !line.isBlank() && !line.startsWith("#"))
                .map(line -> line.split(",", -1))
                .toList();
        if (lines.size() < 2) {
            throw new AssertionError(name + " has no rows");
        }
        return lines.stream()
                .skip(1)
                .map(line -> new Golden(lines.get(0), line))
                .toList();
    }

    public boolean has(String column) {
        return cells.containsKey(column);
    }

    public String text(String column) {
        return requireNonNull(cells.get(column), column);
    }

    /** An empty cell is NaN. */
    public double number(String column) {
        String text = text(column);
        return text.isEmpty() || text.equalsIgnoreCase("nan") ? Double.NaN : Double.parseDouble(text);
    }

    public int integer(String column) {
        return (int) number(column);
    }

    public long time(String column) {
        return Instant.parse(text(column)).toEpochMilli();
    }

    /** The cells of the columns named by this prefix and a number, such as {@code a412.3}. */
    public double[] spectrum(String prefix) {
        return columns(prefix).mapToDouble(this::number).toArray();
    }

    /** The numbers in the names of the columns that {@link #spectrum} reads. */
    public double[] wavelengths(String prefix) {
        return columns(prefix)
                .mapToDouble(name -> Double.parseDouble(name.substring(prefix.length())))
                .toArray();
    }

    private Stream<String> columns(String prefix) {
        return cells.keySet().stream()
                .filter(Pattern.compile(Pattern.quote(prefix) + "[0-9.]+").asMatchPredicate());
    }

    /** Asserts that two spectra are NaN in the same places and agree elsewhere. */
    public static void assertClose(String what, double[] actual, double[] expected, double tolerance) {
        if (actual.length != expected.length || actual.length == 0) {
            throw new AssertionError(what + " has " + actual.length + " values; expected " + expected.length);
        }
        for (int i = 0; i < actual.length; i++) {
            boolean bothMissing = Double.isNaN(actual[i]) && Double.isNaN(expected[i]);
            if (!bothMissing && !(Math.abs(actual[i] - expected[i]) <= tolerance)) {
                throw new AssertionError(what + "[" + i + "] is " + actual[i] + "; expected " + expected[i]);
            }
        }
    }
}
