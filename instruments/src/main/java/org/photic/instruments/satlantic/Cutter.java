package org.photic.instruments.satlantic;

import java.util.ArrayList;
import java.util.List;
import java.util.function.LongPredicate;
import org.photic.instruments.stage.Cast;
import org.photic.instruments.stage.CastFinder;
import org.photic.instruments.state.Backlog;
import org.photic.instruments.state.Cell;
import org.photic.instruments.state.Codec;
import org.photic.instruments.state.State;

/** Cuts the stream into casts and windows, and says when the frames on both sides of a cut have come. */
final class Cutter {
    /** In ms: how much of a log is held where a method looks at the whole of it. */
    private static final long WHOLE_LOG = 3_600_000;

    private static final long NONE = Long.MIN_VALUE;

    /**
     * Times are in ms.
     *
     * @param margin how far beyond a cut the frames are that its bins may need
     * @param darkWait how long the dark after a cut is waited for
     * @param wholeLog whether the darks or the grid depend on frames far from a cut
     * @param soak how many m a profiler must be hauled back for its downcast to start anew
     * @param keepsSoak whether a downcast takes in the time at the surface before it
     */
    record Rules(
            CastFinder.Limits casts,
            long window,
            long margin,
            long darkWait,
            boolean wholeLog,
            double soak,
            boolean keepsSoak) {}

    /** What lies between two cuts. */
    enum Kind {
        WINDOW,
        DOWNCAST,
        UPCAST
    }

    /** A window from its start up to its end, or a cast from its start through its end. */
    record Cut(Kind kind, long start, long end) {
        private static final Codec<Cut> CODEC = Codec.of(
                (out, cut) -> {
                    out.writeUTF(cut.kind.name());
                    out.writeLong(cut.start);
                    out.writeLong(cut.end);
                },
                in -> new Cut(Kind.valueOf(in.readUTF()), in.readLong(), in.readLong()));
    }

    private record Sounding(long time, double metres) {
        private static final Codec<Sounding> CODEC = Codec.of(
                (out, sounding) -> {
                    out.writeLong(sounding.time);
                    out.writeDouble(sounding.metres);
                },
                in -> new Sounding(in.readLong(), in.readDouble()));
    }

    private final Rules rules;
    private final CastFinder<Sounding> casts;
    private final Backlog<Cut> cuts;
    private final Cell<Long> lastCut;
    private final Cell<Long> lastSounding;

    Cutter(Rules rules, State state) {
        this.rules = rules;
        casts = new CastFinder<>(
                rules.casts(), state.within("casts"), Sounding.CODEC, Sounding::time, Sounding::metres, this::cast);
        cuts = state.backlog("cuts", Cut.CODEC);
        lastCut = state.cell("cut", Codec.LONG, NONE);
        lastSounding = state.cell("sounding", Codec.LONG, NONE);
    }

    /** Notes a frame, with the profiler's depth in m if it has that, or else NaN. */
    void add(long time, double metres) {
        if (lastCut.get() == NONE) {
            lastCut.set(time - rules.margin());
        }
        if (!Double.isNaN(metres)) {
            lastSounding.set(time);
            casts.add(new Sounding(time, metres));
        }
    }

    /** Removes and returns the cuts that can be made now. {@code awaitsDark} tells whether frames up to a time lack a dark. */
    List<Cut> due(long now, LongPredicate awaitsDark) {
        boolean profiling = lastSounding.get() != NONE;
        if (profiling
                && casts.isInCast()
                && now - lastSounding.get() > rules.casts().timeout()) {
            casts.flush();
        }
        // A cast that is not yet known as one may have begun as long ago as the timeout.
        long settled = now - (profiling ? Math.max(rules.casts().timeout(), rules.wholeLog() ? WHOLE_LOG : 0) : 0);
        long boundary = Math.floorDiv(settled, rules.window()) * rules.window();
        while (lastCut.get() != NONE && !casts.isInCast() && boundary > lastCut.get()) {
            cut(Kind.WINDOW, lastCut.get(), (Math.floorDiv(lastCut.get(), rules.window()) + 1) * rules.window());
        }
        // Holding for twice as long, and then cutting an hour at once, corrects no frame more than a few times.
        if (cuts.isEmpty() || (rules.wholeLog() && now - cuts.get(0).end() < 2 * WHOLE_LOG)) {
            return List.of();
        }
        List<Cut> due = new ArrayList<>();
        while (!cuts.isEmpty() && isDue(cuts.get(0).end(), now, awaitsDark)) {
            due.add(cuts.take());
        }
        return due;
    }

    /** Removes and returns all cuts, the last of them a window that ends after the latest frame. */
    List<Cut> flush(long latest) {
        casts.flush();
        if (lastCut.get() != NONE) {
            cut(Kind.WINDOW, lastCut.get(), latest + rules.margin());
        }
        List<Cut> all = List.copyOf(cuts);
        cuts.clear();
        lastCut.set(NONE);
        lastSounding.set(NONE);
        return all;
    }

    private boolean isDue(long end, long now, LongPredicate awaitsDark) {
        long waited = now - end;
        return waited >= (rules.wholeLog() ? WHOLE_LOG : rules.margin())
                && (waited >= rules.darkWait() || !awaitsDark.test(end));
    }

    private void cast(Cast<Sounding> cast) {
        boolean down = cast.direction() == Cast.Direction.DOWN;
        long start = down && rules.keepsSoak()
                ? lastCut.get()
                : (down ? afterSoak(cast.items()) : cast.items().get(0)).time();
        cut(
                down ? Kind.DOWNCAST : Kind.UPCAST,
                start,
                cast.items().get(cast.items().size() - 1).time());
    }

    /** A profiler that is lowered a little to soak, and hauled back, starts its downcast from where it is let go. */
    private Sounding afterSoak(List<Sounding> soundings) {
        Sounding start = soundings.get(0);
        double deepest = start.metres();
        boolean hauledBack = false;
        for (Sounding sounding : soundings) {
            if (sounding.metres() - start.metres() >= rules.casts().span()) {
                break;
            }
            if (deepest - sounding.metres() >= rules.soak() || (hauledBack && sounding.metres() <= start.metres())) {
                start = sounding;
                deepest = sounding.metres();
                hauledBack = true;
            }
            deepest = Math.max(deepest, sounding.metres());
        }
        return start;
    }

    private void cut(Kind kind, long start, long end) {
        cuts.add(new Cut(kind, start, end));
        lastCut.set(end);
    }
}
