package org.photic.sinks.export;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.photic.sinks.ProSoft;
import org.photic.sinks.ProductFile;
import org.photic.sinks.netcdf.Dimension;
import org.photic.sinks.netcdf.Field;
import org.photic.sinks.netcdf.Group;

/**
 * One product, in memory.
 *
 * @param tables its variables, but for time and wavelengths
 */
record Tables(Group contents, long[] times, List<Table> tables) {
    /** {@code tests} is whether to keep the flags of the single tests beside their aggregates. */
    static Tables of(ProductFile product, boolean tests) {
        Group contents = product.contents();
        Map<String, String> prosoftNames = ProSoft.tableNames(contents);
        Dimension rows = contents.field("time").orElseThrow().dimensions().get(0);
        List<Table> tables = new ArrayList<>();
        for (ProductFile.Entry variable : product.variables()) {
            Field field = contents.field(variable.name()).orElseThrow();
            boolean alongRows = field.dimensions().contains(rows);
            boolean isAxis = field.type() == Field.Type.LONG || (field.isCoordinate() && !alongRows);
            if (!isAxis && (tests || !variable.isTest())) {
                List<String> wavelengths = field.dimensions().stream()
                        .filter(dimension -> !dimension.equals(rows))
                        .flatMap(axis -> Arrays.stream(contents.field(axis.name())
                                        .orElseThrow()
                                        .numbers())
                                .mapToObj(Cell::of))
                        .toList();
                tables.add(new Table(
                        field,
                        prosoftNames.getOrDefault(field.name(), field.name()),
                        wavelengths,
                        alongRows,
                        numbers(field)));
            }
        }
        return new Tables(contents, product.times(), tables);
    }

    /** Empty if there is none. */
    String attribute(String name) {
        return contents.attributes().get(name).orElse("");
    }

    Optional<Table> table(String name) {
        return tables.stream().filter(table -> table.name().equals(name)).findFirst();
    }

    /** The depth of each row, if it is a profile. */
    Optional<Table> depth() {
        return table("depth").filter(depth -> depth.field().isCoordinate());
    }

    private static double[] numbers(Field field) {
        double missing =
                field.attributes().get("_FillValue").map(Double::parseDouble).orElse(Double.NaN);
        double[] numbers = field.numbers();
        Arrays.setAll(numbers, i -> numbers[i] == missing ? Double.NaN : numbers[i]);
        return numbers;
    }
}
