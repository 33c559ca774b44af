package org.photic.optics.numerics;

import java.util.Arrays;
import java.util.List;

/** Medians that pass over NaN. An even count gives the mean of the middle two; no values give NaN. */
public final class Medians {
    /** How many values are turned into columns at a time: a megabyte, which stays in the cache. */
    private static final int MAX_KEYS = 1 << 17;

    private static final long MISSING = key(Double.NaN);
    private static final int FEW = 8;
    /** Bad luck with pivots ends in a sort, so that no input takes quadratic time. */
    private static final int MAX_ROUNDS = 64;

    private Medians() {}

    public static double of(double... values) {
        return median(Arrays.stream(values).mapToLong(Medians::key).toArray());
    }

    /** The median of each column of equally long rows, of which there is at least one. */
    public static double[] ofColumns(List<double[]> rows) {
        double[][] table = rows.toArray(double[][]::new);
        double[] medians = new double[table[0].length];
        long[][] columns = new long[Math.max(1, Math.min(MAX_KEYS / table.length, medians.length))][table.length];
        for (int first = 0; first < medians.length; first += columns.length) {
            int width = Math.min(columns.length, medians.length - first);
            // Row by row, since the rows lie scattered in memory and each is best fetched once.
            for (int row = 0; row < table.length; row++) {
                double[] values = table[row];
                for (int i = 0; i < width; i++) {
                    columns[i][row] = key(values[first + i]);
                }
            }
            for (int i = 0; i < width; i++) {
                medians[first + i] = median(columns[i]);
            }
        }
        return medians;
    }

    /** A whole number that is ordered as the value is, with NaN last. */
    private static long key(double value) {
        return mirror(Double.doubleToLongBits(value));
    }

    private static long mirror(long bits) {
        return bits ^ (bits >> 63 >>> 1);
    }

    /** Reorders the keys. */
    private static double median(long[] keys) {
        int count = keys.length;
        for (long key : keys) {
            if (key == MISSING) {
                count--;
            }
        }
        if (count == 0) {
            return Double.NaN;
        }
        int middle = count / 2;
        select(keys, middle);
        double upper = Double.longBitsToDouble(mirror(keys[middle]));
        if (count % 2 == 1) {
            return upper;
        }
        long lower = keys[0];
        for (int i = 1; i < middle; i++) {
            lower = Math.max(lower, keys[i]);
        }
        return (Double.longBitsToDouble(mirror(lower)) + upper) / 2;
    }

    /** Quickselect: puts the key of a rank in its place, with none greater before it. */
    private static void select(long[] keys, int rank) {
        int low = 0;
        int high = keys.length;
        for (int round = 0; high - low > FEW && round < MAX_ROUNDS; round++) {
            long pivot = middleOf(keys[low], keys[(low + high) >>> 1], keys[high - 1]);
            int split = partition(keys, low, high, pivot);
            if (split == low) {
                split = partition(keys, low, high, pivot + 1);
                if (rank < split) {
                    return;
                }
            }
            low = rank < split ? low : split;
            high = rank < split ? split : high;
        }
        Arrays.sort(keys, low, high);
    }

    private static long middleOf(long a, long b, long c) {
        return Math.max(Math.min(a, b), Math.min(Math.max(a, b), c));
    }

    /**
     * Moves the keys below a limit to the front, and returns where they end. Noise would have a branch on the comparison
     * guessed wrong half the time, so there is none.
     */
    private static int partition(long[] keys, int from, int to, long limit) {
        int split = from;
        for (int i = from; i < to; i++) {
            long key = keys[i];
            keys[i] = keys[split];
            keys[split] = key;
            long difference = key - limit;
            split += (int) ((difference ^ ((key ^ limit) & (difference ^ key))) >>> 63);
        }
        return split;
    }
}
