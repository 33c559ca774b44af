package org.photic.instruments.satlantic.frame;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.List;
import org.photic.instruments.satlantic.definition.Field;
import org.photic.instruments.satlantic.definition.Fit;
import org.photic.instruments.satlantic.definition.InstrumentFile;
import org.photic.instruments.satlantic.definition.Sensor;

/** One whole frame, whose fields are decoded when asked for. */
public final class Frame {
    private final InstrumentFile file;
    private final byte[] bytes;
    private final int start;
    private final Bounds bounds;

    /** Where each field starts and ends, and the frame's length, counted from the start of the tag. */
    record Bounds(int[] from, int[] to, int length) {}

    Frame(InstrumentFile file, byte[] bytes, int start, Bounds bounds) {
        this.file = file;
        this.bytes = bytes;
        this.start = start;
        this.bounds = bounds;
    }

    /** The same frame in a copy of its bytes. */
    Frame movedTo(byte[] copy, int startInCopy) {
        return new Frame(file, copy, startInCopy, bounds);
    }

    public InstrumentFile file() {
        return file;
    }

    /** In bytes, from the tag through the terminator. */
    public int length() {
        return bounds.length();
    }

    /** The number as it was sent; NaN if the field is empty. */
    public double count(Field field) {
        int from = start + bounds.from()[field.index()];
        int to = start + bounds.to()[field.index()];
        return from == to ? Double.NaN : field.dataType().decode(bytes, from, to);
    }

    String text(Field field) {
        int from = bounds.from()[field.index()];
        return new String(bytes, start + from, bounds.to()[field.index()] - from, ISO_8859_1).strip();
    }

    /** The value after the field's fit. A latitude or longitude takes its sign from the hemisphere that follows. */
    public double value(Field field, boolean wet) {
        Fit fit = field.fit();
        double x = fit.readsALetter() ? letter(field) : count(field);
        double value = fit.apply(x, field.coefficients(), wet, Double.NaN);
        return fit == Fit.DDMM || fit == Fit.GPSPOS ? value * hemisphereAfter(field) : value;
    }

    /** The counts of a sensor's channels, by rising wavelength. */
    public double[] counts(Sensor sensor) {
        List<Field> channels = sensor.channels();
        double[] counts = new double[channels.size()];
        for (int i = 0; i < counts.length; i++) {
            counts[i] = count(channels.get(i));
        }
        return counts;
    }

    /** In seconds; NaN for a sensor that has none. */
    public double integrationTime(Sensor sensor) {
        return sensor.integrationTime().map(field -> value(field, false)).orElse(Double.NaN);
    }

    private double letter(Field field) {
        String text = text(field);
        return text.isEmpty() ? ' ' : text.charAt(0);
    }

    private int hemisphereAfter(Field position) {
        return file.fields().stream()
                        .skip(position.index() + 1L)
                        .filter(field -> field.fit() != Fit.DELIMITER)
                        .limit(1)
                        .anyMatch(field -> letter(field) == 'S' || letter(field) == 'W')
                ? -1
                : 1;
    }
}
