package org.photic.optics.numerics;

import java.util.Arrays;
import java.util.List;

/** Medians that pass over NaN. An even count gives the mean of the middle two; no values give NaN. */
public final class Medians {
    private Medians() {}

    public static double of(double... values) {
        double[] present = Arrays.stream(values).filter(x -> !Double.isNaN(x)).toArray();
        return select(present, present.length);
    }

    /** The median of each column of equally long rows, of which there is at least one. */
    public static double[] ofColumns(List<double[]> rows) {
        double[][] table = rows.toArray(double[][]::new);
        double[] medians = new double[table[0].length];
        double[] column = new double[table.length];
        for (int i = 0; i < medians.length; i++) {
            int count = 0;
            for (double[] row : table) {
                if (!Double.isNaN(row[i])) {
                    column[count++] = row[i];
                }
            }
            medians[i] = select(column, count);
        }
        return medians;
    }

    /** Hoare's selection, which reorders the first {@code count} values. */
    private static double select(double[] values, int count) {
        if (count == 0) {
            return Double.NaN;
        }
        int middle = count / 2;
        int low = 0;
        int high = count - 1;
        while (low < high) {
            double pivot = values[middle];
            int left = low;
            int right = high;
            while (left <= right) {
                while (values[left] < pivot) {
                    left++;
                }
                while (values[right] > pivot) {
                    right--;
                }
                if (left <= right) {
                    double swapped = values[left];
                    values[left++] = values[right];
                    values[right--] = swapped;
                }
            }
            low = right < middle ? left : low;
            high = middle < left ? right : high;
        }
        if (count % 2 == 1) {
            return values[middle];
        }
        double lower = values[0];
        for (int i = 1; i < middle; i++) {
            lower = values[i] > lower ? values[i] : lower;
        }
        return (lower + values[middle]) / 2;
    }
}
