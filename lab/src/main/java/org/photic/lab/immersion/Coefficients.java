package org.photic.lab.immersion;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import org.photic.instruments.satlantic.definition.Field;
import org.photic.instruments.satlantic.definition.Fit;
import org.photic.instruments.satlantic.definition.InstrumentFile;
import org.photic.instruments.satlantic.definition.InstrumentFiles;
import org.photic.instruments.satlantic.definition.Sensor;
import org.photic.instruments.text.Decimals;
import org.photic.lab.report.Figures;
import org.photic.model.Attachment;
import org.photic.model.BadInputException;
import org.photic.optics.laboratory.ImmersionTheory;

/** The immersion coefficients of one radiance sensor in a Satlantic file: of those channels that theory reaches. */
record Coefficients(String name, List<Field> channels) {
    /** Its place among a channel's coefficients, after the dark counts and the scale. */
    static final int PLACE = 2;

    /** Never empty. An irradiance collector's factor depends on its diffuser, so those are left out. */
    static List<Coefficients> of(Attachment source) {
        if (!InstrumentFiles.recognises(source)) {
            throw new BadInputException(source.name() + " is no Satlantic calibration file.");
        }
        List<Coefficients> found = new ArrayList<>();
        for (InstrumentFile file : InstrumentFiles.read(source)) {
            for (Sensor sensor : file.sensors()) {
                List<Field> channels = sensor.channels().stream()
                        .filter(Coefficients::isUsable)
                        .toList();
                if (sensor.kind().isRadiance() && !channels.isEmpty()) {
                    found.add(new Coefficients(file.tag() + " " + sensor.kind().symbol(), channels));
                }
            }
        }
        if (found.isEmpty()) {
            throw new BadInputException(
                    source.name() + " has no calibrated radiance channel.\n"
                            + "The immersion factor of an irradiance sensor depends on its diffuser, so theory can neither judge nor replace it.");
        }
        return found;
    }

    /** A scale of 0 marks a pixel that was not calibrated. */
    private static boolean isUsable(Field channel) {
        return EnumSet.of(Fit.OPTIC2, Fit.OPTIC3, Fit.POW10).contains(channel.fit())
                && channel.coefficients()[1] != 0
                && ImmersionTheory.USABLE.contains(wavelength(channel));
    }

    static double wavelength(Field channel) {
        return Decimals.parse(channel.id());
    }

    double[] wavelengths() {
        return channels.stream().mapToDouble(Coefficients::wavelength).toArray();
    }

    double[] factors() {
        return channels.stream()
                .mapToDouble(channel -> channel.coefficients()[PLACE])
                .toArray();
    }

    /** Whether the file is written for use in air. */
    boolean areAllOne() {
        return Arrays.stream(factors()).allMatch(factor -> factor == 1);
    }

    /** In per cent. */
    double[] differencesFrom(ImmersionTheory theory) {
        return channels.stream()
                .mapToDouble(channel ->
                        Figures.percentAbove(channel.coefficients()[PLACE], theory.factor(wavelength(channel))))
                .toArray();
    }
}
