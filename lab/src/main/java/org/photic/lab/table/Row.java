package org.photic.lab.table;

import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.photic.instruments.text.Decimals;
import org.photic.instruments.text.Text;
import org.photic.model.BadInputException;

/** One line of a table. Each of its errors names the file, the line and the column. */
public final class Row {
    private static final Pattern GROUPED = Pattern.compile("[-+]?[1-9]\\d{0,2}[.,]\\d{3}");
    private static final Map<String, Double> CENTIMETRES_PER = Map.of("", 1.0, "cm", 1.0, "mm", 0.1, "m", 100.0);

    private final String source;
    private final long line;
    private final Header header;
    private final List<String> cells;

    Row(String source, long line, Header header, List<String> cells) {
        this.source = source;
        this.line = line;
        this.header = header;
        this.cells = cells;
    }

    /** Whether the table has the column, and this row something in it. */
    public boolean has(Column column) {
        return !cell(column).isEmpty();
    }

    public String text(Column column) {
        if (!has(column)) {
            throw problem(column.name() + " is missing");
        }
        return cell(column);
    }

    public String text(Column column, String fallback) {
        return has(column) ? cell(column) : fallback;
    }

    public double number(Column column) {
        double value = Decimals.parse(text(column));
        if (Double.isNaN(value)) {
            throw problem(column, "must be a number");
        }
        return value;
    }

    /** Whether the table has the column, be this row's cell empty or not. */
    public boolean hasColumn(Column column) {
        return header.place(column) >= 0;
    }

    public double positive(Column column) {
        if (number(column) <= 0) {
            throw problem(column, "must be above 0");
        }
        return number(column);
    }

    /** A receiver's counts. They run into the thousands, so one like 1,640 is refused: it could be read in two ways. */
    public double counts(Column column) {
        if (GROUPED.matcher(text(column)).matches()) {
            throw problem(column, "could have a separator of thousands or three decimals; write counts without either");
        }
        return number(column);
    }

    /** Counts that may be a mean. One like 1,640 is refused only if that is not the decimal mark of its kind of table. */
    public double meanCounts(Column column) {
        return text(column).contains(header.delimiter == ';' ? "." : ",") ? counts(column) : number(column);
    }

    public int whole(Column column, int min, int max) {
        double value = number(column);
        if (value != Math.rint(value) || value < min || value > max) {
            throw problem(column, "must be a whole number from " + min + " to " + max);
        }
        return (int) value;
    }

    /** A length, which is in cm unless its heading says mm or m. */
    public double centimetres(Column column) {
        double value = number(column);
        Double factor = CENTIMETRES_PER.get(header.unit(column));
        if (factor == null) {
            throw problem("the unit of " + column.name() + " is " + Text.quote(header.unit(column))
                    + ", but must be cm, mm or m");
        }
        if (value < 0) {
            throw problem(column, "cannot be below 0");
        }
        return Math.abs(value) * factor;
    }

    /** {@code cause} is like "must be above 0". */
    public BadInputException problem(Column column, String cause) {
        return problem(column.name() + " is " + Text.quote(cell(column)) + ", but " + cause);
    }

    public BadInputException problem(String cause) {
        return new BadInputException(source + ", line " + line + ": " + cause + ".");
    }

    /** An apostrophe before a sign only keeps a spreadsheet from running the cell. */
    private String cell(Column column) {
        int place = header.place(column);
        String cell = place < 0 || place >= cells.size() ? "" : cells.get(place);
        return cell.length() > 1 && cell.charAt(0) == '\'' && "-=+@".indexOf(cell.charAt(1)) >= 0
                ? cell.substring(1)
                : cell;
    }
}
