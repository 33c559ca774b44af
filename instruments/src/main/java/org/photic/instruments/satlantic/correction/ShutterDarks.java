package org.photic.instruments.satlantic.correction;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.photic.instruments.satlantic.calibration.Calibrator;
import org.photic.instruments.satlantic.frame.Frame;
import org.photic.optics.numerics.Columns;
import org.photic.optics.numerics.Grid;
import org.photic.optics.radiometry.Glitches;

/** One head's darks, interpolated to its light frames. Beyond the first and the last, those hold. */
final class ShutterDarks {
    private final CorrectionSettings.Darks settings;
    private final Calibrator calibrator;
    private final double[] times;
    private final double[] exposures;
    private final double[] lightTimes;
    private final double[][] atLights;

    /** {@code calibrator} is the dark file's. There is at least one frame of each kind. */
    ShutterDarks(
            CorrectionSettings.Darks settings,
            Calibrator calibrator,
            List<Frame> darks,
            double[] darkTimes,
            double[] lightTimes) {
        this.settings = settings;
        this.calibrator = calibrator;
        this.lightTimes = lightTimes;
        int[] used = Grid.rising(darkTimes);
        times = Arrays.stream(used).mapToDouble(i -> darkTimes[i]).toArray();
        exposures = Arrays.stream(used)
                .mapToDouble(i -> darks.get(i).integrationTime(calibrator.sensor()))
                .toArray();
        double[][] rows =
                Arrays.stream(used).mapToObj(i -> inDomain(darks.get(i))).toArray(double[][]::new);
        DoubleSummaryStatistics span = Arrays.stream(lightTimes).summaryStatistics();
        atLights = Columns.map(
                rows, rows[0].length, lightTimes.length, channel -> interpolate(channel, span.getMin(), span.getMax()));
    }

    /** The spectrum of one of the light frames, less its dark. */
    double[] subtract(int index, Frame light, double[] counts, Calibrator ofLight) {
        if (settings.domain() == CorrectionSettings.Domain.COUNTS) {
            return ofLight.apply(light, counts, atLights[index]);
        }
        double[] spectrum = ofLight.apply(light, counts);
        Arrays.setAll(spectrum, channel -> spectrum[channel] - atLights[index][channel]);
        return spectrum;
    }

    /** Whether the darks on both sides of a light frame were exposed for as long as it was. */
    boolean match(int index, double exposure) {
        int before = Grid.floor(times, lightTimes[index]);
        return Double.compare(exposures[Math.max(0, before)], exposure) == 0
                && Double.compare(exposures[Math.min(times.length - 1, before + 1)], exposure) == 0;
    }

    private double[] inDomain(Frame dark) {
        double[] counts = dark.counts(calibrator.sensor());
        Arrays.setAll(counts, channel -> counts[channel] - settings.offset());
        return settings.domain() == CorrectionSettings.Domain.COUNTS ? counts : calibrator.apply(dark, counts);
    }

    private double[] interpolate(double[] channel, double firstLight, double lastLight) {
        if (settings.deglitch()) {
            Glitches.inDarks(channel).stream().forEach(i -> channel[i] = Double.NaN);
        }
        int count = times.length;
        double[] x = new double[count + 2];
        double[] y = new double[count + 2];
        System.arraycopy(times, 0, x, 1, count);
        System.arraycopy(channel, 0, y, 1, count);
        int first = 0;
        int last = count - 1;
        while (first < last && Double.isNaN(channel[first])) {
            first++;
        }
        while (last > first && Double.isNaN(channel[last])) {
            last--;
        }
        // A knot of NaN is passed over, so each of these two counts only where the lights reach beyond the darks.
        x[0] = firstLight;
        y[0] = firstLight < times[first] ? channel[first] : Double.NaN;
        x[count + 1] = lastLight;
        y[count + 1] = lastLight > times[last] ? channel[last] : Double.NaN;
        return settings.interpolation().at(x, y, lightTimes);
    }
}
