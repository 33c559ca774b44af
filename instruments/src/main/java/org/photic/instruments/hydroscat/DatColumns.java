package org.photic.instruments.hydroscat;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.photic.instruments.text.Cells;
import org.photic.instruments.text.Decimals;
import org.photic.model.BadInputException;

/**
 * Where a row of HydroSoft's calibrated {@code .dat} file has what. Written as text it is a frame's format, so each
 * frame can be read by itself.
 *
 * @param names in lower case; empty for a column that is not used
 */
record DatColumns(String serial, char delimiter, List<String> names) {
    private static final Pattern FORMAT = Pattern.compile("(?s)dat(.)([a-z0-9.,]*) (.*)");
    private static final Pattern USED = Pattern.compile("time|depth|beta(bb|fl)[\\d.]+uncorr");
    private static final Pattern MISSING = Pattern.compile("(?i)|[-+]?(nan|inf)\\w*|-?1[.,]#\\w+");

    /** The days from 30 December 1899, where HydroSoft counts from, to 1970. */
    private static final int DAYS_BEFORE_1970 = 25_569;

    /** Empty unless the line names a time and some β without σ. */
    static Optional<DatColumns> ofHeadings(String serial, String line) {
        for (char delimiter : Cells.DELIMITERS.toCharArray()) {
            List<String> names = Cells.split(line.toLowerCase(Locale.ROOT), delimiter).stream()
                    .map(name -> USED.matcher(name).matches() ? name : "")
                    .toList();
            if (names.contains("time") && names.stream().anyMatch(name -> name.startsWith("betabb"))) {
                return Optional.of(new DatColumns(serial, delimiter, names));
            }
        }
        return Optional.empty();
    }

    /** Empty for the format of a packet, which is a serial in upper case. */
    static Optional<DatColumns> ofFormat(String format) {
        if (!format.startsWith("dat")) {
            return Optional.empty();
        }
        Matcher parts = FORMAT.matcher(format);
        if (!parts.matches()) {
            throw new BadInputException("unknown format of a .dat row");
        }
        return Optional.of(new DatColumns(
                parts.group(3), parts.group(1).charAt(0), List.of(parts.group(2).split(",", -1))));
    }

    String format() {
        return "dat" + delimiter + String.join(",", names) + " " + serial;
    }

    /** Whether it is that calibration's meter, and has a column for each of its scattering channels. */
    boolean fits(Calibration calibration) {
        return calibration.isFor(serial)
                && calibration.scattering().stream().allMatch(channel -> names.contains(nameOf("bb", channel)));
    }

    /**
     * Reads a row.
     *
     * @throws BadInputException with the cause alone
     */
    Row read(String line) {
        List<String> cells = Cells.split(line, delimiter);
        Map<String, Double> numbers = new HashMap<>();
        for (int i = 0; i < names.size(); i++) {
            if (!names.get(i).isEmpty()) {
                if (i >= cells.size() || cells.size() > names.size() + 1) {
                    throw new BadInputException("row with the wrong number of fields");
                }
                double value = Decimals.parse(cells.get(i));
                if (Double.isNaN(value) && !MISSING.matcher(cells.get(i)).matches()) {
                    throw new BadInputException("row whose " + names.get(i) + " is no number");
                }
                numbers.put(names.get(i), value);
            }
        }
        double days = numbers.getOrDefault("time", Double.NaN) - DAYS_BEFORE_1970;
        if (!(days >= 0 && days < 100_000)) {
            throw new BadInputException("row whose time is no count of days since 1899-12-30");
        }
        return new Row(Math.round(days * 86_400_000), numbers);
    }

    private static String nameOf(String kind, Calibration.Channel channel) {
        return "beta" + kind + Decimals.format(channel.nm()) + "uncorr";
    }

    /** {@code time} is in ms since 1970, on the instrument's clock. What the row lacks is NaN. */
    record Row(long time, Map<String, Double> numbers) {
        double depth() {
            return numbers.getOrDefault("depth", Double.NaN);
        }

        /** {@code kind} is bb or fl. */
        double uncorrected(String kind, Calibration.Channel channel) {
            return numbers.getOrDefault(nameOf(kind, channel), Double.NaN);
        }
    }
}
