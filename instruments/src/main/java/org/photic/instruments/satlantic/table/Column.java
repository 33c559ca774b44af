package org.photic.instruments.satlantic.table;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.photic.model.Axis;
import org.photic.optics.numerics.Columns;
import org.photic.optics.numerics.Medians;
import org.photic.optics.radiometry.Spectrum;

/**
 * A spectrum or a scalar for each row of a table.
 *
 * @param axis null for a scalar, whose rows have one number
 * @param errors the standard error of each number, if a fit gave them
 */
public record Column(@Nullable Axis axis, double[][] rows, double @Nullable [][] errors) {
    /** A number for each row and channel. */
    public interface Cells {
        double at(int row, int channel);
    }

    public Column(@Nullable Axis axis, double[][] rows) {
        this(axis, rows, null);
    }

    public static Column of(@Nullable Axis axis, int height, Cells cells) {
        double[][] rows = new double[height][axis == null ? 1 : axis.length()];
        for (int row = 0; row < height; row++) {
            for (int channel = 0; channel < rows[row].length; channel++) {
                rows[row][channel] = cells.at(row, channel);
            }
        }
        return new Column(axis, rows);
    }

    public static Column ofScalars(double... values) {
        return of(null, values.length, (row, channel) -> values[row]);
    }

    public int height() {
        return rows.length;
    }

    public int width() {
        return axis == null ? 1 : axis.length();
    }

    public double[] wavelengths() {
        return requireNonNull(axis, "A scalar has no wavelengths").wavelengths();
    }

    public double at(int row, int channel) {
        return rows[row][channel];
    }

    /** Of a scalar. */
    public double at(int row) {
        return rows[row][0];
    }

    public Spectrum spectrum(int row) {
        return new Spectrum(wavelengths(), rows[row]);
    }

    public boolean hasValuesAt(int row) {
        return Arrays.stream(rows[row]).anyMatch(Double::isFinite);
    }

    /** A scalar from each row's spectrum. */
    public Column reduce(ToDoubleFunction<Spectrum> function) {
        return of(null, height(), (row, channel) -> function.applyAsDouble(spectrum(row)));
    }

    /** Other numbers in the same shape. */
    public Column with(Cells cells) {
        return of(axis, height(), cells);
    }

    public Column withErrors(Cells cells) {
        return new Column(axis, rows, with(cells).rows);
    }

    public Column times(double factor) {
        return times((row, channel) -> factor);
    }

    /** The factors are taken as exact. */
    public Column times(Cells factors) {
        Column product = with((row, channel) -> at(row, channel) * factors.at(row, channel));
        return errors == null
                ? product
                : product.withErrors((row, channel) -> errors[row][channel] * Math.abs(factors.at(row, channel)));
    }

    /** Divides by a column on the same wavelengths. The errors of the two are taken as independent. */
    public Column over(Column divisor) {
        Column ratio = with((row, channel) ->
                divisor.at(row, channel) > 0 ? at(row, channel) / divisor.at(row, channel) : Double.NaN);
        return errors == null && divisor.errors == null
                ? ratio
                : ratio.withErrors((row, channel) -> Math.abs(ratio.at(row, channel))
                        * StrictMath.hypot(relativeError(row, channel), divisor.relativeError(row, channel)));
    }

    /** The column on other wavelengths, by a function of each row. */
    public Column onto(Axis other, UnaryOperator<double[]> function) {
        return new Column(
                other,
                Stream.of(rows).map(function).toArray(double[][]::new),
                errors == null ? null : Stream.of(errors).map(function).toArray(double[][]::new));
    }

    /** One row: the median of each channel. */
    public Column median() {
        return of(axis, 1, (row, channel) -> Medians.of(Columns.of(rows, channel)));
    }

    private double relativeError(int row, int channel) {
        return errors == null ? 0 : errors[row][channel] / at(row, channel);
    }
}
