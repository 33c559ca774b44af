package org.photic.instruments.satlantic.definition;

import java.util.List;
import java.util.Locale;
import org.photic.instruments.text.Line;

/**
 * One definition of an instrument file. Type and id need not be unique, so a field is known by its index.
 *
 * @param type in upper case
 * @param id as written; of an optical channel, its wavelength in nm
 * @param units a label, or a delimiter's characters
 * @param length in bytes: 0 for a constant that is not in the frame, or {@link #VARIABLE}
 * @param fitName in upper case
 * @param coefficientLines where in the file the coefficients stand
 */
public record Field(
        int index,
        String type,
        String id,
        String units,
        int length,
        DataType dataType,
        String fitName,
        Fit fit,
        double[] coefficients,
        List<Line> coefficientLines) {
    public static final int VARIABLE = -1;

    /** Type and id in upper case, such as {@code TILT X}; the type alone where the id is {@code NONE}. */
    public String name() {
        return id.equalsIgnoreCase("NONE") ? type : type + " " + id.toUpperCase(Locale.ROOT);
    }

    public boolean isTerminator() {
        return type.equals("TERMINATOR") || id.equalsIgnoreCase("TERMINATOR");
    }

    public boolean isChecksum() {
        return type.equals("CHECKSUM") || (type.equals("CHECK") && id.equalsIgnoreCase("SUM"));
    }

    public boolean isNmeaChecksum() {
        return type.equals("NMEA_CHECKSUM");
    }

    /** Whether it names the instrument or its serial number. */
    public boolean isIdentity() {
        return switch (type) {
            case "INSTRUMENT", "VLF_INSTRUMENT", "SN", "VLF_SN" -> true;
            default -> false;
        };
    }

    /** Whether a frame has a number here that means something. */
    public boolean hasValue() {
        return length != 0
                && fit != Fit.NONE
                && fit != Fit.DELIMITER
                && !isIdentity()
                && !isTerminator()
                && !isChecksum()
                && !isNmeaChecksum()
                && (dataType != DataType.AS || fit != Fit.COUNT);
    }
}
