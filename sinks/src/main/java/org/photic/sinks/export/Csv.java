package org.photic.sinks.export;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.apache.commons.csv.CSVFormat;
import org.photic.sinks.netcdf.Attributes;

/** One row a sample under a single line of headings, and beside it a file of the attributes, units among them. */
final class Csv {
    private Csv() {}

    static void write(Tables product, String name, Folder folder) {
        folder.writeText(name + ".csv", out -> writeRows(product, out));
        folder.writeText(name + "_attributes.csv", out -> {
            writeTexts(List.of("variable", "attribute", "value"), out);
            writeAttributes("", product.contents().attributes(), out);
            for (Table table : product.tables()) {
                writeAttributes(table.name(), table.field().attributes(), out);
            }
        });
    }

    private static void writeRows(Tables product, Writer out) throws IOException {
        List<String> headings = new ArrayList<>(List.of("time"));
        for (Table table : product.tables()) {
            headings.addAll(
                    table.wavelengths().isEmpty()
                            ? List.of(table.name())
                            : table.wavelengths().stream()
                                    .map(nm -> table.name() + "_" + nm)
                                    .toList());
        }
        writeTexts(headings, out);
        for (int row = 0; row < product.times().length; row++) {
            out.write(Cell.ofTime(product.times()[row]));
            for (Table table : product.tables()) {
                for (int column = 0; column < table.width(); column++) {
                    double value = table.at(row, column);
                    out.append(',').append(Double.isNaN(value) ? "" : Cell.of(value));
                }
            }
            out.write("\r\n");
        }
    }

    private static void writeAttributes(String variable, Attributes attributes, Writer out) throws IOException {
        for (Map.Entry<String, String> attribute : attributes.asTexts().entrySet()) {
            if (!attribute.getKey().startsWith("_")) {
                // A spreadsheet that is set to semicolons starts a cell after each, quoted or not.
                String value = attribute.getValue().replaceAll(";(?=[\\s\"]*[-=+@])", ";'");
                writeTexts(List.of(variable, attribute.getKey(), value), out);
            }
        }
    }

    private static void writeTexts(List<String> texts, Writer out) throws IOException {
        CSVFormat.RFC4180.printRecord(out, texts.stream().map(Cell::of).toArray());
    }
}
