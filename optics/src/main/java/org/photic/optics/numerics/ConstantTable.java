package org.photic.optics.numerics;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.util.List;

/** A published table shipped beside a class: rows of numbers between blanks, and comment lines that start with #. */
public final class ConstantTable {
    private ConstantTable() {}

    /** The table's columns. */
    public static double[][] columns(Class<?> owner, String name) {
        InputStream stream = requireNonNull(owner.getResourceAsStream(name), name);
        try (BufferedReader reader = new BufferedReader(new InputStreamReader(stream, UTF_8))) {
            List<String[]> rows = reader.lines()
                    .filter(line -> !line.startsWith("#"))
                    .map(line -> line.split(" ", -1))
                    .toList();
            double[][] columns = new double[rows.get(0).length][rows.size()];
            for (int row = 0; row < rows.size(); row++) {
                for (int column = 0; column < columns.length; column++) {
                    columns[column][row] = Double.parseDouble(rows.get(row)[column]);
                }
            }
            return columns;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
