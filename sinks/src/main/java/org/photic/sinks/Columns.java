package org.photic.sinks;

import java.util.List;
import org.photic.model.Product;
import org.photic.model.Sample;
import org.photic.model.Variable;

/** How a product's samples are stored: the times in column 0, then a column for each variable that has rows. */
final class Columns {
    static final int TIME = 0;

    private final List<Variable> variables;
    private final int[] slots;
    private final int[] starts;

    /** The width of each slot of a sample. */
    private final int[] valueWidths;

    private final int[] flagWidths;

    Columns(Product product) {
        variables = product.variables().stream()
                .filter(variable -> variable.scope() == Variable.Scope.SAMPLE)
                .toList();
        slots = variables.stream().mapToInt(Variable::slot).toArray();
        starts = new int[variables.size() + 2];
        starts[1] = Long.BYTES;
        for (int column = 1; column < count(); column++) {
            Variable variable = variable(column);
            starts[column + 1] = starts[column] + variable.width() * (variable.isMeasurement() ? Double.BYTES : 1);
        }
        Sample blank = product.newSample(0);
        valueWidths = new int[blank.values().length];
        flagWidths = new int[blank.flags().length];
        for (Variable variable : product.variables()) {
            (variable.isMeasurement() ? valueWidths : flagWidths)[variable.slot()] = variable.width();
        }
    }

    /** Whether a sample has a slot for each of the product's variables, either empty or of the right length. */
    boolean fit(Sample sample) {
        boolean fits = sample.values().length >= valueWidths.length && sample.flags().length >= flagWidths.length;
        for (int slot = 0; fits && slot < valueWidths.length; slot++) {
            fits = sample.values()[slot].length == valueWidths[slot] || sample.values()[slot].length == 0;
        }
        for (int slot = 0; fits && slot < flagWidths.length; slot++) {
            fits = sample.flags()[slot].length == flagWidths[slot] || sample.flags()[slot].length == 0;
        }
        return fits;
    }

    int count() {
        return variables.size() + 1;
    }

    Variable variable(int column) {
        return variables.get(column - 1);
    }

    int slot(int column) {
        return slots[column - 1];
    }

    int of(Variable variable) {
        return variables.indexOf(variable) + 1;
    }

    /** The bytes that one row has in all columns before this one. */
    int start(int column) {
        return starts[column];
    }

    int bytes(int column) {
        return starts[column + 1] - starts[column];
    }

    int rowBytes() {
        return starts[count()];
    }
}
