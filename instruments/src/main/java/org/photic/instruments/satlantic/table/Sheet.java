package org.photic.instruments.satlantic.table;

import java.util.Arrays;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.photic.model.Axis;
import org.photic.model.Level;
import org.photic.model.Product;
import org.photic.model.ProductBuilder;
import org.photic.model.Quantity;
import org.photic.model.Sample;
import org.photic.model.Variable;
import org.photic.optics.qc.Qartod;

/** A product and its samples, put together a column at a time. */
public final class Sheet {
    private final ProductBuilder product = new ProductBuilder();
    private final long[] times;
    private final Map<String, Axis> axes = new HashMap<>();
    private final IdentityHashMap<Variable, double[][]> values = new IdentityHashMap<>();
    private final IdentityHashMap<Variable, byte[][]> flags = new IdentityHashMap<>();
    private Variable.Scope scope = Variable.Scope.SAMPLE;

    /** A code for each row and channel. */
    public interface Codes {
        byte at(int row, int channel);
    }

    /** A sheet along time. */
    public Sheet(long[] times) {
        this.times = times;
    }

    /** A sheet along a table's depths. */
    public static Sheet ofProfile(Table table) {
        Sheet sheet = new Sheet(table.times());
        sheet.add(new Label(Quantity.DEPTH, ""), Column.ofScalars(table.coordinate()));
        return sheet;
    }

    /** The columns that some code adds have one row, which holds for the whole series. */
    public void forSeries(Runnable additions) {
        Variable.Scope before = scope;
        scope = Variable.Scope.SERIES;
        product.scope(scope);
        additions.run();
        scope = before;
        product.scope(scope);
    }

    /** Adds one row that holds for the whole series. */
    public void addConstant(Label label, Column column) {
        forSeries(() -> add(label, column));
    }

    public boolean has(String name) {
        return values.keySet().stream().anyMatch(variable -> variable.name().equals(name));
    }

    public boolean isBlank() {
        return values.isEmpty();
    }

    /** Adds a column, and {@code X_standard_error} if it has errors. */
    public void add(Label label, Column column) {
        Axis axis = register(column.axis());
        values.put(label.declare(product, axis), column.rows());
        if (column.errors() != null) {
            Label error = new Label(
                    label.name() + "_standard_error",
                    "Standard error of " + label.name() + ", from the fit",
                    label.units());
            values.put(error.declare(product, axis), column.errors());
        }
    }

    /** Adds a column and its {@code X_qc}, which is "missing" for NaN whatever the codes say. */
    public void add(Label label, Column column, Codes codes) {
        add(label, column);
        Variable aggregate = product.codes(
                label.name() + "_qc",
                Variable.Role.AGGREGATE,
                register(column.axis()),
                "QARTOD aggregate flag of " + label.name(),
                Qartod.MEANINGS);
        fill(
                aggregate,
                column.height(),
                (row, channel) -> Double.isFinite(column.at(row, channel)) ? codes.at(row, channel) : Qartod.MISSING);
    }

    /** Adds a column whose flag is suspect where it is negative. */
    public void addPositive(Label label, Column column) {
        add(label, column, (row, channel) -> column.at(row, channel) < 0 ? Qartod.SUSPECT : Qartod.PASS);
    }

    /** Adds {@code qc_name}, with a QARTOD flag for each row. */
    public void addTest(String name, String description, byte[] results) {
        fill(
                product.codes("qc_" + name, Variable.Role.TEST, null, description, Qartod.MEANINGS),
                results.length,
                (row, channel) -> results[row]);
    }

    public void addState(String name, String description, Map<Byte, String> meanings, int height, Codes codes) {
        fill(product.codes(name, Variable.Role.STATE, null, description, meanings), height, codes);
    }

    void attribute(String name, String value) {
        product.attribute(name, value);
    }

    public Product product(Level level, String part, Provenance provenance) {
        return provenance.addTo(product).build(level, part, Product.Dimension.TIME);
    }

    /** The rows, as samples of a product that was made from this sheet. */
    public List<Sample> samples(Product made) {
        List<Sample> samples = Arrays.stream(times).mapToObj(made::newSample).toList();
        values.forEach((variable, rows) -> IntStream.range(0, Math.min(rows.length, times.length))
                .forEach(i -> samples.get(i).setValues(variable, rows[i])));
        flags.forEach((variable, rows) -> IntStream.range(0, Math.min(rows.length, times.length))
                .forEach(i -> samples.get(i).setFlags(variable, rows[i])));
        return samples;
    }

    private void fill(Variable variable, int height, Codes codes) {
        byte[][] rows = new byte[height][variable.width()];
        for (int row = 0; row < height; row++) {
            for (int channel = 0; channel < variable.width(); channel++) {
                rows[row][channel] = codes.at(row, channel);
            }
        }
        flags.put(variable, rows);
    }

    /** Other wavelengths under a name that is taken get a number. */
    private @Nullable Axis register(@Nullable Axis wanted) {
        for (int number = 1; wanted != null; number++) {
            String name = wanted.name() + (number == 1 ? "" : "_" + number);
            Axis axis =
                    axes.computeIfAbsent(name, unused -> new Axis(name, wanted.description(), wanted.wavelengths()));
            if (Arrays.equals(axis.wavelengths(), wanted.wavelengths())) {
                return axis;
            }
        }
        return null;
    }
}
