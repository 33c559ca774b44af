package org.photic.sinks.export;

import java.util.List;
import org.photic.sinks.netcdf.Field;

/**
 * One variable as rows and columns.
 *
 * @param prosoftName that of its table in ProSoft, or else its own
 * @param wavelengths one for each column, in nm; none if it has one column that is no spectrum
 * @param alongRows false for a value of the whole series, which has one row
 */
record Table(Field field, String prosoftName, List<String> wavelengths, boolean alongRows, double[] numbers) {
    String name() {
        return field.name();
    }

    String attribute(String name) {
        return field.attributes().get(name).orElse("");
    }

    int width() {
        return Math.max(1, wavelengths.size());
    }

    int height() {
        return numbers.length / width();
    }

    /** A value of the whole series stands for every row. */
    double at(int row, int column) {
        return numbers[(alongRows ? row : 0) * width() + column];
    }

    /** Its wavelengths, or else its name. */
    List<String> headings() {
        return wavelengths.isEmpty() ? List.of(prosoftName) : wavelengths;
    }
}
