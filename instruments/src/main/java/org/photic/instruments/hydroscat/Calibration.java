package org.photic.instruments.hydroscat;

import java.util.List;
import java.util.OptionalLong;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.photic.instruments.backscatter.MeterCalibration;
import org.photic.model.Attachment;
import org.photic.model.BadInputException;

/**
 * What processing needs of a {@code .cal} file. Its dark offsets are not among that: the instrument subtracts them.
 *
 * @param celsius the internal temperature at calibration
 * @param metresPerCount NaN without a depth sensor
 * @param slots the fewest that a packet can have
 * @param channels how many the file describes
 * @param scattering by rising wavelength, as are the channels of {@code fluorescence}
 */
record Calibration(
        Attachment file,
        String model,
        String serial,
        OptionalLong date,
        double celsius,
        double metresPerCount,
        double depthOffset,
        int slots,
        int channels,
        List<Channel> scattering,
        List<Channel> fluorescence)
        implements MeterCalibration {
    private static final Pattern NAME = Pattern.compile("(bb|fl)\\W?(\\d{3}(?:\\.\\d+)?)(?!\\d).*");

    /**
     * One optical channel.
     *
     * @param gains the G values of gains 1 to 5
     * @param perDegree the change of sensitivity with temperature
     * @param sigmaExponent k_exp in m; NaN in old files
     * @param reflectivity of the plaque that μ was found with; NaN if not stated
     */
    record Channel(
            int slot,
            double nm,
            double mu,
            double[] gains,
            double nominal,
            double perDegree,
            double sigmaExponent,
            double reflectivity) {
        static Channel read(CalFile file, CalFile.Channel channel, double nm) {
            String section = channel.section();
            return new Channel(
                    channel.slot(),
                    nm,
                    file.positive(section, "Mu"),
                    IntStream.rangeClosed(1, Packet.GAINS)
                            .mapToDouble(gain -> file.positive(section, "Gain" + gain))
                            .toArray(),
                    file.positive(section, "RNominal"),
                    file.number(section, "TempCoeff"),
                    file.number(section, "SigmaExp", Double.NaN),
                    file.number(section, "MuRho", Double.NaN));
        }

        /** β in 1/(m sr) of one count, or fluorescence in arbitrary units, at a warming in °C since calibration. */
        double perCount(int gain, double warming) {
            return mu / ((1 + perDegree * warming) * gains[gain - 1] * nominal);
        }
    }

    static Calibration read(Attachment attachment) {
        CalFile file = CalFile.read(attachment);
        if (file.isBeta()) {
            throw new BadInputException(
                    file.name() + " is the calibration of an a-Beta or c-Beta, but " + Model.UNKNOWN_LAYOUT + ".");
        }
        List<CalFile.Channel> channels = file.channels();
        for (int i = 0; i < channels.size(); i++) {
            if (channels.get(i).slot() != i || i >= Packet.MAX_SLOTS) {
                throw new BadInputException(
                        file.name() + " has [" + channels.get(i).section()
                                + "], but channels must be numbered from 1 to at most 8, with none left out.");
            }
        }
        double metresPerCount = file.number(CalFile.GENERAL, "DepthCal", 0);
        return new Calibration(
                attachment,
                file.deviceType(),
                file.serial(),
                file.time(),
                file.number(CalFile.GENERAL, "CalTemp"),
                metresPerCount == 0 ? Double.NaN : metresPerCount,
                metresPerCount == 0 ? 0 : file.number(CalFile.GENERAL, "DepthOff"),
                Model.sendsEverySlot(file.deviceType()) ? Packet.MAX_SLOTS : channels.size(),
                channels.size(),
                channels(file, "bb"),
                channels(file, "fl"));
    }

    private static List<Channel> channels(CalFile file, String kind) {
        SortedMap<Double, Channel> found = new TreeMap<>();
        for (CalFile.Channel channel : file.channels()) {
            Matcher name = NAME.matcher(channel.name());
            if (!channel.isScattering() && file.number(channel.section(), "Mu", 0) == 0) {
                // A slot that is not fitted.
                continue;
            }
            if (name.matches() && name.group(1).equals(kind)) {
                double nm = Double.parseDouble(name.group(2));
                if (found.put(nm, Channel.read(file, channel, nm)) != null) {
                    throw file.problem(
                            channel.section(),
                            "Name",
                            "another channel has that wavelength; tell them apart, as by adding .1");
                }
            } else if (!name.matches() && channel.name().startsWith(kind)) {
                throw file.problem(channel.section(), "Name", "must hold a wavelength, like " + kind + "676");
            }
        }
        if (found.isEmpty() && kind.equals("bb")) {
            throw new BadInputException(file.name() + " has no channel with a name like bb470.");
        }
        return List.copyOf(found.values());
    }

    static double[] wavelengths(List<Channel> channels) {
        return channels.stream().mapToDouble(Channel::nm).toArray();
    }

    double depth(int counts) {
        return counts * metresPerCount - depthOffset;
    }

    /** {@code statedSerial} is that of the raw file's header, or empty. */
    boolean isFor(String statedSerial) {
        return statedSerial.isEmpty() || serial.isEmpty() || serial.equals(statedSerial);
    }

    /** A packet may have more slots than there are channels, so long as those are switched off. */
    boolean fits(Packet packet) {
        boolean fits = packet.slots() >= slots;
        for (int slot = channels; fits && slot < packet.slots() && !packet.isHousekeeping(); slot++) {
            fits = packet.gain(slot) == 0;
        }
        return fits;
    }
}
