package org.photic.optics.numerics;

import java.util.stream.IntStream;

/** Linear interpolation from one grid to another, holding the end values beyond the first grid's range. */
public final class Regridding {
    private final int[] below;
    private final int[] above;
    private final double[] fraction;
    /** Between two like grids, long runs of points read neighbouring values, and need no look-up of where. */
    private final int[] runEnds;

    public Regridding(double[] from, double... to) {
        this(from, 0, from.length, to);
    }

    /** Uses only the points of {@code from} from index {@code start} up to but not including {@code end}. */
    public Regridding(double[] from, int start, int end, double[] to) {
        below = new int[to.length];
        above = new int[to.length];
        fraction = new double[to.length];
        for (int i = 0; i < to.length; i++) {
            int floor = Math.max(start, Math.min(end - 1, Grid.floor(from, to[i])));
            below[i] = floor;
            above[i] = floor;
            if (to[i] > from[floor] && floor < end - 1) {
                above[i] = floor + 1;
                fraction[i] = (to[i] - from[floor]) / (from[floor + 1] - from[floor]);
            }
        }
        runEnds = IntStream.rangeClosed(1, to.length)
                .filter(i -> i == to.length || below[i] != below[i - 1] + 1 || above[i] != above[i - 1] + 1)
                .toArray();
    }

    /** The value at one point of the second grid. */
    public double at(int point, double[] values) {
        double low = values[below[point]];
        return low + (values[above[point]] - low) * fraction[point];
    }

    public void apply(double[] values, double[] result) {
        int from = 0;
        for (int to : runEnds) {
            int low = below[from] - from;
            int high = above[from] - from;
            for (int i = from; i < to; i++) {
                result[i] = values[i + low] + (values[i + high] - values[i + low]) * fraction[i];
            }
            from = to;
        }
    }

    public double[] apply(double[] values) {
        double[] result = new double[fraction.length];
        apply(values, result);
        return result;
    }
}
