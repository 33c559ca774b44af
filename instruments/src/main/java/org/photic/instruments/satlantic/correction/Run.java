package org.photic.instruments.satlantic.correction;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.IntToDoubleFunction;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.photic.instruments.satlantic.calibration.Calibrator;
import org.photic.instruments.satlantic.calibration.Scalars;
import org.photic.instruments.satlantic.context.DarkMethod;
import org.photic.instruments.satlantic.context.Role;
import org.photic.instruments.satlantic.frame.Decoder;
import org.photic.instruments.satlantic.frame.Frame;
import org.photic.instruments.satlantic.table.Ancillary;
import org.photic.instruments.satlantic.table.Feed;
import org.photic.instruments.stage.Cast;
import org.photic.model.Sample;
import org.photic.model.Variable;
import org.photic.optics.numerics.Columns;
import org.photic.optics.numerics.Grid;
import org.photic.optics.qc.Qartod;
import org.photic.optics.qc.Span;
import org.photic.optics.radiometry.Glitches;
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

    /** The station has frames. */
    public Run(Station station, Decoder decoder, long origin) {
        this.station = station;
        levels = station.levels;
        settings = station.settings;
        logged = station.lights.frames();
        frames = station.lights.decode(decoder);
        samples = logged.stream()
                .map(frame -> levels.product().newSample(frame.time()))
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
        subtractDarks(decoder, origin);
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

    private void subtractDarks(Decoder decoder, long origin) {
        List<Frame> darks = station.darks.decode(decoder);
        double[][] darkest = station.darkest.get().values().clone();
        for (Corrected.Channels head : levels.heads) {
            Spectra spectra = new Spectra(head, frames);
            DarkMethod method = head.source().head().darkMethod();
            if (method == DarkMethod.SHUTTER && !darks.isEmpty()) {
                Calibrator ofDarks =
                        levels.darks.orElseThrow().spectra().get(head.index()).calibrator();
                spectra.fill(
                        samples,
                        new ShutterDarks(
                                settings.darks(),
                                ofDarks,
                                darks,
                                darkClock(station.darks, origin),
                                darkClock(station.lights, origin)));
            } else {
                spectra.fill(samples);
            }
            if (method == DarkMethod.BIN) {
                darkest[head.index()] =
                        spectra.subtractDarkest(samples, settings.darks().bins(), darkest[head.index()]);
                station.darkest.set(new Sample(0, darkest, new byte[0][]));
            }
            warnOf(head, method == DarkMethod.SHUTTER && darks.isEmpty());
        }
    }

    /** Darks drift slowly, so the logger's clock, which lights and darks share, is good enough for them. */
    private double[] darkClock(Track track, long origin) {
        return settings.timeSource() == CorrectionSettings.TimeSource.PROSOFT
                ? FrameTimes.proSoftTimers(track)
                : FrameTimes.logged(track, origin);
    }

    private void warnOf(Corrected.Channels head, boolean noDarks) {
        String sensor =
                head.source().label().name() + " (" + levels.device.file().tag() + ")";
        if (samples.stream().allMatch(sample -> sample.flag(head.dead()) == Qartod.FAIL)) {
            station.output.warn(
                    logged.get(0).time(),
                    "The sensor of " + sensor
                            + " is dead: all its counts are 0. Its frames are flagged, and no product is made from them.");
        } else if (noDarks) {
            station.output.warn(
                    logged.get(0).time(),
                    "Some frames of " + sensor
                            + " came with no shutter dark. They have the calibration's dark counts, and are flagged suspect.");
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
        for (Run run : runs) {
            double[] depths = descent.depths(run.seconds, master);
            int[] during = IntStream.range(run.station.lights.done(), depths.length)
                    .filter(i -> !Double.isNaN(depths[i]))
                    .toArray();
            Arrays.stream(during).forEach(i -> run.samples.get(i).setValue(run.levels.editDepth, depths[i]));
            for (int i : edit.on() ? during : new int[0]) {
                boolean steady = run.levels.device.role() != Role.PROFILER || descent.isSteadyAt(run.seconds[i]);
                run.samples
                        .get(i)
                        .setFlag(
                                run.levels.edit,
                                !kept.contains(depths[i]) ? Qartod.FAIL : steady ? Qartod.PASS : Qartod.SUSPECT);
            }
            run.deglitch(during, any.settings.deglitch().depths());
        }
    }

    /** Deglitches all the frames of an instrument that stays where it is. */
    public void clean() {
        deglitch(IntStream.range(0, samples.size()).toArray(), Span.ALL);
    }

    private void deglitch(int[] among, Span depths) {
        for (Corrected.Channels head : levels.heads) {
            Role role = head.source().head().role();
            OptionalDouble threshold = role == Role.PROFILER || role == Role.CHAIN
                    ? settings.deglitch().profiler()
                    : settings.deglitch().reference();
            List<Sample> tested = Arrays.stream(threshold.isPresent() ? among : new int[0])
                    .mapToObj(samples::get)
                    .filter(sample -> isUsable(sample, head)
                            && (role != Role.PROFILER
                                    || depths.equals(Span.ALL)
                                    || depths.contains(sample.value(levels.depth))))
                    .toList();
            double[][] rows =
                    tested.stream().map(sample -> sample.values(head.values())).toArray(double[][]::new);
            for (int channel = 0; channel < head.values().width() && rows.length > 0; channel++) {
                BitSet glitches = Glitches.byRatio(Columns.of(rows, channel), threshold.orElseThrow());
                for (int i = 0; i < rows.length; i++) {
                    tested.get(i).flags(head.glitch())[channel] = glitches.get(i) ? Qartod.FAIL : Qartod.PASS;
                }
            }
        }
    }

    /** What the grid can use of each feed. */
    public List<Signal> signals() {
        return levels.feeds().stream().map(this::signal).toList();
    }

    private Signal signal(Feed feed) {
        Variable variable = requireNonNull(levels.feeds.get(feed));
        Optional<Corrected.Channels> head = levels.heads.stream()
                .filter(one -> one.values().name().equals(variable.name()))
                .findFirst();
        Predicate<Sample> usable = sample -> head.isPresent()
                ? isUsable(sample, head.get())
                : sample.flag(levels.edit) != Qartod.FAIL && Double.isFinite(sample.value(variable));
        int[] used = Grid.rising(IntStream.range(0, seconds.length)
                .mapToDouble(i -> usable.test(samples.get(i)) ? seconds[i] : Double.NaN)
                .toArray());
        return new Signal(
                feed,
                Signal.axisOf(feed),
                Arrays.stream(used).mapToDouble(i -> seconds[i]).toArray(),
                Arrays.stream(used)
                        .mapToObj(samples::get)
                        .map(sample -> head.isPresent() ? withoutGlitches(sample, head.get()) : sample.values(variable))
                        .toArray(double[][]::new));
    }

    private boolean isUsable(Sample sample, Corrected.Channels head) {
        return sample.flag(levels.edit) != Qartod.FAIL
                && sample.flag(head.dead()) != Qartod.FAIL
                && (settings.keepsSaturated() || sample.flag(head.saturation()) != Qartod.FAIL);
    }

    private static double[] withoutGlitches(Sample sample, Corrected.Channels head) {
        double[] spectrum = sample.values(head.values()).clone();
        byte[] flags = sample.flags(head.glitch());
        Arrays.setAll(spectrum, channel -> flags[channel] == Qartod.FAIL ? Double.NaN : spectrum[channel]);
        return spectrum;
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
