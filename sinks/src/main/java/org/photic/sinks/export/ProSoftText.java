package org.photic.sinks.export;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.photic.sinks.ProSoft;

/** Tab-separated text as ProSoft writes it: the attributes, and for each table its name, fields, units and rows. */
final class ProSoftText {
    private final Writer out;
    private final int maxColumns;

    /** One column of a block. */
    private record Column(String field, String units, IntToDoubleFunction values) {}

    private ProSoftText(Writer out, int maxColumns) {
        this.out = out;
        this.maxColumns = maxColumns;
    }

    /** A table of more than {@code maxColumns} goes on in a further block. */
    static void write(List<Tables> products, String name, int maxColumns, Folder folder) {
        folder.writeText(name + ".txt", out -> new ProSoftText(out, maxColumns).write(products));
    }

    private void write(List<Tables> products) throws IOException {
        writeAttributes(
                ProSoft.fileAttributes(products.stream().map(Tables::contents).toList()));
        for (Tables product : products) {
            if (products.size() > 1) {
                out.write('\n');
            }
            Map<String, String> own = product.contents().attributes().asTexts();
            own.keySet().removeIf(name -> name.equals(name.toUpperCase(Locale.ROOT)));
            writeAttributes(own);
            for (Table table : product.tables()) {
                if (!table.field().isCoordinate()) {
                    writeTable(product, table);
                }
            }
        }
    }

    private void writeAttributes(Map<String, String> attributes) throws IOException {
        for (Map.Entry<String, String> attribute : attributes.entrySet()) {
            out.write(attribute.getKey() + " = " + Cell.of(attribute.getValue()) + "\n");
        }
    }

    private void writeTable(Tables product, Table table) throws IOException {
        List<Column> leading = new ArrayList<>();
        if (table.alongRows()) {
            leading.add(new Column("DATETAG", "YYYYDDD", row -> (double) ProSoft.dateTag(product.times()[row])));
            leading.add(new Column("TIMETAG2", "HHMMSSsss", row -> (double) ProSoft.timeTag(product.times()[row])));
            product.depth().ifPresent(depth -> leading.add(new Column("PRES", "m", row -> depth.at(row, 0))));
        }
        int room = Math.min(table.width(), maxColumns - leading.size());
        for (int first = 0; first < table.width(); first += room) {
            List<Column> block = new ArrayList<>(leading);
            IntStream.range(first, Math.min(table.width(), first + room))
                    .forEach(i -> block.add(
                            new Column(table.headings().get(i), table.attribute("units"), row -> table.at(row, i))));
            out.write("\n" + Cell.of(table.prosoftName()) + (first == 0 ? "" : " (continued)") + "\n");
            writeLine(block, column -> Cell.of(column.field()));
            writeLine(block, column -> column.units().isEmpty() ? "None" : Cell.of(column.units()));
            for (int i = 0; i < table.height(); i++) {
                int row = i;
                writeLine(block, column -> Cell.of(column.values().applyAsDouble(row)));
            }
        }
    }

    private void writeLine(List<Column> block, Function<Column, String> cell) throws IOException {
        out.write(block.stream().map(cell).collect(joining("\t", "", "\n")));
    }
}
