package org.photic.optics.numerics;

import java.util.Arrays;

/** Searches in a grid of strictly rising numbers. */
public final class Grid {
    private Grid() {}

    /** The index of the nearest point; the first on a tie. */
    public static int nearest(double[] grid, double x) {
        int best = 0;
        for (int i = 1; i < grid.length; i++) {
            if (Math.abs(grid[i] - x) < Math.abs(grid[best] - x)) {
                best = i;
            }
        }
        return best;
    }

    /** The index of the last point at or below x; -1 if there is none. */
    public static int floor(double[] grid, double x) {
        int found = Arrays.binarySearch(grid, x);
        return found >= 0 ? found : -found - 2;
    }

    /** The indices of the numbers that are above all before them, which make a grid. NaN is never among them. */
    public static int[] rising(double[] values) {
        int[] indices = new int[values.length];
        int count = 0;
        for (int i = 0; i < values.length; i++) {
            if (values[i] > (count == 0 ? Double.NEGATIVE_INFINITY : values[indices[count - 1]])) {
                indices[count++] = i;
            }
        }
        return Arrays.copyOf(indices, count);
    }

    /** The index of the first point that is not above the one before it; -1 if the grid rises throughout. */
    public static int firstFall(double[] grid) {
        for (int i = 1; i < grid.length; i++) {
            if (!(grid[i] > grid[i - 1])) {
                return i;
            }
        }
        return -1;
    }
}
