package org.photic.instruments.satlantic.correction;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.photic.instruments.satlantic.calibration.Calibrator;
import org.photic.instruments.satlantic.context.DarkMethod;
import org.photic.instruments.satlantic.frame.Frame;
import org.photic.model.Sample;
import org.photic.optics.numerics.Columns;
import org.photic.optics.numerics.Mean;
import org.photic.optics.qc.Qartod;

/** Takes the dark out of one head's frames, and flags those that are saturated, dead, or poorly matched by their darks. */
final class Spectra {
    private final Corrected.Channels head;
    private final Calibrator calibrator;
    private final List<Frame> frames;
    private final double[][] counts;

    Spectra(Corrected.Channels head, List<Frame> frames) {
        this.head = head;
        this.frames = frames;
        calibrator = head.source().calibrator();
        counts = frames.stream().map(frame -> frame.counts(calibrator.sensor())).toArray(double[][]::new);
    }

    /** With the darks of the calibration, or none. */
    void fill(List<Sample> samples) {
        byte dark = head.source().head().darkMethod() == DarkMethod.SHUTTER ? Qartod.SUSPECT : Qartod.NOT_EVALUATED;
        for (int i = 0; i < counts.length; i++) {
            fill(samples.get(i), i, calibrator.apply(frames.get(i), counts[i]), dark);
        }
    }

    void fill(List<Sample> samples, ShutterDarks darks) {
        for (int i = 0; i < counts.length; i++) {
            Frame frame = frames.get(i);
            boolean matched = darks.match(i, frame.integrationTime(calibrator.sensor()));
            fill(
                    samples.get(i),
                    i,
                    darks.subtract(i, frame, counts[i], calibrator),
                    matched ? Qartod.PASS : Qartod.SUSPECT);
        }
    }

    /** Subtracts from filled samples the lowest mean of so many in a row, or a lower one from before. Returns it. */
    double[] subtractDarkest(List<Sample> samples, int bins, double[] before) {
        double[][] rows = IntStream.range(0, counts.length)
                .filter(i -> !Calibrator.isDead(counts[i]))
                .mapToObj(i -> samples.get(i).values(head.values()))
                .toArray(double[][]::new);
        int length = Math.min(bins, rows.length);
        double[] darkest = new double[head.values().width()];
        for (int channel = 0; channel < darkest.length; channel++) {
            double[] values = Columns.of(rows, channel);
            DoubleStream means = IntStream.rangeClosed(0, values.length - length)
                    .mapToDouble(i -> Mean.ARITHMETIC.of(values, i, i + length));
            darkest[channel] = DoubleStream.concat(
                            means,
                            before.length == darkest.length ? DoubleStream.of(before[channel]) : DoubleStream.empty())
                    .filter(Double::isFinite)
                    .min()
                    .orElse(Double.NaN);
        }
        for (Sample sample : samples) {
            double[] spectrum = sample.values(head.values());
            Arrays.setAll(spectrum, channel -> spectrum[channel] - darkest[channel]);
        }
        return darkest;
    }

    private void fill(Sample sample, int index, double[] spectrum, byte dark) {
        byte[] untested = new byte[spectrum.length];
        Arrays.fill(untested, Qartod.NOT_EVALUATED);
        sample.setValues(head.values(), spectrum);
        sample.setFlag(head.saturation(), calibrator.isSaturated(counts[index]) ? Qartod.FAIL : Qartod.PASS);
        sample.setFlag(head.dead(), Calibrator.isDead(counts[index]) ? Qartod.FAIL : Qartod.PASS);
        sample.setFlag(head.dark(), dark);
        sample.setFlags(head.glitch(), untested);
    }
}
