package org.photic.sinks;

import java.util.List;
import org.photic.model.Product;
import org.photic.model.Sample;
import org.photic.model.Variable;

/** How a product's samples are stored: the times in column 0, then a column for each variable that has rows. */
final class Columns {
    static final int TIME = 0;

    private final List<Variable> variables;
    private final int[] starts;

    Columns(Product product) {
        variables = product.variables().stream()
                .filter(variable -> variable.scope() == Variable.Scope.SAMPLE)
                .toList();
        starts = new int[variables.size() + 2];
        starts[1] = Long.BYTES;
        for (int column = 1; column < count(); column++) {
            Variable variable = variable(column);
            starts[column + 1] = starts[column] + variable.width() * (variable.isMeasurement() ? Double.BYTES : 1);
        }
    }

    /** Whether a sample has a slot for each of the product's variables, either empty or of the right length. */
    static boolean fit(Product product, Sample sample) {
        for (Variable variable : product.variables()) {
            int slots = variable.isMeasurement() ? sample.values().length : sample.flags().length;
            if (variable.slot() >= slots) {
                return false;
            }
            int length = variable.isMeasurement() ? sample.values(variable).length : sample.flags(variable).length;
            if (length != 0 && length != variable.width()) {
                return false;
            }
        }
        return true;
    }

    int count() {
        return variables.size() + 1;
    }

    Variable variable(int column) {
        return variables.get(column - 1);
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
