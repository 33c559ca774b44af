package org.photic.instruments.acs;

import java.util.List;
import java.util.OptionalLong;
import org.photic.instruments.text.Decimals;
import org.photic.model.Attachment;
import org.photic.model.BadInputException;
import org.photic.optics.numerics.Grid;

/**
 * One factory calibration of one meter.
 *
 * @param files what it was read from, the main file first
 * @param date when it was made, if that is known
 * @param celsius the temperature of the water that it was made in
 * @param path the length of the tubes, in m
 * @param bins the rising internal temperatures, in °C, at which the drift was measured
 */
record Calibration(
        List<Attachment> files,
        int serial,
        OptionalLong date,
        double celsius,
        double path,
        DepthScale depth,
        double[] bins,
        Channel c,
        Channel a) {
    static final double USUAL_PATH = 0.25;

    /**
     * Attenuation or absorption.
     *
     * @param offsets those of clean water, in 1/m
     * @param drift for each wavelength and bin, the effect of internal temperature, in 1/m
     */
    record Channel(double[] wavelengths, double[] offsets, double[][] drift) {}

    /** Depth in m from the counts of the meter's own pressure sensor, which few have. */
    record DepthScale(double offset, double perCount) {
        static final DepthScale NONE = new DepthScale(0, 0);

        double of(int counts) {
            boolean calibrated = perCount != 0 && !(offset == 0 && perCount == 1);
            return calibrated && counts > 0 && counts < 0xFFFF ? offset + perCount * counts : Double.NaN;
        }
    }

    Calibration {
        String name = files.get(0).name();
        requireRising(name, "c wavelengths", c.wavelengths());
        requireRising(name, "a wavelengths", a.wavelengths());
        requireRising(name, "temperature bins", bins);
    }

    private static void requireRising(String file, String what, double[] values) {
        int fall = Grid.firstFall(values);
        if (fall >= 0) {
            throw new BadInputException(file + ": the " + what + " must rise, but " + Decimals.format(values[fall - 1])
                    + " is followed by " + Decimals.format(values[fall]) + ". Check them against the factory's sheet.");
        }
        if (values.length < 2) {
            throw new BadInputException(file + " has fewer than two " + what + ".");
        }
    }

    String name() {
        return files.get(0).name();
    }

    int wavelengths() {
        return c.wavelengths().length;
    }

    boolean fits(Scan scan) {
        return scan.serial() == serial && scan.wavelengths() == wavelengths();
    }
}
