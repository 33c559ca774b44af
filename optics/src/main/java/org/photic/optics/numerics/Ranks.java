package org.photic.optics.numerics;

import java.util.Arrays;

/** Finds values by rank without sorting. It works on keys: whole numbers that are ordered as the values are, NaN last. */
final class Ranks {
    static final long MISSING = key(Double.NaN);

    private static final int FEW = 8;

    /** Bad luck with pivots ends in a sort, so that no input takes quadratic time. */
    private static final int MAX_ROUNDS = 64;

    private Ranks() {}

    static long key(double value) {
        return mirror(Double.doubleToLongBits(value));
    }

    /** The mean of the values of two ranks that are the same or neighbours, among the first keys, which it reorders. */
    static double mean(long[] keys, int count, int lower, int upper) {
        double value = value(select(keys, count, upper));
        if (lower == upper) {
            return value;
        }
        long next = keys[0];
        for (int i = 1; i < upper; i++) {
            next = Math.max(next, keys[i]);
        }
        return (value(next) + value) / 2;
    }

    /** Quickselect among the first keys: puts that of a rank in its place, with none greater before it, and returns it. */
    static long select(long[] keys, int count, int rank) {
        int low = 0;
        int high = count;
        for (int round = 0; high - low > FEW && round < MAX_ROUNDS; round++) {
            long pivot = middleOf(keys[low], keys[(low + high) >>> 1], keys[high - 1]);
            int split = partition(keys, low, high, pivot);
            if (split == low) {
                split = partition(keys, low, high, pivot + 1);
                if (rank < split) {
                    return pivot;
                }
            }
            low = rank < split ? low : split;
            high = rank < split ? split : high;
        }
        Arrays.sort(keys, low, high);
        return keys[rank];
    }

    private static double value(long key) {
        return Double.longBitsToDouble(mirror(key));
    }

    private static long mirror(long bits) {
        return bits ^ (bits >> 63 >>> 1);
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
