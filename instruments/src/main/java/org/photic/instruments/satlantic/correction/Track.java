package org.photic.instruments.satlantic.correction;

import java.util.List;
import java.util.Optional;
import org.photic.instruments.satlantic.definition.Field;
import org.photic.instruments.satlantic.definition.InstrumentFile;
import org.photic.instruments.satlantic.frame.Decoder;
import org.photic.instruments.satlantic.frame.Frame;
import org.photic.instruments.state.Backlog;
import org.photic.instruments.state.Cell;
import org.photic.instruments.state.Codec;
import org.photic.instruments.state.State;

/** The frames of one tag that wait to be corrected, after a few earlier ones that they need as neighbours. */
final class Track {
    /** A timer that strays from the logger's clock by more seconds than this, in one step, has been restarted. */
    private static final double LARGEST_SLIP = 30;

    /**
     * A frame as it waits.
     *
     * @param timer in s, made to run on through restarts
     * @param shift what was added to the frame's own timer for that; NaN if it has none
     * @param dbar the pressure logged beside it, or NaN
     */
    record Logged(long time, double timer, double shift, double dbar, byte[] sent) {
        private static final Codec<Logged> CODEC = Codec.of(
                (out, logged) -> {
                    out.writeLong(logged.time);
                    out.writeDouble(logged.timer);
                    out.writeDouble(logged.shift);
                    out.writeDouble(logged.dbar);
                    Codec.BYTES.write(out, logged.sent);
                },
                in -> new Logged(
                        in.readLong(), in.readDouble(), in.readDouble(), in.readDouble(), Codec.BYTES.read(in)));
    }

    /** The time of the very first frame, and the timers of the first two. */
    record Origin(long time, double first, double second) {
        private static final Codec<Origin> CODEC = Codec.of(
                (out, origin) -> {
                    out.writeLong(origin.time);
                    out.writeDouble(origin.first);
                    out.writeDouble(origin.second);
                },
                in -> new Origin(in.readLong(), in.readDouble(), in.readDouble()));
    }

    private final Optional<Field> timerField;
    private final Backlog<Logged> frames;
    private final Cell<Origin> origin;
    private final Cell<Long> done;

    Track(InstrumentFile file, State state) {
        timerField = file.field("TIMER");
        frames = state.backlog("frames", Logged.CODEC);
        origin = state.cell("origin", Origin.CODEC, new Origin(0, 0, 0));
        done = state.cell("done", Codec.LONG, 0L);
    }

    void add(long time, Frame frame, byte[] sent, double dbar) {
        double own = timerField.map(field -> frame.value(field, false)).orElse(Double.NaN);
        double expected = frames.isEmpty()
                ? 0
                : frames.last().timer() + Math.max(0, time - frames.last().time()) / 1000.0;
        double shift = frames.isEmpty() ? 0 : frames.last().shift();
        boolean runsOn = frames.isEmpty()
                || (own + shift >= frames.last().timer() && Math.abs(own + shift - expected) <= LARGEST_SLIP);
        shift = runsOn && !Double.isNaN(own) ? shift : expected - own;
        double timer = Double.isNaN(own) ? expected : own + shift;
        if (frames.size() < 2) {
            origin.set(
                    frames.isEmpty()
                            ? new Origin(time, timer, timer)
                            : new Origin(origin.get().time(), origin.get().first(), timer));
        }
        frames.add(new Logged(time, timer, shift, dbar, sent));
    }

    boolean isEmpty() {
        return frames.isEmpty();
    }

    /** The logged time of the newest frame; the least of times if there is none. */
    long latest() {
        return frames.isEmpty() ? Long.MIN_VALUE : frames.last().time();
    }

    /** Drops the frames from before a time, but not the last few of them, nor any that still waits if {@code waits}. */
    void forget(long before, int few, boolean waits) {
        int old = 0;
        while (old < (waits ? done() : frames.size()) && frames.get(old).time() < before) {
            old++;
        }
        int dropped = Math.max(0, old - few);
        frames.drop(dropped);
        done.set(Math.max(0, done.get() - dropped));
    }

    void clear() {
        frames.clear();
        done.set(0L);
    }

    List<Logged> frames() {
        return frames;
    }

    List<Frame> decode(Decoder decoder) {
        return frames.stream()
                .map(logged -> decoder.decode(logged.sent()).orElseThrow())
                .toList();
    }

    Origin origin() {
        return origin.get();
    }

    /** How many of the first frames have gone out. */
    int done() {
        return done.get().intValue();
    }

    void markDone(int count) {
        done.set((long) count);
    }
}
