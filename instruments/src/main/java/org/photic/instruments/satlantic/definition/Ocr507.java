package org.photic.instruments.satlantic.definition;

import java.util.List;
import java.util.Locale;
import java.util.function.IntFunction;
import org.photic.instruments.text.OoiCalibration;
import org.photic.instruments.text.Text;
import org.photic.model.Attachment;

/** The seven-channel radiometer that OOI calls SPKIR, and whose calibrations it keeps as CSV without wavelengths. */
public final class Ocr507 {
    public static final int CHANNELS = 7;

    /** Those of OOI's units, to within about 1 nm. */
    public static final List<Double> NOMINAL_NM = List.of(412.0, 444.0, 490.0, 510.0, 555.0, 620.0, 683.0);

    private static final String OFFSET = "CC_offset";
    private static final String SCALE = "CC_scale";
    private static final String IMMERSION = "CC_immersion_factor";

    private Ocr507() {}

    public static boolean recognises(Attachment file) {
        return OoiCalibration.read(file)
                .filter(csv -> csv.has(OFFSET) && (csv.has(SCALE) || csv.has(IMMERSION)))
                .isPresent();
    }

    /** Reads a file that it {@link #recognises}. */
    public static InstrumentFile read(Attachment file, List<Double> wavelengths) {
        OoiCalibration csv = OoiCalibration.read(file).orElseThrow();
        String serial = csv.serial(OFFSET);
        if (!serial.matches("\\d{1,4}")) {
            throw csv.problem(
                    OFFSET, "has the serial " + Text.quote(serial) + ", where an OCR-507's has up to four digits");
        }
        double[] offset = perChannel(csv, OFFSET);
        double[] scale = perChannel(csv, SCALE);
        double[] immersion = perChannel(csv, IMMERSION);
        return text(Integer.parseInt(serial), wavelengths, i -> new double[] {offset[i], scale[i], immersion[i]})
                .readFor(file)
                .dated(csv.date());
    }

    /** The layout of a unit's frames, with no calibration. */
    public static InstrumentFile layout(int serial) {
        return text(serial, NOMINAL_NM, i -> new double[] {0, 1, 1}).read("OCR-507");
    }

    private static double[] perChannel(OoiCalibration csv, String name) {
        double[] numbers = csv.numbers(name);
        if (numbers.length != CHANNELS) {
            throw csv.problem(name, "has " + numbers.length + " numbers, but an OCR-507 has " + CHANNELS + " channels");
        }
        return numbers;
    }

    private static DefinitionText text(int serial, List<Double> wavelengths, IntFunction<double[]> coefficients) {
        DefinitionText text = DefinitionText.fixed("DI7", String.format(Locale.ROOT, "%04d", serial))
                .field("TIMER NONE", "sec", "10 AF", Fit.COUNT)
                .field("DELAY SAMPLE", "ms", "2 BS", Fit.COUNT);
        for (int i = 0; i < CHANNELS; i++) {
            text.field("ED " + wavelengths.get(i), "uW/cm^2/nm", "4 BU", Fit.OPTIC2, coefficients.apply(i));
        }
        return text.field("VS NONE", "V", "2 BU", Fit.POLYU, 0, 0.03)
                .field("VA NONE", "V", "2 BU", Fit.POLYU, 0, 0.03)
                .field("TEMP PCB", "C", "2 BU", Fit.POLYU, -50, 0.5)
                .field("FRAME COUNTER", "", "1 BU", Fit.COUNT)
                .checksum();
    }
}
