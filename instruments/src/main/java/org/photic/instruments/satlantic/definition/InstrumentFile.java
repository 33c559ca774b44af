package org.photic.instruments.satlantic.definition;

import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import org.photic.instruments.text.Decimals;
import org.photic.model.Attachment;

/**
 * One kind of frame: its layout and its calibration.
 *
 * @param name of the file, without its folder
 * @param source the file itself, or the package that holds it
 * @param tag the characters with which each frame starts
 * @param tagFields how many of the first fields the tag stands for
 * @param date of the calibration, if the file gives one
 */
public record InstrumentFile(
        String name,
        Attachment source,
        String tag,
        int tagFields,
        List<Field> fields,
        List<Sensor> sensors,
        OptionalLong date) {
    /** Whether the frame's fields are delimited instead of having fixed lengths. */
    public boolean isVariable() {
        return fields.get(0).type().startsWith("VLF_");
    }

    InstrumentFile dated(OptionalLong other) {
        return new InstrumentFile(name, source, tag, tagFields, fields, sensors, other);
    }

    /** The first field of a {@link Field#name name}. */
    public Optional<Field> field(String fieldName) {
        return fields.stream().filter(field -> field.name().equals(fieldName)).findFirst();
    }

    /** The value of a pseudo sensor such as {@code CALTEMP}, or NaN. */
    public double constant(String type) {
        return fields.stream()
                .filter(field -> field.length() == 0 && field.type().equals(type))
                .mapToDouble(
                        field -> field.coefficients().length > 0 ? field.coefficients()[0] : Decimals.parse(field.id()))
                .findFirst()
                .orElse(Double.NaN);
    }

    /** The three letters after {@code SAT}, which tell the kind of instrument; empty for other tags. */
    public String model() {
        return tag.startsWith("SAT") && tag.length() >= 6 ? tag.substring(3, 6) : "";
    }

    /** What follows the model in the tag. */
    public String serial() {
        return model().isEmpty() ? "" : tag.substring(6);
    }

    /** Whether the frames are a HyperNav's, whose model is the encoding, light or dark, and the share of pixels. */
    public boolean isHyperNav() {
        return model().matches("[XY][LDC][A-Z]");
    }
}
