package org.photic.instruments.satlantic.calibration;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.photic.instruments.satlantic.definition.DataType;
import org.photic.instruments.satlantic.definition.Field;
import org.photic.instruments.satlantic.definition.Fit;
import org.photic.instruments.satlantic.definition.InstrumentFile;
import org.photic.instruments.satlantic.definition.Sensor;
import org.photic.instruments.satlantic.frame.Frame;
import org.photic.instruments.satlantic.table.Ancillary;
import org.photic.optics.numerics.Medians;
import org.photic.optics.numerics.Polynomial;

/** Calibrates one sensor's spectra. A channel that has no usable fit, or a slope of 0, is NaN. */
public final class Calibrator {
    private final Sensor sensor;
    private final boolean wet;
    private final double[] gain;
    private final double[] darkCounts;
    private final double[] fullScale;
    private final boolean[] perSecond;
    private final int[] nonLinear;
    private final Optional<Thermal> thermal;

    /** The change of responsivity with the spectrometer's temperature, by the file's THERM1 line. */
    private record Thermal(Field celsius, double[] perDegree, double reference, double atCalibration) {
        static Optional<Thermal> of(InstrumentFile file, Sensor sensor) {
            double atCalibration = Medians.of(file.constant("CALTEMP"), file.constant("CAL_SPEC_TEMP"));
            Optional<Field> celsius = file.fields().stream()
                    .filter(field -> Ancillary.of(field).equals(Optional.of(Ancillary.SPECTROMETER_TEMPERATURE)))
                    .findFirst();
            return file.fields().stream()
                    .filter(field -> field.fit() == Fit.THERM1 && celsius.isPresent() && Double.isFinite(atCalibration))
                    .findFirst()
                    .map(Field::coefficients)
                    .map(c -> new Thermal(
                            celsius.orElseThrow(),
                            Arrays.stream(sensor.wavelengths())
                                    .map(new Polynomial(Arrays.copyOf(c, 4))::at)
                                    .toArray(),
                            c[4],
                            atCalibration));
        }

        void apply(Frame frame, double[] spectrum) {
            double warming = frame.value(celsius, false) - reference;
            for (int i = 0; i < spectrum.length; i++) {
                spectrum[i] *= (1 + perDegree[i] * (atCalibration - reference)) / (1 + perDegree[i] * warming);
            }
        }
    }

    /** {@code withDark} is whether the calibration's dark counts are subtracted. */
    Calibrator(InstrumentFile file, Sensor sensor, boolean wet, boolean withDark, boolean withThermal) {
        this.sensor = sensor;
        this.wet = wet;
        List<Field> channels = sensor.channels();
        gain = channels.stream().mapToDouble(channel -> gain(channel, wet)).toArray();
        darkCounts = channels.stream()
                .mapToDouble(channel -> withDark && isLinear(channel) ? channel.coefficients()[0] : 0)
                .toArray();
        fullScale = channels.stream().mapToDouble(Calibrator::fullScale).toArray();
        perSecond = new boolean[gain.length];
        IntStream.range(0, gain.length)
                .forEach(i -> perSecond[i] = channels.get(i).fit() == Fit.OPTIC3);
        nonLinear = IntStream.range(0, gain.length)
                .filter(i -> !isLinear(channels.get(i)))
                .toArray();
        thermal = withThermal ? Thermal.of(file, sensor) : Optional.empty();
    }

    private static boolean isLinear(Field channel) {
        return channel.fit() == Fit.OPTIC2 || channel.fit() == Fit.OPTIC3;
    }

    private static double gain(Field channel, boolean wet) {
        double[] a = channel.coefficients();
        return isLinear(channel) && a[1] != 0
                ? (wet ? a[2] : 1) * a[1] * (channel.fit() == Fit.OPTIC3 ? a[3] : 1)
                : Double.NaN;
    }

    /** Spectrometers that send text have 16 bits too. */
    private static double fullScale(Field channel) {
        boolean signed = channel.dataType() == DataType.BS || channel.dataType() == DataType.BSLE;
        if (channel.dataType().isBinary()) {
            return Math.scalb(1.0, Byte.SIZE * channel.length() - (signed ? 1 : 0)) - 1;
        }
        return channel.fit() == Fit.OPTIC3 ? 65_535 : Double.POSITIVE_INFINITY;
    }

    public Sensor sensor() {
        return sensor;
    }

    boolean canCalibrateAll() {
        return sensor.channels().stream().allMatch(channel -> channel.fit().canBeApplied());
    }

    boolean canCalibrateAny() {
        return sensor.channels().stream().anyMatch(channel -> channel.fit().canBeApplied());
    }

    /** The spectrum of a frame that has these counts. */
    public double[] apply(Frame frame, double[] counts) {
        return apply(frame, counts, darkCounts);
    }

    /** The same with other dark counts than the calibration's. */
    public double[] apply(Frame frame, double[] counts, double[] dark) {
        double seconds = frame.integrationTime(sensor);
        double rate = seconds > 0 ? 1 / seconds : Double.NaN;
        double[] spectrum = new double[counts.length];
        for (int i = 0; i < spectrum.length; i++) {
            spectrum[i] = gain[i] * (counts[i] - dark[i]) * (perSecond[i] ? rate : 1);
        }
        for (int i : nonLinear) {
            Field channel = sensor.channels().get(i);
            spectrum[i] = channel.fit().apply(counts[i], channel.coefficients(), wet, seconds);
        }
        thermal.ifPresent(term -> term.apply(frame, spectrum));
        return spectrum;
    }

    public boolean isSaturated(double[] counts) {
        for (int i = 0; i < counts.length; i++) {
            if (counts[i] >= fullScale[i]) {
                return true;
            }
        }
        return false;
    }

    /** A living detector has some counts even in the dark. */
    public static boolean isDead(double[] counts) {
        for (double count : counts) {
            if (count != 0) {
                return false;
            }
        }
        return true;
    }
}
