package org.photic.optics.numerics;

import java.util.function.UnaryOperator;

/** Works on a table of equally long rows, a column at a time. */
public final class Columns {
    private Columns() {}

    public static double[] of(double[][] rows, int column) {
        double[] values = new double[rows.length];
        for (int i = 0; i < values.length; i++) {
            values[i] = rows[i][column];
        }
        return values;
    }

    /** The table of {@code height} rows whose columns are a function of this one's. */
    public static double[][] map(double[][] rows, int width, int height, UnaryOperator<double[]> function) {
        double[][] result = new double[height][width];
        for (int column = 0; column < width; column++) {
            double[] values = function.apply(of(rows, column));
            for (int i = 0; i < height; i++) {
                result[i][column] = values[i];
            }
        }
        return result;
    }
}
