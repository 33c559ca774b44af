package org.photic.instruments.satlantic.correction;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.photic.instruments.satlantic.calibration.Scalars;
import org.photic.instruments.satlantic.context.Role;
import org.photic.instruments.satlantic.frame.Decoder;
import org.photic.instruments.satlantic.frame.Frame;
import org.photic.instruments.satlantic.table.Ancillary;
import org.photic.instruments.stage.Cast;
import org.photic.model.Sample;
import org.photic.model.Variable;
import org.photic.optics.numerics.Grid;
import org.photic.optics.qc.Qartod;
import org.photic.optics.qc.Span;
import org.photic.optics.radiometry.Motion;

/** The frames that a station holds, corrected together. Times are in seconds from an origin that all runs share. */
public final class Run {
    private final Station station;
    private final Corrected levels;
    private final CorrectionSettings settings;
    private final List<Track.Logged> logged;
    private final List<Frame> frames;
    private final List<Sample> samples;
    private final double[] seconds;
    private final double[] metres;
    private final Cleaning cleaning;

    /** The station has frames. */
    public Run(Station station, Decoder decoder, long origin) {
        this.station = station;
        levels = station.levels;
        settings = station.settings;
        logged = station.lights.frames();
        frames = station.lights.decode(decoder);
        samples = logged.stream()
                .map(frame -> levels.product.newSample(frame.time()))
                .toList();
        metres = IntStream.range(0, frames.size())
                .mapToDouble(i -> levels.metres(frames.get(i), logged.get(i).dbar()))
                .toArray();
        readScalars();
        seconds = FrameTimes.measured(
                station.lights,
                settings.timeSource(),
                origin,
                orZero(Ancillary.SAMPLE_DELAY),
                orZero(Ancillary.INTEGRATION_TIME));
        deriveScalars(origin);
        new DarkRemoval(station, decoder, origin).fill(frames, samples);
        cleaning = new Cleaning(levels, settings, samples, seconds);
    }

    private void readScalars() {
        List<Scalars.Reading> readings = levels.lights.readings();
        for (int i = 0; i < readings.size(); i++) {
            Scalars.Reading reading = readings.get(i);
            set(levels.scalars.get(i), frame -> reading.of(frames.get(frame), levels.device.wet()));
        }
    }

    private void deriveScalars(long origin) {
        samples.forEach(sample -> sample.setFlag(levels.edit, Qartod.NOT_EVALUATED));
        set(levels.timeOffset, i -> seconds[i] - (logged.get(i).time() - origin) / 1000.0);
        set(levels.depth, i -> levels.device.toSurface() > 0 ? levels.device.toSurface() : Double.NaN);
        set(
                levels.known.get(Ancillary.PRESSURE),
                i -> levels.pressure(frames.get(i), logged.get(i).dbar()));
        List<Variable> axes = levels.tiltAxes();
        set(
                levels.known.get(Ancillary.TILT),
                i -> Motion.tilt(
                        samples.get(i).value(axes.get(0)), samples.get(i).value(axes.get(1))));
        double[] velocities = Motion.velocities(seconds, metres);
        set(levels.known.get(Ancillary.VELOCITY), i -> velocities[i]);
        if (settings.timeSource() == CorrectionSettings.TimeSource.PROSOFT) {
            double[] timers = FrameTimes.proSoftTimers(station.lights);
            set(levels.known.get(Ancillary.TIMER), i -> timers[i]);
        }
    }

    /** The path of the profiler whose pressure sensor this is, between two logged times. */
    public Descent descent(Cast.Direction direction, long start, long end, double toPressure) {
        double[] during = IntStream.range(0, seconds.length)
                .mapToDouble(
                        i -> logged.get(i).time() >= start && logged.get(i).time() <= end && !Double.isNaN(metres[i])
                                ? seconds[i]
                                : Double.NaN)
                .toArray();
        int[] used = Grid.rising(during);
        boolean[] steady = new boolean[used.length];
        for (int i = 0; i < used.length; i++) {
            double speed = value(Ancillary.VELOCITY, used[i]) * (direction == Cast.Direction.DOWN ? 1 : -1);
            steady[i] = levels.known.containsKey(Ancillary.TILT)
                    ? value(Ancillary.TILT, used[i]) < settings.edit().highTilt()
                    : speed > settings.edit().lowVelocity();
        }
        return new Descent(
                levels.device,
                direction,
                Arrays.stream(used).mapToDouble(i -> seconds[i]).toArray(),
                Arrays.stream(used).mapToDouble(i -> metres[i] - toPressure).toArray(),
                steady,
                (seconds[seconds.length - 1] - seconds[0]) / (seconds.length - 1));
    }

    /** Gives a profiler's frames their depths, from the run of its pressure sensor. */
    public void locate(Run gauge, double toPressure) {
        if (levels.device.role() == Role.PROFILER) {
            double[] depths = gauge.descent(Cast.Direction.DOWN, Long.MIN_VALUE, Long.MAX_VALUE, toPressure)
                    .depths(seconds, levels.device.toSurface());
            set(levels.depth, i -> depths[i]);
        }
    }

    /** Edits and deglitches the frames of a cast, going by the depth of its master, which is so far below the top. */
    public static void clean(List<Run> runs, Descent descent, double master) {
        Station any = runs.get(0).station;
        CorrectionSettings.Edit edit = any.settings.edit();
        Span kept = edit.on() ? descent.kept(edit, master, text -> any.output.warn(any.latest(), text)) : Span.ALL;
        runs.forEach(run -> run.cleaning.ofCast(run.station.lights.done(), descent, master, kept));
    }

    /** Deglitches all the frames of an instrument that stays where it is. */
    public void clean() {
        cleaning.ofAllFrames();
    }

    /** What the grid can use of each feed. */
    public List<Signal> signals() {
        return levels.feeds().stream().map(cleaning::signal).toList();
    }

    /** Sends the frames measured up to a time that have not gone out yet. */
    public void sendUpTo(double time) {
        int next = station.lights.done();
        for (; next < samples.size() && seconds[next] <= time; next++) {
            if (levels.hasBinDarks()) {
                station.output.emit(levels.lights.product(), withBinDarks(next));
            }
            station.qc.add(samples.get(next));
        }
        station.lights.markDone(next);
    }

    private Sample withBinDarks(int index) {
        Sample sample = levels.lights.of(
                logged.get(index).time(), frames.get(index), logged.get(index).dbar());
        levels.heads.forEach(head -> sample.setValues(
                requireNonNull(head.source().values()), samples.get(index).values(head.values())));
        return sample;
    }

    private void set(@Nullable Variable variable, IntToDoubleFunction values) {
        for (int i = 0; variable != null && i < samples.size(); i++) {
            samples.get(i).setValue(variable, values.applyAsDouble(i));
        }
    }

    private double value(Ancillary meaning, int index) {
        Variable variable = levels.known.get(meaning);
        return variable == null ? Double.NaN : samples.get(index).value(variable);
    }

    private double[] orZero(Ancillary meaning) {
        return IntStream.range(0, samples.size())
                .mapToDouble(i -> value(meaning, i))
                .map(value -> Double.isNaN(value) ? 0 : value)
                .toArray();
    }
}
