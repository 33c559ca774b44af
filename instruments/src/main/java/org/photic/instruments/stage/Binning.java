package org.photic.instruments.stage;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import org.photic.instruments.settings.Settings;
import org.photic.instruments.state.Backlog;
import org.photic.instruments.state.Cell;
import org.photic.instruments.state.Codec;
import org.photic.instruments.state.State;
import org.photic.model.Sample;
import org.photic.model.Variable;
import org.photic.optics.numerics.Medians;
import org.photic.optics.qc.Span;

/**
 * Takes medians of samples: by time on a mooring, and by depth during a cast.
 *
 * <p>Bins are centred on the multiples of their interval, and labelled with that centre.
 */
public final class Binning {
    /** Six hours at 4 Hz, the longest bin allowed; it also bounds memory where time stands still. */
    private static final int MAX_SAMPLES = 90_000;

    /** Which bins are made. */
    public enum Mode {
        /** Depth bins of each cast, and the time bins during which there was no cast. */
        AUTO,
        TIME,
        DEPTH
    }

    /** The time interval is in ms, the depth interval in m. */
    public record Rules(Mode mode, long timeInterval, double depthInterval, CastFinder.Limits casts) {
        public static Rules read(Settings settings) {
            return new Rules(
                    settings.choice("binning", Mode.AUTO),
                    settings.millis("time_interval", 900, new Span(0.25, 21_600)),
                    settings.number("bin_interval", 0.25, new Span(0.01, 1000)),
                    CastFinder.Limits.read(settings));
        }
    }

    /** Takes the bins: samples of the binned product, with all measurements set and no flags yet. */
    public interface Bins {
        void timeBin(Sample bin);

        /** The bins of one cast, shallowest first. The time of each is the median of its samples'. */
        void profile(Cast.Direction direction, List<Sample> bins);
    }

    private final Rules rules;
    private final Variable depth;
    private final Variable count;
    private final Bins next;
    private final Backlog<Sample> open;
    private final Cell<Boolean> sawCast;
    private final CastFinder<Sample> casts;

    /** Samples come and go in the layout of the binned product, of which {@code depth} and {@code count} are two. */
    public Binning(Rules rules, Variable depth, Variable count, State state, Bins next) {
        this.rules = rules;
        this.depth = depth;
        this.count = count;
        this.next = next;
        open = state.backlog("open", Codec.SAMPLE);
        sawCast = state.cell("saw cast", Codec.BOOLEAN, false);
        casts = new CastFinder<>(
                rules.casts(),
                state.within("casts"),
                Codec.SAMPLE,
                Sample::time,
                sample -> sample.value(depth),
                this::binByDepth);
    }

    /** Takes a sample that is fit for a bin. */
    public void add(Sample sample) {
        if (!open.isEmpty() && (centre(sample.time()) != centre(open.get(0).time()) || open.size() >= MAX_SAMPLES)) {
            closeTimeBin();
        }
        if (rules.mode() != Mode.TIME && Double.isFinite(sample.value(depth))) {
            casts.add(sample);
        }
        if (rules.mode() != Mode.DEPTH) {
            open.add(sample);
            sawCast.set(sawCast.get() || casts.isInCast());
        }
    }

    /** A burst has ended, and with it any cast. Its time bin stays open for the next burst. */
    public void endBurst() {
        casts.flush();
    }

    /** No sample from before this time is still to come. */
    public void advance(long time) {
        if (!open.isEmpty() && centre(time) > centre(open.get(0).time())) {
            closeTimeBin();
        }
    }

    public void flush() {
        endBurst();
        closeTimeBin();
    }

    private long centre(long time) {
        return Math.floorDiv(time + rules.timeInterval() / 2, rules.timeInterval()) * rules.timeInterval();
    }

    private void closeTimeBin() {
        if (!open.isEmpty() && !sawCast.get()) {
            next.timeBin(medians(centre(open.get(0).time()), open));
        }
        open.clear();
        sawCast.set(false);
    }

    private void binByDepth(Cast<Sample> cast) {
        SortedMap<Long, List<Sample>> levels = new TreeMap<>();
        for (Sample sample : cast.items()) {
            long level = Math.round(sample.value(depth) / rules.depthInterval());
            levels.computeIfAbsent(level, unused -> new ArrayList<>()).add(sample);
        }
        List<Sample> bins = new ArrayList<>();
        levels.forEach((level, samples) -> {
            Sample bin = medians(samples.get(samples.size() / 2).time(), samples);
            // In decimal, so that three bins of 0.1 m are at 0.3 m exactly.
            bin.setValue(
                    depth,
                    BigDecimal.valueOf(rules.depthInterval())
                            .multiply(BigDecimal.valueOf(level))
                            .doubleValue());
            bins.add(bin);
        });
        next.profile(cast.direction(), bins);
    }

    private Sample medians(long time, List<Sample> samples) {
        Sample first = samples.get(0);
        Sample bin = new Sample(time, first.values().clone(), first.flags().clone());
        for (int slot = 0; slot < bin.values().length; slot++) {
            int column = slot;
            bin.values()[slot] = Medians.ofColumns(
                    samples.stream().map(sample -> sample.values()[column]).toList());
        }
        bin.setValue(count, samples.size());
        return bin;
    }
}
