package org.photic.instruments.acs;

import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import org.photic.instruments.text.Cells;
import org.photic.instruments.text.Decimals;
import org.photic.model.BadInputException;

/**
 * A row of the vendor's {@code .dat} file: ms, c and a at each wavelength, the internal temperature, a diagnostic,
 * pressure, the external temperature and four darks. Spectra are in 1/m and temperatures in °C.
 */
record DatRow(int serial, long elapsed, double[] attenuation, double[] absorption, double internal, double external)
        implements Scan {
    private static final Pattern FORMAT = Pattern.compile("dat (\\d{1,8}) ([1-9]\\d{0,2})");
    /** How programs on Windows print what is no number. */
    private static final Pattern NOT_FINITE = Pattern.compile("(?i)[-+]?(nan.*|inf.*|1[.,]#\\w+)");

    private static final int TRAILING = 8;

    /** A frame's format, which says what the file's header did. */
    static String format(int serial, int wavelengths) {
        return "dat " + serial + " " + wavelengths;
    }

    static boolean hasFormat(String format) {
        return format.startsWith("dat ");
    }

    /**
     * Reads a row.
     *
     * @throws BadInputException with the cause alone
     */
    static DatRow parse(String format, String line) {
        Matcher header = FORMAT.matcher(format);
        if (!header.matches()) {
            throw new BadInputException("unknown format of a .dat row");
        }
        int n = Integer.parseInt(header.group(2));
        List<String> words = Cells.words(line);
        if (words.size() != 1 + 2 * n + TRAILING) {
            throw new BadInputException("row with the wrong number of fields");
        }
        double[] numbers = words.stream().mapToDouble(DatRow::number).toArray();
        if (!(numbers[0] >= 0)) {
            throw new BadInputException("row with an unreadable time");
        }
        return new DatRow(
                Integer.parseInt(header.group(1)),
                Math.round(numbers[0]),
                Arrays.copyOfRange(numbers, 1, 1 + n),
                Arrays.copyOfRange(numbers, 1 + n, 1 + 2 * n),
                numbers[1 + 2 * n],
                numbers[4 + 2 * n]);
    }

    @Override
    public int wavelengths() {
        return attenuation.length;
    }

    boolean isWhole() {
        return DoubleStream.concat(Arrays.stream(attenuation), Arrays.stream(absorption))
                .allMatch(Double::isFinite);
    }

    private static double number(String word) {
        double value = Decimals.parse(word);
        if (Double.isNaN(value) && !NOT_FINITE.matcher(word).matches()) {
            throw new BadInputException("row with a field that is no number");
        }
        return value;
    }
}
