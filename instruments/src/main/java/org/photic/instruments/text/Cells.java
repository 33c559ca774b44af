package org.photic.instruments.text;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/** Cuts delimited text into cells. */
public final class Cells {
    /** What spreadsheets and loggers put between cells, the least ambiguous first. A space stands for any run. */
    public static final String DELIMITERS = "\t;|, ";

    private static final Pattern SPACES = Pattern.compile("\\s+");

    private Cells() {}

    /** A record of a CSV file, with the number of the line on which it ends. */
    record Row(long line, List<String> cells) {}

    /** The cells of one line, unquoted and stripped. */
    public static List<String> split(String line, char delimiter) {
        if (line.indexOf('"') >= 0) {
            List<Row> rows = rows(line, delimiter);
            return rows.isEmpty() ? List.of() : rows.get(0).cells();
        }
        if (delimiter == ' ') {
            return List.of(SPACES.split(line.strip(), -1));
        }
        List<String> cells = new ArrayList<>();
        int start = 0;
        for (int end = line.indexOf(delimiter); end >= 0; end = line.indexOf(delimiter, start)) {
            cells.add(line.substring(start, end).strip());
            start = end + 1;
        }
        cells.add(line.substring(start).strip());
        return cells;
    }

    /** The records of a whole file, whose quoted cells may span lines. A quote that is never closed runs to the end. */
    static List<Row> rows(String text, char delimiter) {
        CSVFormat format = CSVFormat.DEFAULT
                .builder()
                .setDelimiter(delimiter)
                .setIgnoreSurroundingSpaces(true)
                .setTrailingData(true)
                .setLenientEof(true)
                .get();
        try (CSVParser parser = CSVParser.parse(text, format)) {
            List<Row> rows = new ArrayList<>();
            for (CSVRecord row : parser) {
                rows.add(new Row(
                        parser.getCurrentLineNumber(),
                        row.stream().map(String::strip).toList()));
            }
            return rows;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /**
     * The words of a line of numbers, whatever is between them. A comma separates words only in a line that has a
     * decimal point, or no other separator; elsewhere it is a decimal comma.
     */
    public static List<String> words(String line) {
        String numbers = line.replace('"', ' ');
        String separators = commaSeparates(numbers) ? "[\\s;|,]+" : "[\\s;|]+";
        return Stream.of(numbers.split(separators))
                .filter(word -> !word.isEmpty())
                .toList();
    }

    private static boolean commaSeparates(String line) {
        // The commas of a remark say nothing about the numbers before it.
        return line.indexOf(',') >= 0
                && Stream.of(line.split("[\\s;|]+"))
                        .filter(word -> word.chars().anyMatch(Character::isDigit)
                                || word.chars().noneMatch(Character::isLetter))
                        .anyMatch(word -> word.startsWith(",")
                                || word.endsWith(",")
                                || word.indexOf(',') != word.lastIndexOf(',')
                                || (word.contains(",") && word.contains(".")));
    }

    /** Whether a line holds nothing but delimiters and quotes. */
    public static boolean areEmpty(String line) {
        return line.chars().allMatch(c -> c == '"' || DELIMITERS.indexOf(c) >= 0);
    }
}
