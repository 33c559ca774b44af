package org.photic.instruments.satlantic.derived;

import java.util.stream.IntStream;
import org.photic.instruments.satlantic.table.Column;
import org.photic.optics.numerics.Columns;
import org.photic.optics.radiometry.Attenuation;

/** The runs of bins over which one sensor's profile is fitted. At the ends of its bins a run is cut short, not shifted. */
final class Windows {
    private final double[] depths;
    private final Column light;
    private final double[][] channels;
    private final int half;
    private final int first;
    private final int end;

    Windows(double[] depths, Column light, int points) {
        this.depths = depths;
        this.light = light;
        channels = IntStream.range(0, light.width())
                .mapToObj(channel -> Columns.of(light.rows(), channel))
                .toArray(double[][]::new);
        half = points / 2;
        first = IntStream.range(0, depths.length)
                .filter(light::hasValuesAt)
                .min()
                .orElse(0);
        end = IntStream.range(0, depths.length).filter(light::hasValuesAt).max().orElse(-1) + 1;
    }

    Fits all() {
        return Fits.of(light, (row, channel) -> row >= first && row < end ? fit(row, channel) : Attenuation.UNKNOWN);
    }

    /** One row: the shallowest run that is whole. */
    Fits shallowest() {
        return Fits.of(
                Column.of(light.axis(), 1, (row, channel) -> 0),
                (row, channel) -> isWhole(first + half) ? fit(first + half, channel) : Attenuation.UNKNOWN);
    }

    boolean isWhole(int row) {
        return row - half >= first && row + half < end;
    }

    private Attenuation fit(int row, int channel) {
        return Attenuation.fit(depths, channels[channel], Math.max(first, row - half), Math.min(end, row + half + 1));
    }
}
