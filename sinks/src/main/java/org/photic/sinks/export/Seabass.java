package org.photic.sinks.export;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** A file for NASA's SeaBASS archive, with those of a product's variables that are among its standard fields. */
final class Seabass {
    private static final String MISSING = "-9999";

    private final Tables product;
    private final List<Column> columns = new ArrayList<>();
    private final List<String> leftOut = new ArrayList<>();
    private final int height;
    private final long start;
    private boolean measures;

    private record Column(String field, String units, IntFunction<String> cells) {}

    /** Takes either the variables that run along the rows, or those of the whole series. */
    private Seabass(Tables product, boolean alongRows) {
        this.product = product;
        long[] times = product.times();
        height = alongRows ? times.length : 1;
        start = Arrays.stream(times).min().orElseThrow();
        columns.add(new Column("date", "yyyymmdd", row -> SeabassHeader.date(times[row])));
        columns.add(new Column("time", "hh:mm:ss", row -> SeabassHeader.time(times[row])));
        if (alongRows) {
            columns.add(new Column(
                    "elapsed_time",
                    "seconds",
                    row -> Cell.of((times[row] - (start - Math.floorMod(start, 1000))) / 1000.0)));
        }
        for (Table table : product.tables()) {
            if (table.alongRows() == alongRows && !table.attribute("units").isEmpty()) {
                SeabassField.of(table).ifPresentOrElse(field -> add(table, field), () -> leftOut.add(table.name()));
            }
        }
    }

    /**
     * Writes the rows to one file, and any values of the whole series, such as a cast's Rrs, to a second.
     *
     * @return false if the product has nothing that SeaBASS takes
     */
    static boolean write(
            Tables product, String name, Map<String, String> headers, Folder folder, Consumer<String> lacking) {
        boolean any = false;
        for (boolean alongRows : List.of(true, false)) {
            Seabass file = new Seabass(product, alongRows);
            if (file.measures) {
                String fileName = name.replaceAll("[^\\w.-]", "_") + (alongRows ? "" : "_surface") + ".sb";
                Map<String, String> given = new HashMap<>(alongRows ? Map.of() : Map.of("measurement_depth", "0"));
                given.putAll(headers);
                SeabassHeader header = new SeabassHeader(product, fileName, given, file.has("depth"));
                folder.writeText(fileName, out -> file.write(header, out));
                header.lacking().forEach(lacking);
                any = true;
            }
        }
        return any;
    }

    private boolean has(String field) {
        return columns.stream().anyMatch(column -> column.field().equals(field));
    }

    private void add(Table table, SeabassField field) {
        if (has(field.name()) || Arrays.stream(table.numbers()).noneMatch(Double::isFinite)) {
            return;
        }
        measures = true;
        String angle = product.attribute("scattering_angle");
        String suffix = field.name().startsWith("VSF") && !angle.isEmpty() ? "_" + angle + "ang" : "";
        List<String> names = table.wavelengths().isEmpty()
                ? List.of(field.name() + suffix)
                : table.wavelengths().stream()
                        .map(nm -> field.name() + nm + suffix)
                        .toList();
        IntStream.range(0, names.size())
                .forEach(i -> columns.add(
                        new Column(names.get(i), field.units(), row -> cell(table.at(row, i) * field.factor()))));
        product.table(table.name() + "_qc")
                .ifPresent(flags -> IntStream.range(0, names.size())
                        .forEach(i -> columns.add(new Column(
                                names.get(i) + "_quality", "none", row -> cell(flags.at(row, i % flags.width()))))));
    }

    private static String cell(double value) {
        return Double.isFinite(value) ? Cell.of(value) : MISSING;
    }

    private void write(SeabassHeader header, Writer out) throws IOException {
        List<String> lines = new ArrayList<>(List.of("/begin_header"));
        lines.addAll(header.lines());
        comments(header).forEach(comment -> lines.add("! " + SeabassHeader.plain(comment)));
        lines.add("/missing=" + MISSING);
        lines.add("/delimiter=comma");
        lines.add("/fields=" + line(Column::field));
        lines.add("/units=" + line(Column::units));
        lines.add("/end_header");
        out.write(String.join("\n", lines) + "\n");
        for (int i = 0; i < height; i++) {
            int row = i;
            out.write(line(column -> column.cells().apply(row)) + "\n");
        }
    }

    private List<String> comments(SeabassHeader header) {
        List<String> comments = new ArrayList<>();
        comments.add(product.attribute("title") + " (" + product.attribute("processing_level") + "), by "
                + product.attribute("software") + ".");
        comments.add("elapsed_time counts from start_time, and has the fractions of a second.");
        comments.add("A _quality field is a QARTOD flag: 1 pass, 2 not evaluated, 3 suspect, 4 fail, 9 missing.");
        if (!leftOut.isEmpty()) {
            comments.add("Left out for want of a standard field: " + String.join(" ", leftOut));
        }
        if (!header.lacking().isEmpty()) {
            comments.add("Still to be supplied: " + String.join(" ", header.lacking()));
        }
        return comments;
    }

    private String line(Function<Column, String> cell) {
        return columns.stream().map(cell).collect(joining(","));
    }
}
