package org.photic.lab.table;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.photic.instruments.text.Cells;
import org.photic.instruments.text.Line;
import org.photic.instruments.text.Text;
import org.photic.model.Attachment;
import org.photic.model.BadInputException;

/** Makes rows of a table's lines, however a spreadsheet has saved them. Titles above the header and comments are passed over. */
public final class Table {
    private static final int LINES_OF_TITLE = 50;

    private final String source;
    private final List<Column> columns;
    private @Nullable Header header;
    private @Nullable Header nearest;
    private long nearestLine;
    private int titles;

    Table(String source, List<Column> columns) {
        this.source = source;
        this.columns = columns;
    }

    /** The rows of a whole file, of which there is at least one. */
    public static List<Row> rows(Attachment file, Column... columns) {
        Table table = new Table(file.name(), List.of(columns));
        List<Row> rows = Text.lines(file.bytes()).stream()
                .flatMap(line -> table.take(line).stream())
                .toList();
        if (rows.isEmpty()) {
            throw table.lacksRows();
        }
        return rows;
    }

    boolean hasHeader() {
        return header != null;
    }

    /** Empty for a line that is no row. */
    Optional<Row> take(Line line) {
        if (!line.whole()) {
            throw new BadInputException(source + ", line " + line.number() + ": the line is far too long for a table.");
        }
        if (header == null) {
            lookForHeader(line);
            return Optional.empty();
        }
        List<String> cells = Cells.split(line.text(), header.delimiter);
        if (Cells.areEmpty(line.text())
                || line.text().replace('"', ' ').stripLeading().startsWith("#")
                || cells.equals(header.cells)) {
            return Optional.empty();
        }
        Row row = new Row(source, line.number(), header, cells);
        if (cells.stream().skip(header.cells.size()).anyMatch(cell -> !cell.isEmpty())) {
            throw row.problem("there are more cells than headings; with decimal commas, put semicolons between cells");
        }
        if (header.delimiter == ' ' && cells.size() < header.cells.size()) {
            throw row.problem("there are fewer cells than headings; to leave one empty, put commas between cells");
        }
        return Optional.of(row);
    }

    private void lookForHeader(Line line) {
        Header candidate = Header.of(line.text(), columns);
        if (candidate.isWhole()) {
            candidate.doubled().ifPresent(column -> {
                throw new BadInputException(
                        source + ", line " + line.number() + ": there are two columns for " + column.name() + ".");
            });
            header = candidate;
        } else {
            if (candidate.found() > (nearest == null ? 1 : nearest.found())
                    && !candidate.missing().isEmpty()) {
                nearest = candidate;
                nearestLine = line.number();
            }
            if (++titles > LINES_OF_TITLE) {
                throw lacksRows();
            }
        }
    }

    /** The error of a table that has ended with no row. */
    BadInputException lacksRows() {
        if (header != null) {
            return new BadInputException(source + " has a header, but no rows.");
        }
        String needed =
                columns.stream().filter(Column::required).map(Column::name).collect(joining(", "));
        return new BadInputException(
                nearest == null
                        ? source + " has no header line with the columns " + needed + "."
                        : source + ", line " + nearestLine + ": the header lacks "
                                + String.join(", ", nearest.missing()) + ". It needs " + needed + ".");
    }
}
