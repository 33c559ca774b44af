package org.photic.optics.numerics;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Medians that pass over NaN. An even count gives the mean of the middle two; no values give NaN. */
public final class Medians {
    /** From this many rows on, a sample of them is worth taking first. */
    private static final int MANY_ROWS = 512;

    /** How many columns are worked on at a time: few enough for the bits of a long, and for the cache. */
    private static final int MAX_COLUMNS = 64;

    private Medians() {}

    public static double of(double... values) {
        return median(Arrays.stream(values).mapToLong(Ranks::key).toArray());
    }

    /** The median of each column of equally long rows, of which there is at least one. Long columns share the free cores. */
    public static double[] ofColumns(List<double[]> rows) {
        double[][] table = rows.toArray(double[][]::new);
        double[] medians = new double[table[0].length];
        int blocks = (medians.length + MAX_COLUMNS - 1) / MAX_COLUMNS;
        IntStream each = IntStream.range(0, blocks);
        (table.length >= MANY_ROWS && blocks > 1 ? each.parallel() : each)
                .forEach(block ->
                        fill(medians, block * medians.length / blocks, (block + 1) * medians.length / blocks, table));
        return medians;
    }

    private static void fill(double[] medians, int from, int to, double[][] table) {
        if (table.length < MANY_ROWS) {
            long[][] columns = keys(table, table.length, from, to - from);
            for (int i = from; i < to; i++) {
                medians[i] = median(columns[i - from]);
            }
        } else {
            Middles middles = new Middles(table, from, to - from);
            for (int i = from; i < to; i++) {
                medians[i] = middles.median(i - from);
            }
        }
    }

    /** Some columns of so many evenly spread rows. It goes row by row, since rows lie scattered in memory. */
    private static long[][] keys(double[][] table, int rows, int first, int width) {
        long[][] columns = new long[width][rows];
        for (int row = 0; row < rows; row++) {
            double[] values = table[(int) ((2L * row + 1) * table.length / (2L * rows))];
            for (int i = 0; i < width; i++) {
                columns[i][row] = Ranks.key(values[first + i]);
            }
        }
        return columns;
    }

    /** Reorders the keys. */
    private static double median(long[] keys) {
        int count = keys.length;
        for (long key : keys) {
            if (key == Ranks.MISSING) {
                count--;
            }
        }
        return count == 0 ? Double.NaN : Ranks.mean(keys, keys.length, (count - 1) / 2, count / 2);
    }

    /**
     * After Floyd and Rivest (1975): the middle of a sample brackets each column's median, so that one pass over the rows
     * can set most values aside.
     */
    private static final class Middles {
        /** The bracket reaches this many standard errors of the sample's median each way. */
        private static final double REACH = 2.6;

        private static final int ROWS_A_FETCH = 16;
        private static final int VALUES_A_CACHE_LINE = 8;

        private final double[][] table;
        private final int first;

        // Halves of keys, so that their differences cannot overflow, and the signs can stand in for branches.
        private final long[] low;
        private final long[] high;

        private final long[][] inside;
        private final int[] countInside;
        private final int[] countBelow;
        private final int[] countMissing;

        /** It keeps the compiler from leaving {@link #fetch} out. */
        @SuppressWarnings("UnusedVariable")
        private long fetched;

        Middles(double[][] table, int first, int width) {
            this.table = table;
            this.first = first;
            int size = 3 * (int) Math.sqrt(table.length);
            int margin = (int) (REACH * Math.sqrt(size) / 2);
            long[][] sample = keys(table, size, first, width);
            low = new long[width];
            high = new long[width];
            for (int i = 0; i < width; i++) {
                high[i] = Ranks.select(sample[i], size, size / 2 + margin) >> 1;
                low[i] = Ranks.select(sample[i], size / 2 + margin, size / 2 - margin) >> 1;
            }
            // Half as much room again as the bracket should need.
            inside = new long[width][table.length / size * 3 * margin];
            countInside = new int[width];
            countBelow = new int[width];
            countMissing = new int[width];
            for (int row = 0; row < table.length; row++) {
                if (row % ROWS_A_FETCH == 0) {
                    fetch(row, Math.min(table.length, row + ROWS_A_FETCH));
                }
                keep(table[row], sift(table[row]));
            }
        }

        /** Brings some rows into the cache. Asked for together, they come in the time that one would take. */
        private void fetch(int from, int to) {
            long bits = 0;
            for (int i = 0; i < low.length; i += VALUES_A_CACHE_LINE) {
                for (int row = from; row < to; row++) {
                    bits ^= Double.doubleToRawLongBits(table[row][first + i]);
                }
            }
            fetched ^= bits;
        }

        /** Counts a row's values, and gives a bit for each that is inside its bracket. */
        private long sift(double[] row) {
            long outside = 0;
            for (int i = low.length - 1; i >= 0; i--) {
                long half = Ranks.key(row[first + i]) >> 1;
                long aboveLow = half - low[i];
                countBelow[i] += (int) (aboveLow >>> 63);
                outside = outside << 1 | (aboveLow | (high[i] - half)) >>> 63;
                if (Double.isNaN(row[first + i])) {
                    countMissing[i]++;
                }
            }
            return ~outside & -1L >>> (Long.SIZE - low.length);
        }

        private void keep(double[] row, long bits) {
            for (long left = bits; left != 0; left &= left - 1) {
                int i = Long.numberOfTrailingZeros(left);
                int count = countInside[i]++;
                if (count < inside[i].length) {
                    inside[i][count] = Ranks.key(row[first + i]);
                }
            }
        }

        /** A column whose bracket has missed, as one in a hundred does, or is crowded with ties, is gone through whole. */
        double median(int column) {
            int count = table.length - countMissing[column];
            int lower = (count - 1) / 2 - countBelow[column];
            int upper = count / 2 - countBelow[column];
            if (count == 0) {
                return Double.NaN;
            }
            return lower >= 0 && upper < countInside[column] && countInside[column] <= inside[column].length
                    ? Ranks.mean(inside[column], countInside[column], lower, upper)
                    : Medians.median(keys(table, table.length, first + column, 1)[0]);
        }
    }
}
