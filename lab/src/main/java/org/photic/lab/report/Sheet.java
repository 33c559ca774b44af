package org.photic.lab.report;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.csv.CSVFormat;
import org.photic.instruments.text.Decimals;

/**
 * A table of results. A cell is a {@code Double}, whose NaN is empty; an {@code Integer}; a constant of an enum; or text.
 *
 * @param suffix ends the name of its CSV file; empty for a report's main table
 */
public record Sheet(String suffix, String title, List<Heading> headings, List<List<Object>> rows) {
    /**
     * A column.
     *
     * @param key its name in the CSV file, which holds every digit
     * @param label its name on a page; empty to leave it out there
     * @param decimals how many are shown on a page
     */
    public record Heading(String key, String label, int decimals) {
        public Heading(String key, String label) {
            this(key, label, 0);
        }
    }

    public Sheet(String suffix, String title, Heading... headings) {
        this(suffix, title, List.of(headings), new ArrayList<>());
    }

    public void add(Object... cells) {
        if (cells.length != headings.size()) {
            throw new IllegalArgumentException(title + " has " + headings.size() + " columns, not " + cells.length);
        }
        rows.add(List.of(cells));
    }

    /** The numbers of a column. */
    public double[] column(String key) {
        int index = headings.stream().map(Heading::key).toList().indexOf(key);
        return rows.stream()
                .mapToDouble(row -> ((Number) row.get(index)).doubleValue())
                .toArray();
    }

    /** The indices of the columns that people see. */
    int[] shown() {
        return IntStream.range(0, headings.size())
                .filter(i -> !headings.get(i).label().isEmpty())
                .toArray();
    }

    String display(List<Object> row, int column) {
        return row.get(column) instanceof Double number
                ? Figures.fixed(number, headings.get(column).decimals())
                : text(row.get(column));
    }

    String csv() {
        return line(headings.stream().map(Heading::key).toList())
                + rows.stream().map(Sheet::line).collect(joining());
    }

    private static String line(List<?> cells) {
        return CSVFormat.RFC4180.format(cells.stream().map(Sheet::exact).toArray()) + "\r\n";
    }

    /** A spreadsheet would run text that starts like a formula, unless an apostrophe comes first. */
    private static String exact(Object cell) {
        if (cell instanceof Double number) {
            return Double.isFinite(number) ? Decimals.format(number) : "";
        }
        String text = text(cell);
        return text.matches("(?s)\\s*[-=+@].*") && Double.isNaN(Decimals.parse(text)) ? "'" + text : text;
    }

    private static String text(Object cell) {
        return cell instanceof Enum<?> constant ? Figures.word(constant) : cell.toString();
    }
}
