package org.photic.lab.table;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.photic.instruments.text.Cells;

/** The line that names a table's columns. Case, spaces, punctuation and a unit after a name do not count. */
final class Header {
    private static final Pattern WITH_UNIT = Pattern.compile("(.*?)(?:\\s*[(\\[](.*)[)\\]]|[_ /](cm|mm|m|nm|ms))?");

    final char delimiter;
    final List<String> cells;
    private final Map<Column, Integer> places = new HashMap<>();
    private final Set<Column> doubled = new LinkedHashSet<>();
    private final List<String> units = new ArrayList<>();
    private final List<Column> columns;

    private Header(String line, char delimiter, List<Column> columns) {
        this.delimiter = delimiter;
        this.columns = columns;
        cells = Cells.split(line.replaceFirst("^\\s*#", ""), delimiter);
        for (String cell : cells) {
            Matcher parts = WITH_UNIT.matcher(cell.toLowerCase(Locale.ROOT));
            String name = parts.matches() ? fold(parts.group(1)) : "";
            String unit = name.isEmpty() ? null : parts.group(2) != null ? parts.group(2) : parts.group(3);
            for (Column column : columns) {
                if (column.names().stream().map(Header::fold).anyMatch(name::equals)
                        && places.put(column, units.size()) != null) {
                    doubled.add(column);
                }
            }
            units.add(unit == null ? "" : unit.strip());
        }
    }

    /** A line read as a header, with the delimiter that finds most columns in it. */
    static Header of(String line, List<Column> columns) {
        return Cells.DELIMITERS
                .chars()
                .mapToObj(delimiter -> new Header(line, (char) delimiter, columns))
                .reduce((best, other) -> other.found() > best.found() ? other : best)
                .orElseThrow();
    }

    private static String fold(String name) {
        return name.replaceAll("[^\\p{L}\\d]", "");
    }

    int found() {
        return places.size();
    }

    /** A title can hold the same words, but among many others. */
    boolean isWhole() {
        return missing().isEmpty() && (delimiter != ' ' || 2 * found() > cells.size());
    }

    List<String> missing() {
        return columns.stream()
                .filter(column -> column.required() && !places.containsKey(column))
                .map(Column::name)
                .toList();
    }

    Optional<Column> doubled() {
        return doubled.stream().findFirst();
    }

    /** -1 if it has no such column. */
    int place(Column column) {
        return places.getOrDefault(column, -1);
    }

    /** In lower case; empty if it states none. */
    String unit(Column column) {
        return units.get(place(column));
    }
}
