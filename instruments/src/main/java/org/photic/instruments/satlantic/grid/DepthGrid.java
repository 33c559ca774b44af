package org.photic.instruments.satlantic.grid;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.photic.instruments.satlantic.context.Role;
import org.photic.instruments.satlantic.correction.Descent;
import org.photic.instruments.satlantic.correction.Signal;
import org.photic.instruments.satlantic.definition.Sensor;
import org.photic.instruments.satlantic.table.Column;
import org.photic.instruments.satlantic.table.Feed;
import org.photic.instruments.satlantic.table.Table;
import org.photic.instruments.stage.Cast;
import org.photic.optics.numerics.Grid;
import org.photic.optics.numerics.Interpolation;
import org.photic.optics.radiometry.Bins;

/**
 * Level 2s of a cast. Each of the profiler's sensors is interpolated from its own depths, and each of the others to the
 * times at which the master passed the grid's.
 */
public final class DepthGrid {
    private static final double NO_GAP = Double.POSITIVE_INFINITY;

    private final Descent descent;
    private final GridSettings settings;

    /** A sensor's values over strictly rising depths. */
    private record Profile(double[] depths, double[] seconds, double[][] rows) {}

    public DepthGrid(Descent descent, GridSettings settings) {
        this.descent = descent;
        this.settings = settings;
    }

    /** The profiler's Ed, failing that its Lu, failing that any of its radiometers. */
    public static Optional<Signal> master(List<Signal> signals) {
        return signals.stream()
                .filter(signal -> signal.feed().role() == Role.PROFILER
                        && signal.feed() instanceof Feed.Light
                        && !signal.isEmpty())
                .min(Comparator.comparing((Signal signal) -> !signal.isLight(Sensor.Kind.ED))
                        .thenComparing(signal -> !signal.isLight(Sensor.Kind.LU)));
    }

    /** Has no rows if the master has too few frames in the water. A feed with no value in the cast is left out. */
    public Table of(List<Signal> signals, long origin) {
        Profile master =
                master(signals).map(this::profile).orElse(new Profile(new double[0], new double[0], new double[0][]));
        double[] depths = master.depths();
        double[] grid = depths.length < 2
                ? new double[0]
                : Bins.depthGrid(
                        Math.max(settings.resolution(), depths[0]),
                        deepest(depths[depths.length - 1]),
                        settings.resolution());
        double[] seconds = Interpolation.LINEAR.at(depths, master.seconds(), grid);
        List<Table.Entry> entries = new ArrayList<>();
        for (Signal signal : signals) {
            Column column =
                    signal.feed().role() == Role.PROFILER ? onGrid(signal, grid) : Resampling.inTime(signal, seconds);
            if (IntStream.range(0, grid.length).anyMatch(column::hasValuesAt)) {
                entries.add(new Table.Entry(signal.feed(), column));
            }
        }
        return new Table(grid, origin, seconds, entries);
    }

    /** ProSoft's grid goes no deeper than the pressure sensor did. */
    private double deepest(double ofMaster) {
        return settings.asProSoft()
                ? Math.min(ofMaster, Arrays.stream(descent.metres()).max().orElse(ofMaster))
                : ofMaster;
    }

    private Column onGrid(Signal signal, double[] grid) {
        Profile profile = profile(signal);
        return Resampling.of(signal, Interpolation.LINEAR, profile.depths(), profile.rows(), grid, NO_GAP);
    }

    private Profile profile(Signal signal) {
        return settings.asProSoft() ? everyPass(signal) : firstPass(signal);
    }

    /** The frames in the water that went further than any before them. */
    private Profile firstPass(Signal signal) {
        double[] depths = descent.depths(signal.seconds(), signal.feed().toSurface());
        double sign = descent.direction() == Cast.Direction.DOWN ? 1 : -1;
        int[] further = Grid.rising(Arrays.stream(depths)
                .map(depth -> depth < 0 ? Double.NaN : sign * depth)
                .toArray());
        return byDepth(Arrays.stream(further), depths, signal.seconds(), signal.rows());
    }

    /**
     * What ProSoft really does: it resamples each sensor at the mean rate of the pressure frames, from the sensor's first
     * frame on, and sorts the samples by depth. Where the profiler bobbed, neighbours then come from different passes.
     */
    private Profile everyPass(Signal signal) {
        boolean resampled = !signal.isEmpty()
                && descent.meanStep() > 0
                && !signal.feed()
                        .device()
                        .file()
                        .tag()
                        .equals(descent.gauge().file().tag());
        double[] times = resampled
                ? Bins.timeGrid(signal.seconds()[0], signal.seconds()[signal.seconds().length - 1], descent.meanStep())
                : signal.seconds();
        double[] all = descent.depths(times, 0);
        double[] seconds = IntStream.range(0, times.length)
                .filter(i -> !Double.isNaN(all[i]))
                .mapToDouble(i -> times[i])
                .toArray();
        return byDepth(
                IntStream.range(0, seconds.length),
                descent.depths(seconds, signal.feed().toSurface()),
                seconds,
                Resampling.inTime(signal, seconds).rows());
    }

    /** Of frames at one depth, the first counts. */
    private static Profile byDepth(IntStream frames, double[] depths, double[] seconds, double[][] rows) {
        SortedMap<Double, Integer> sorted = new TreeMap<>();
        frames.forEach(i -> sorted.putIfAbsent(depths[i], i));
        return new Profile(
                sorted.keySet().stream().mapToDouble(Double::doubleValue).toArray(),
                sorted.values().stream().mapToDouble(i -> seconds[i]).toArray(),
                sorted.values().stream().map(i -> rows[i]).toArray(double[][]::new));
    }
}
