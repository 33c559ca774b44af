package org.photic.instruments.satlantic.derived;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.photic.instruments.satlantic.definition.Sensor;
import org.photic.instruments.satlantic.table.Column;
import org.photic.model.Axis;
import org.photic.optics.numerics.Regridding;
import org.photic.optics.radiometry.ChannelPairs;

/** How the spectra of two sensors are brought to common wavelengths. */
enum Matching {
    /** As {@link #NEAREST}, unless channels would drop out that a spectrometer can be interpolated to. */
    AUTO,
    /** Channels pair with their nearest neighbours, and the rest drop out. */
    NEAREST;

    /** Two columns on one axis. */
    record Pair(Column first, Column second) {
        Column ratio() {
            return first.over(second);
        }
    }

    /** The axis may be empty. */
    Pair match(Column first, Column second) {
        double[] own = first.wavelengths();
        double[] other = second.wavelengths();
        boolean spectrometers = Sensor.isHyperspectral(own) && Sensor.isHyperspectral(other);
        ChannelPairs pairs =
                ChannelPairs.of(own, other, spectrometers ? ChannelPairs.HYPERSPECTRAL : ChannelPairs.MULTISPECTRAL);
        int[] covered = IntStream.range(0, own.length)
                .filter(i -> own[i] >= other[0] && own[i] <= other[other.length - 1])
                .toArray();
        if (this == AUTO && Sensor.isHyperspectral(other) && pairs.first().length < covered.length) {
            Axis axis = axis(pick(own, covered));
            return new Pair(
                    first.onto(axis, row -> pick(row, covered)),
                    second.onto(axis, new Regridding(other, axis.wavelengths())::apply));
        }
        Axis axis = axis(pairs.wavelengths());
        return new Pair(
                first.onto(axis, row -> pick(row, pairs.first())), second.onto(axis, row -> pick(row, pairs.second())));
    }

    /** A column at another's wavelengths, each taken as an algorithm's band. */
    static Column atBandsOf(Column model, Column column) {
        return model.with((row, channel) -> column.spectrum(row).at(model.wavelengths()[channel]));
    }

    static double[] pick(double[] values, int[] indices) {
        return Arrays.stream(indices).mapToDouble(i -> values[i]).toArray();
    }

    private static Axis axis(double[] wavelengths) {
        return new Axis("wavelength", "Wavelength common to two sensors", wavelengths);
    }
}
