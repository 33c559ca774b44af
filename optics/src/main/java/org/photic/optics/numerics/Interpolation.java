package org.photic.optics.numerics;

import java.util.Arrays;

/** Interpolation that passes over NaN and never extrapolates. */
public enum Interpolation {
    LINEAR,
    /** The cubic spline with not-a-knot ends, which is linear through fewer than four points. */
    SPLINE;

    /** How far beyond a point still counts as on it, so that rounding in a grid loses nothing. */
    private static final double SLACK = 1e-9;

    /** The values at some points, in any order, of y over a strictly rising x. */
    public double[] at(double[] x, double[] y, double[] points) {
        return at(x, y, points, Double.POSITIVE_INFINITY);
    }

    /** As {@link #at(double[], double[], double[])}, but NaN inside a step of x that is over {@code maxGap}. */
    public double[] at(double[] x, double[] y, double[] points, double maxGap) {
        double[] knots = new double[x.length];
        double[] values = new double[x.length];
        int count = 0;
        for (int i = 0; i < x.length; i++) {
            if (!Double.isNaN(y[i])) {
                knots[count] = x[i];
                values[count++] = y[i];
            }
        }
        double[] curvature = new double[count];
        for (int from = 0, to = 1; this == SPLINE && to <= count; to++) {
            if (to == count || knots[to] - knots[to - 1] > maxGap) {
                bend(knots, values, from, to, curvature);
                from = to;
            }
        }
        double[] result = new double[points.length];
        Arrays.fill(result, Double.NaN);
        for (int p = 0, i = 0; p < points.length && count > 0; p++) {
            double point = points[p];
            if (!(point >= knots[i] - SLACK && (i + 2 >= count || point < knots[i + 2] - SLACK))) {
                int found = Arrays.binarySearch(knots, 0, count, point + SLACK);
                i = Math.max(0, found >= 0 ? found : -found - 2);
            } else if (i + 1 < count && point >= knots[i + 1] - SLACK) {
                i++;
            }
            if (Math.abs(point - knots[i]) <= SLACK) {
                result[p] = values[i];
            } else if (point > knots[i] && i + 1 < count && knots[i + 1] - knots[i] <= maxGap) {
                double h = knots[i + 1] - knots[i];
                double u = (point - knots[i]) / h;
                double sag = h * h / 6 * u * (1 - u) * ((2 - u) * curvature[i] + (1 + u) * curvature[i + 1]);
                result[p] = values[i] + (values[i + 1] - values[i]) * u - sag;
            }
        }
        return result;
    }

    /** Interpolates each of the {@code width} columns of some rows. */
    public double[][] rowsAt(double[] x, double[][] rows, int width, double[] points, double maxGap) {
        return Columns.map(rows, width, points.length, column -> at(x, column, points, maxGap));
    }

    /** Solves for the second derivatives at the knots from {@code from} up to {@code to}, by elimination. */
    private static void bend(double[] x, double[] y, int from, int to, double[] m) {
        if (to - from < 4) {
            return;
        }
        double[] ratio = new double[to - from];
        for (int i = from + 1; i < to - 1; i++) {
            double before = x[i] - x[i - 1];
            double after = x[i + 1] - x[i];
            double lower = before;
            double diagonal = 2 * (before + after);
            double upper = after;
            // At each end the third derivative is continuous, which gives the end's value from the next two.
            if (i == from + 1) {
                diagonal += before * (before + after) / after;
                upper -= before * before / after;
                lower = 0;
            } else if (i == to - 2) {
                diagonal += after * (before + after) / before;
                lower -= after * after / before;
                upper = 0;
            }
            double pivot = diagonal - lower * ratio[i - 1 - from];
            ratio[i - from] = upper / pivot;
            m[i] = (6 * ((y[i + 1] - y[i]) / after - (y[i] - y[i - 1]) / before) - lower * m[i - 1]) / pivot;
        }
        for (int i = to - 3; i > from; i--) {
            m[i] -= ratio[i - from] * m[i + 1];
        }
        m[from] = m[from + 1] + (m[from + 1] - m[from + 2]) * (x[from + 1] - x[from]) / (x[from + 2] - x[from + 1]);
        m[to - 1] = m[to - 2] + (m[to - 2] - m[to - 3]) * (x[to - 1] - x[to - 2]) / (x[to - 2] - x[to - 3]);
    }
}
