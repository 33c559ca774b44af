package org.photic.optics.numerics;

/** Linear interpolation from one grid to another, holding the end values beyond the first grid's range. */
public final class Regridding {
    private final int[] below;
    private final int[] above;
    private final double[] fraction;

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
    }

    /** The value at one point of the second grid. */
    public double at(int point, double[] values) {
        double low = values[below[point]];
        return low + (values[above[point]] - low) * fraction[point];
    }

    public void apply(double[] values, double[] result) {
        for (int i = 0; i < result.length; i++) {
            result[i] = at(i, values);
        }
    }

    public double[] apply(double[] values) {
        double[] result = new double[fraction.length];
        apply(values, result);
        return result;
    }
}
