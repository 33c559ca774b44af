package org.photic.instruments.stage;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import org.photic.instruments.settings.Settings;
import org.photic.instruments.state.Cell;
import org.photic.instruments.state.Codec;
import org.photic.instruments.state.Pile;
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

    private static final long NO_BIN = Long.MAX_VALUE;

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
    /** The samples of the open time bin and of any cast in the making, each once. */
    private final Pile<Sample> held;

    /** The open time bin: its centre, and the number of its first sample. */
    private final Cell<Long> centre;

    private final Cell<Long> first;
    private final Cell<Boolean> sawCast;
    private final CastFinder<Sounding> casts;

    /** What the search for casts needs of the held sample with this number. */
    private record Sounding(long number, long time, double depth) {
        static final Codec<Sounding> CODEC = Codec.of(
                (out, one) -> {
                    out.writeLong(one.number);
                    out.writeLong(one.time);
                    out.writeDouble(one.depth);
                },
                in -> new Sounding(in.readLong(), in.readLong(), in.readDouble()));
    }

    /** Samples come and go in the layout of the binned product, of which {@code depth} and {@code count} are two. */
    public Binning(Rules rules, Variable depth, Variable count, State state, Bins next) {
        this.rules = rules;
        this.depth = depth;
        this.count = count;
        this.next = next;
        held = state.pile("held", Codec.SAMPLE);
        centre = state.cell("centre", Codec.LONG, 0L);
        first = state.cell("first", Codec.LONG, NO_BIN);
        sawCast = state.cell("saw cast", Codec.BOOLEAN, false);
        casts = new CastFinder<>(
                rules.casts(),
                state.within("casts"),
                Sounding.CODEC,
                Sounding::time,
                Sounding::depth,
                this::binByDepth);
    }

    /** Takes a sample that is fit for a bin. */
    public void add(Sample sample) {
        long bin = centreAt(sample.time());
        if (isOpen() && (bin != centre.get() || held.end() - first.get() >= MAX_SAMPLES)) {
            closeTimeBin();
        }
        long number = held.add(sample);
        if (rules.mode() != Mode.TIME && Double.isFinite(sample.value(depth))) {
            casts.add(new Sounding(number, sample.time(), sample.value(depth)));
        } else if (hasLostDepth(sample.time())) {
            casts.flush();
        }
        if (rules.mode() != Mode.DEPTH) {
            if (!isOpen()) {
                first.set(number);
                centre.set(bin);
            }
            sawCast.set(sawCast.get() || casts.isInCast());
        }
        release();
    }

    /** A burst has ended, and with it any cast. Its time bin stays open for the next burst. */
    public void endBurst() {
        casts.flush();
        release();
    }

    /** No sample from before this time is still to come. */
    public void advance(long time) {
        if (isOpen() && centreAt(time) > centre.get()) {
            closeTimeBin();
        }
    }

    public void flush() {
        endBurst();
        closeTimeBin();
    }

    /** Then no cast can go on, and all samples since its start would be held for ever. */
    private boolean hasLostDepth(long time) {
        List<Sounding> known = casts.candidates();
        return !known.isEmpty()
                && (time - known.get(known.size() - 1).time() > rules.casts().timeout()
                        || held.end() - known.get(0).number() > MAX_SAMPLES);
    }

    private boolean isOpen() {
        return first.get() != NO_BIN;
    }

    private long centreAt(long time) {
        return Math.floorDiv(time + rules.timeInterval() / 2, rules.timeInterval()) * rules.timeInterval();
    }

    private void closeTimeBin() {
        if (isOpen() && !sawCast.get()) {
            next.timeBin(medians(centre.get(), held.read(first.get(), held.end())));
        }
        first.set(NO_BIN);
        sawCast.set(false);
        release();
    }

    private void release() {
        List<Sounding> known = casts.candidates();
        held.dropBefore(Math.min(
                first.get(), known.isEmpty() ? held.end() : known.get(0).number()));
    }

    private void binByDepth(Cast<Sounding> cast) {
        long start = cast.items().get(0).number();
        List<Sample> passed =
                held.read(start, cast.items().get(cast.items().size() - 1).number() + 1);
        SortedMap<Long, List<Sample>> levels = new TreeMap<>();
        for (Sounding sounding : cast.items()) {
            long level = Math.round(sounding.depth() / rules.depthInterval());
            levels.computeIfAbsent(level, unused -> new ArrayList<>())
                    .add(passed.get((int) (sounding.number() - start)));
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
        Sample bin = samples.get(0).copyAt(time);
        double[][][] tables = new double[bin.values().length][samples.size()][];
        for (int row = 0; row < samples.size(); row++) {
            double[][] slots = samples.get(row).values();
            for (int slot = 0; slot < slots.length; slot++) {
                tables[slot][row] = slots[slot];
            }
        }
        Arrays.setAll(bin.values(), slot -> Medians.ofColumns(Arrays.asList(tables[slot])));
        bin.setValue(count, samples.size());
        return bin;
    }
}
