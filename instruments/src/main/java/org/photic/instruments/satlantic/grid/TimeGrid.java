package org.photic.instruments.satlantic.grid;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.photic.instruments.satlantic.context.Role;
import org.photic.instruments.satlantic.correction.Signal;
import org.photic.instruments.satlantic.definition.Sensor;
import org.photic.instruments.satlantic.table.Feed;
import org.photic.instruments.satlantic.table.Table;
import org.photic.optics.numerics.Interpolation;
import org.photic.optics.numerics.Medians;
import org.photic.optics.qc.Span;
import org.photic.optics.radiometry.Bins;

/** Level 2s of instruments that stay where they are: every sensor at the master's rate. */
public final class TimeGrid {
    /** In s, so that frames which share a time cannot make the grid endless. */
    private static final double LEAST_STEP = 0.02;

    private TimeGrid() {}

    /**
     * The part of the grid that lies within some seconds from the origin.
     *
     * @param maxGap no sensor is interpolated across more seconds than this
     */
    public static Table of(List<Signal> signals, long origin, Span within, double maxGap, GridSettings settings) {
        List<Signal> lights = signals.stream()
                .filter(signal -> signal.feed() instanceof Feed.Light
                        && Arrays.stream(signal.seconds())
                                        .filter(within::contains)
                                        .count()
                                > 1)
                .toList();
        double[] grid = lights.stream()
                .min(Comparator.comparing((Signal signal) -> !signal.isLight(Sensor.Kind.LT))
                        .thenComparing(signal -> !signal.isLight(Sensor.Kind.ES)))
                .map(master -> grid(master, lights, within))
                .orElse(new double[0]);
        List<Table.Entry> entries = new ArrayList<>();
        for (Signal signal : signals) {
            boolean aboveWater =
                    signal.feed() instanceof Feed.Light && signal.feed().role() == Role.SAS;
            Interpolation how = aboveWater ? settings.aboveWater() : Interpolation.LINEAR;
            entries.add(new Table.Entry(
                    signal.feed(), Resampling.of(signal, how, signal.seconds(), signal.rows(), grid, maxGap)));
        }
        return new Table(grid, origin, grid, entries);
    }

    private static double[] grid(Signal master, List<Signal> lights, Span within) {
        double step = master.feed().role() == Role.SAS
                ? lights.stream().mapToDouble(TimeGrid::usualStep).min().orElseThrow()
                : usualStep(master);
        double[] seconds =
                Arrays.stream(master.seconds()).filter(within::contains).toArray();
        return Bins.timeGrid(seconds[0], seconds[seconds.length - 1], Math.max(LEAST_STEP, step));
    }

    private static double usualStep(Signal signal) {
        double[] seconds = signal.seconds();
        return Medians.of(IntStream.range(1, seconds.length)
                .mapToDouble(i -> seconds[i] - seconds[i - 1])
                .toArray());
    }
}
