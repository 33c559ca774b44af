package org.photic.optics.radiometry;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.photic.optics.numerics.Grid;

/**
 * The channels of two sensors that are each other's nearest, and near enough to count as one.
 *
 * @param wavelengths the mean of each pair's
 * @param first indices into the first sensor's channels
 */
public record ChannelPairs(double[] wavelengths, int[] first, int[] second) {
    /** In nm: a pair differs by less. */
    public static final double MULTISPECTRAL = 2;

    public static final double HYPERSPECTRAL = 0.5;

    public static ChannelPairs of(double[] one, double[] other, double limit) {
        int[] first = IntStream.range(0, other.length == 0 ? 0 : one.length)
                .filter(i -> {
                    double nearest = other[Grid.nearest(other, one[i])];
                    return Math.abs(nearest - one[i]) < limit && Grid.nearest(one, nearest) == i;
                })
                .toArray();
        int[] second =
                Arrays.stream(first).map(i -> Grid.nearest(other, one[i])).toArray();
        return new ChannelPairs(
                IntStream.range(0, first.length)
                        .mapToDouble(i -> (one[first[i]] + other[second[i]]) / 2)
                        .toArray(),
                first,
                second);
    }
}
