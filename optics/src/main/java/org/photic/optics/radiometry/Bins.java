package org.photic.optics.radiometry;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.photic.optics.numerics.Grid;
import org.photic.optics.numerics.Mean;

/**
 * Bins of a rising grid, centred on the multiples of an interval that lie within it.
 *
 * @param from of each bin, the index of its first point
 * @param to and the index after its last
 */
public record Bins(double[] centres, int[] from, int[] to) {
    private static final double SLACK = 1e-6;

    /** Each bin takes the points up to {@code halfWidth} from its centre, so bins can overlap or leave points out. */
    public static Bins of(double[] grid, double interval, double halfWidth) {
        double[] centres = grid.length == 0 ? grid : multiples(grid[0], grid[grid.length - 1], interval);
        return new Bins(
                centres,
                Arrays.stream(centres)
                        .mapToInt(centre -> Grid.floor(grid, centre - halfWidth - SLACK) + 1)
                        .toArray(),
                Arrays.stream(centres)
                        .mapToInt(centre -> Grid.floor(grid, centre + halfWidth + SLACK) + 1)
                        .toArray());
    }

    /** The multiples of a step from one number to another, each the double nearest its decimal value. */
    public static double[] multiples(double from, double to, double step) {
        BigDecimal exact = BigDecimal.valueOf(step);
        return LongStream.rangeClosed((long) Math.ceil(from / step - SLACK), (long) Math.floor(to / step + SLACK))
                .mapToDouble(i -> exact.multiply(BigDecimal.valueOf(i)).doubleValue())
                .toArray();
    }

    /** A grid of depths between two, each first rounded inwards to 0.1 m. */
    public static double[] depthGrid(double shallowest, double deepest, double resolution) {
        return multiples(Math.ceil(shallowest * 10 - SLACK) / 10, Math.floor(deepest * 10 + SLACK) / 10, resolution);
    }

    /** A grid of times that starts at the first and does not pass the last. */
    public static double[] timeGrid(double first, double last, double step) {
        return IntStream.rangeClosed(0, (int) Math.floor((last - first) / step + SLACK))
                .mapToDouble(i -> first + i * step)
                .toArray();
    }

    /** The bins' means of values on the grid. */
    public double[] means(double[] values, Mean mean) {
        double[] means = new double[centres.length];
        Arrays.setAll(means, i -> mean.of(values, from[i], to[i]));
        return means;
    }
}
