package org.photic.instruments.text;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.photic.model.Attachment;
import org.photic.model.BadInputException;

/** A calibration as OOI keeps it: {@code UID__YYYYMMDD.csv}, with the columns serial, name, value and notes. */
public final class OoiCalibration {
    private static final Pattern DATE = Pattern.compile("__(\\d{4})(\\d\\d)(\\d\\d)");
    private static final List<String> COLUMNS = List.of("serial", "name", "value");

    private final String fileName;
    private final Map<String, Entry> entries = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);

    private record Entry(long line, String serial, String value) {}

    private OoiCalibration(String fileName) {
        this.fileName = fileName;
    }

    /** Empty if the file has no such header. */
    public static Optional<OoiCalibration> read(Attachment file) {
        String text = Text.of(file.bytes());
        for (char delimiter : Cells.DELIMITERS.replace(" ", "").toCharArray()) {
            boolean hasHeader = text.lines().limit(20).anyMatch(line -> isHeader(Cells.split(line, delimiter)));
            if (hasHeader) {
                OoiCalibration calibration = new OoiCalibration(file.name());
                calibration.take(Cells.rows(text, delimiter));
                return Optional.of(calibration);
            }
        }
        return Optional.empty();
    }

    private static boolean isHeader(List<String> cells) {
        return lowerCase(cells).containsAll(COLUMNS);
    }

    private static List<String> lowerCase(List<String> cells) {
        return cells.stream().map(cell -> cell.toLowerCase(Locale.ROOT)).toList();
    }

    private void take(List<Cells.Row> rows) {
        int[] at = {};
        for (Cells.Row row : rows) {
            List<String> cells = row.cells();
            if (isHeader(cells)) {
                at = COLUMNS.stream().mapToInt(lowerCase(cells)::indexOf).toArray();
            } else if (at.length > 0
                    && Arrays.stream(at).allMatch(i -> i < cells.size())
                    && !cells.get(at[1]).isEmpty()) {
                Entry entry = new Entry(row.line(), cells.get(at[0]), cells.get(at[2]));
                Entry earlier = entries.put(cells.get(at[1]), entry);
                if (earlier != null && !earlier.value().equals(entry.value())) {
                    throw problem(cells.get(at[1]), "has another value on line " + earlier.line());
                }
            }
        }
    }

    /** The date in the file's name. */
    public OptionalLong date() {
        Matcher date = DATE.matcher(fileName);
        return date.find()
                ? Timestamps.tryParse(
                        date.group(1) + "-" + date.group(2) + "-" + date.group(3), Timestamps.DateOrder.UNKNOWN)
                : OptionalLong.empty();
    }

    public boolean has(String name) {
        return entries.containsKey(name);
    }

    /** The serial that stands beside a coefficient. */
    public String serial(String name) {
        return entry(name).serial();
    }

    public String text(String name) {
        return entry(name).value();
    }

    public double number(String name) {
        return parse(name, text(name));
    }

    /** A list like {@code [1.5, 2.5]}. */
    public double[] numbers(String name) {
        String list = text(name);
        if (!list.startsWith("[") || !list.endsWith("]")) {
            throw problem(name, "is not a whole list in square brackets");
        }
        return Cells.words(list.substring(1, list.length() - 1)).stream()
                .mapToDouble(word -> parse(name, word))
                .toArray();
    }

    public BadInputException problem(String name, String cause) {
        return new BadInputException(fileName + ", line " + entry(name).line() + ": " + name + " " + cause + ".");
    }

    private double parse(String name, String text) {
        double value = Decimals.parse(text);
        if (Double.isNaN(value)) {
            throw problem(name, "has " + Text.quote(text) + " where a number should be");
        }
        return value;
    }

    private Entry entry(String name) {
        Entry entry = entries.get(name);
        if (entry == null) {
            throw new BadInputException(
                    fileName + " has no row named " + name + ". Is it this instrument's calibration?");
        }
        return entry;
    }
}
