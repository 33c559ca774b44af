package org.photic.instruments.satlantic.definition;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import java.util.Arrays;
import org.photic.model.Attachment;

/** Writes the text of an instrument file, for frames that no file describes. */
public final class DefinitionText {
    private final StringBuilder text = new StringBuilder();

    private DefinitionText() {}

    /** Starts a frame of fixed length, whose tag is {@code SAT}, a model and a serial number. */
    public static DefinitionText fixed(String model, String serial) {
        return new DefinitionText()
                .line("INSTRUMENT SAT" + model + " '' 6 AS 0 NONE")
                .line("SN " + serial + " '' " + serial.length() + " AS 0 NONE");
    }

    public static DefinitionText delimited(String tag) {
        return new DefinitionText().line("VLF_INSTRUMENT " + tag + " '' " + tag.length() + " AS 0 NONE");
    }

    /** Adds a field. {@code name} is its type and id, and {@code layout} its length and data type. */
    public DefinitionText field(String name, String units, String layout, Object fit, double... coefficients) {
        line(name + " '" + units + "' " + layout + (coefficients.length == 0 ? " 0 " : " 1 ") + fit);
        return coefficients.length == 0
                ? this
                : line(Arrays.stream(coefficients).mapToObj(Double::toString).collect(joining(" ")));
    }

    public DefinitionText delimiter(char delimiter) {
        return field("FIELD NONE", Character.toString(delimiter), "1 AS", Fit.DELIMITER);
    }

    /** Ends a frame of fixed length. */
    public DefinitionText checksum() {
        return field("CHECK SUM", "", "1 BU", Fit.COUNT).terminator();
    }

    public DefinitionText terminator() {
        return field("TERMINATOR NONE", "\\x0D\\x0A", "2 AS", Fit.DELIMITER);
    }

    public DefinitionText line(String line) {
        text.append(line).append('\n');
        return this;
    }

    private Attachment file(String name) {
        return Attachment.of(name, text.toString().getBytes(UTF_8));
    }

    /** The definition, as a file of its own. */
    public InstrumentFile read(String name) {
        return readFor(file(name));
    }

    /** The definition, standing for a file in another form. */
    InstrumentFile readFor(Attachment source) {
        return Grammar.read(source.name(), text.toString().getBytes(UTF_8), source);
    }
}
