package org.photic.instruments.satlantic.correction;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.photic.instruments.satlantic.context.Role;
import org.photic.instruments.satlantic.table.Feed;
import org.photic.model.Sample;
import org.photic.model.Variable;
import org.photic.optics.numerics.Columns;
import org.photic.optics.numerics.Grid;
import org.photic.optics.qc.Qartod;
import org.photic.optics.qc.Span;
import org.photic.optics.radiometry.Glitches;

/** Flags the frames of a run that are edited out or have glitches, and keeps those from the grid. */
final class Cleaning {
    private final Corrected levels;
    private final CorrectionSettings settings;
    private final List<Sample> samples;
    private final double[] seconds;

    Cleaning(Corrected levels, CorrectionSettings settings, List<Sample> samples, double[] seconds) {
        this.levels = levels;
        this.settings = settings;
        this.samples = samples;
        this.seconds = seconds;
    }

    /** Takes the frames from an index on that lie in a cast, whose master is so far below the top. */
    void ofCast(int from, Descent descent, double master, Span kept) {
        double[] depths = descent.depths(seconds, master);
        int[] during = IntStream.range(from, depths.length)
                .filter(i -> !Double.isNaN(depths[i]))
                .toArray();
        for (int i : during) {
            Sample sample = samples.get(i);
            sample.setValue(levels.editDepth, depths[i]);
            if (settings.edit().on()) {
                boolean steady = levels.device.role() != Role.PROFILER || descent.isSteadyAt(seconds[i]);
                sample.setFlag(
                        levels.edit, !kept.contains(depths[i]) ? Qartod.FAIL : steady ? Qartod.PASS : Qartod.SUSPECT);
            }
        }
        deglitch(during, settings.deglitch().depths());
    }

    void ofAllFrames() {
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

    Signal signal(Feed feed) {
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
}
