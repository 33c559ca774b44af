package org.photic.instruments.eco;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.stream.IntStream;
import org.photic.instruments.backscatter.BackscatterMethod;
import org.photic.instruments.backscatter.MeterCalibration;
import org.photic.instruments.text.Decimals;
import org.photic.model.Attachment;
import org.photic.model.BadInputException;
import org.photic.optics.backscatter.Zhang2009;

/**
 * An ECO's calibration, which also says what each column of its lines measures.
 *
 * @param columns how many a line has, date and time among them
 * @param channels in the order of their columns
 */
record Calibration(
        Attachment file,
        String model,
        String serial,
        OptionalLong date,
        int columns,
        List<Channel> channels,
        Geometry geometry)
        implements MeterCalibration {
    /** The column of a channel that is found by the wavelength before it. */
    static final int BY_LABEL = 0;

    /**
     * One channel: value = (counts − dark) · scale.
     *
     * @param column counted from 1, or {@link #BY_LABEL}
     * @param nm its wavelength; NaN if not known
     * @param labelled whether the column before it states the wavelength
     */
    record Channel(Kind kind, int column, double nm, boolean labelled, double scale, double dark) {}

    /** The scattering angle in degrees, the factor χ that goes with it, and water's depolarization ratio. */
    record Geometry(double degrees, double chi, double depolarization) {
        static final Geometry THREE_CHANNELS =
                new Geometry(BackscatterMethod.ECO_DEGREES, BackscatterMethod.ECO_CHI, Zhang2009.USUAL_DEPOLARIZATION);
        static final Geometry TWO_CHANNELS = new Geometry(140, 1.096, Zhang2009.USUAL_DEPOLARIZATION);
    }

    static boolean recognises(Attachment file) {
        return DeviceFile.recognises(file) || OoiFile.recognises(file);
    }

    static Calibration read(Attachment file) {
        if (OoiFile.recognises(file)) {
            return OoiFile.read(file);
        }
        if (DeviceFile.recognises(file)) {
            return DeviceFile.read(file);
        }
        throw new BadInputException(file.name() + " is no ECO calibration: neither a .dev file nor OOI's CSV.");
    }

    /** The indices of the channels of one kind, by rising wavelength. */
    int[] indicesOf(Kind kind) {
        return IntStream.range(0, channels.size())
                .filter(i -> channels.get(i).kind() == kind)
                .boxed()
                .sorted(Comparator.comparingDouble(i -> channels.get(i).nm()))
                .mapToInt(Integer::intValue)
                .toArray();
    }

    double[] wavelengths() {
        return Arrays.stream(indicesOf(Kind.SCATTERING))
                .mapToDouble(i -> channels.get(i).nm())
                .toArray();
    }

    /** Why a reading cannot be calibrated with this, if it cannot. */
    Optional<String> misfit(Reading reading, boolean checkLabels) {
        if (reading.inCtdLine()) {
            return reading.numbers().length == channels.size()
                    ? Optional.empty()
                    : Optional.of("CTD line with " + reading.numbers().length + " counts, but " + file.name() + " has "
                            + channels.size() + " channels");
        }
        if (reading.columns() != columns) {
            return Optional.of(
                    "line of " + reading.columns() + " columns, but " + file.name() + " describes " + columns);
        }
        for (Channel channel : channels) {
            if (checkLabels && channel.labelled() && reading.at(columnOf(channel, reading) - 1) != channel.nm()) {
                return Optional.of("line that lacks the wavelength " + Decimals.format(channel.nm()) + " where "
                        + file.name() + " has it; give that meter's calibration, or set verify_wavelengths to false");
            }
        }
        return Optional.empty();
    }

    /** The counts of a channel, in a reading that fits. */
    int counts(int channel, Reading reading) {
        return reading.inCtdLine() ? reading.numbers()[channel] : reading.at(columnOf(channels.get(channel), reading));
    }

    /** The counts in the last column, unless that is a channel's; else NaN. */
    double thermistor(Reading reading) {
        return reading.inCtdLine() || channels.get(channels.size() - 1).column() == columns
                ? Double.NaN
                : reading.at(columns);
    }

    /** Failing a label, pairs of wavelength and counts are taken to come in the order of the channels. */
    private int columnOf(Channel channel, Reading reading) {
        if (channel.column() != BY_LABEL) {
            return channel.column();
        }
        for (int column = Reading.FIRST_NUMBER; column < columns; column += 2) {
            if (reading.at(column) == channel.nm()) {
                return column + 1;
            }
        }
        return Reading.FIRST_NUMBER + 1 + 2 * channels.indexOf(channel);
    }
}
