package org.photic.instruments.satlantic.frame;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.ByteArrayOutputStream;
import java.util.Locale;
import java.util.function.ToDoubleFunction;
import org.photic.instruments.satlantic.definition.DataType;
import org.photic.instruments.satlantic.definition.Field;
import org.photic.instruments.satlantic.definition.Fit;
import org.photic.instruments.satlantic.definition.InstrumentFile;

/** Writes frames as an instrument would. */
public final class Encoder {
    private Encoder() {}

    /** A frame with its tag, checksum and terminator; {@code counts} is asked for every other field, in order. */
    public static byte[] encode(InstrumentFile file, ToDoubleFunction<Field> counts) {
        ByteArrayOutputStream frame = new ByteArrayOutputStream();
        for (Field field : file.fields()) {
            if (field.isIdentity()) {
                frame.writeBytes(field.id().toUpperCase(Locale.ROOT).getBytes(ISO_8859_1));
            } else if (field.isTerminator()) {
                frame.writeBytes("\r\n".getBytes(ISO_8859_1));
            } else if (field.fit() == Fit.DELIMITER) {
                frame.writeBytes(field.units().getBytes(ISO_8859_1));
            } else if (field.isNmeaChecksum()) {
                frame.writeBytes(DataType.HU.encode(Layout.parity(frame.toByteArray(), 0, frame.size() - 1), 2));
            } else if (field.isChecksum()) {
                int summed = frame.size() - (file.isVariable() && file.isHyperNav() ? 1 : 0);
                frame.writeBytes(
                        field.dataType().encode(Layout.checksum(frame.toByteArray(), 0, summed), field.length()));
            } else if (field.length() != 0) {
                frame.writeBytes(field.dataType().encode(counts.applyAsDouble(field), field.length()));
            }
        }
        return frame.toByteArray();
    }
}
