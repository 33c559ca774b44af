package org.photic.instruments.satlantic.log;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import org.photic.instruments.family.ArrivalClock;
import org.photic.instruments.family.Pieces;
import org.photic.instruments.family.Source;
import org.photic.instruments.satlantic.definition.Field;
import org.photic.instruments.satlantic.definition.InstrumentFile;
import org.photic.instruments.satlantic.frame.Frame;
import org.photic.instruments.satlantic.frame.LogTimes;

/**
 * Dates the frames of one file or link. The logger's time comes first, then a HyperNav's own clock. A frame with neither
 * is dated by its timer or rate from the last of its tag; the first of a tag, from the latest frame of any.
 */
final class FrameClock {
    private static final long MILLIS_AN_HOUR = 3_600_000;

    private final Source source;
    private final LogFramer.Timing timing;
    private final Pieces pieces;
    private final Map<String, Hand> hands = new HashMap<>();
    private OptionalLong headerStart = OptionalLong.empty();
    private OptionalLong latest = OptionalLong.empty();

    /** How far the frames of one tag have come. */
    private final class Hand {
        final Optional<Field> timerField;
        final double rate;
        final boolean hasOwnClock;
        final Optional<ArrivalClock> link = source.arrival().map(ArrivalClock::new);
        double timer = Double.NaN;
        boolean running;
        long time;

        Hand(InstrumentFile file) {
            timerField = file.field("TIMER");
            rate = file.constant("RATE");
            hasOwnClock = file.isHyperNav()
                    && file.field("DATEFIELD").isPresent()
                    && file.field("TIMEFIELD").isPresent();
        }

        /** The ms since the tag's last frame, by the instrument; negative if it does not say. */
        long step(Frame frame) {
            double before = timer;
            timer = timerField.map(field -> frame.value(field, false)).orElse(Double.NaN);
            double seconds = timerField.isPresent() ? timer - before : 1 / rate;
            return running && Double.isFinite(seconds) ? Math.round(1000 * seconds) : -1;
        }
    }

    FrameClock(Source source, LogFramer.Timing timing, Pieces pieces) {
        this.source = source;
        this.timing = timing;
        this.pieces = pieces;
    }

    void read(LogHeader header) {
        headerStart = header.start();
    }

    long timeOf(Frame frame, OptionalLong logged) {
        Hand hand = hands.computeIfAbsent(frame.file().tag(), tag -> new Hand(frame.file()));
        long step = hand.step(frame);
        OptionalLong own = hand.hasOwnClock ? ownTime(frame) : OptionalLong.empty();
        if (logged.isPresent()) {
            hand.time = logged.getAsLong() - timing.clockOffset();
        } else if (hand.link.isPresent()) {
            hand.time = hand.link.get().next(step);
        } else if (own.isPresent()) {
            hand.time = own.getAsLong();
        } else {
            hand.time = step >= 0 ? hand.time + step : latest.orElseGet(this::start);
        }
        hand.running = true;
        latest = OptionalLong.of(hand.time);
        return hand.time;
    }

    private static OptionalLong ownTime(Frame frame) {
        double hours = frame.count(frame.file().field("TIMEFIELD").orElseThrow());
        OptionalLong day = LogTimes.midnight(
                (int) frame.count(frame.file().field("DATEFIELD").orElseThrow()));
        return day.isPresent() && hours >= 0 && hours <= 24
                ? OptionalLong.of(day.getAsLong() + Math.round(hours * MILLIS_AN_HOUR))
                : OptionalLong.empty();
    }

    private long start() {
        if (headerStart.isPresent()) {
            return headerStart.getAsLong() - timing.clockOffset();
        }
        return source.start(timing.start(), pieces);
    }
}
