package org.photic.agent.live;

import java.util.Locale;
import org.photic.agent.spool.Spool;
import org.photic.instruments.text.Timestamps;
import org.photic.model.LinkStatus;
import org.photic.model.QcEvent.Alarm;
import org.photic.model.RawBody;

/** Raises a platform's alarms about the spool, and counts the frames that it loses while the spool is full. */
final class SpoolAlarms {
    private static final double RAISE_SHARE = 0.5;
    private static final double CLEAR_SHARE = 0.25;

    private final Spool spool;
    private final Alarms alarms;
    private final Alarms.Subject filling;
    private final Alarms.Subject full;
    private long dropped;
    private long firstDropped;
    private long lastDropped;

    SpoolAlarms(String platform, Spool spool, Alarms alarms) {
        this.spool = spool;
        this.alarms = alarms;
        filling = new Alarms.Subject(platform, "", Alarm.Kind.SPOOL_FILLING);
        full = new Alarms.Subject(platform, "", Alarm.Kind.SPOOL_FULL);
    }

    synchronized void dropped(RawBody.Frame frame) {
        firstDropped = dropped++ == 0 ? frame.time() : firstDropped;
        lastDropped = frame.time();
        check();
    }

    synchronized void check() {
        LinkStatus.SpoolUse use = spool.use();
        if (use.bytes() >= RAISE_SHARE * use.limit()) {
            alarms.raise(
                    filling,
                    () -> "The spool holds " + megabytes(use.bytes()) + " of the " + megabytes(use.limit())
                            + " that it has room for. When it is full, what it holds is kept, new frames from links are lost, and"
                            + " watched folders wait. Restore the way to Kafka, or make room.");
        } else if (use.bytes() < CLEAR_SHARE * use.limit()) {
            alarms.clear(filling, () -> "The spool is down to " + megabytes(use.bytes()) + ".");
        }
        spool.refusal()
                .ifPresentOrElse(
                        cause -> alarms.raise(
                                full,
                                () -> "The spool takes no more: " + cause + ". What it holds is kept. New frames from"
                                        + " links are being lost, and watched folders wait. Restore the way to Kafka, or make room."),
                        () -> alarms.clear(full, this::settle));
    }

    private String settle() {
        String loss = dropped == 0
                ? "No frame has been lost since the agent started."
                : "Frames lost: " + dropped + ", from " + Timestamps.format(firstDropped) + " to "
                        + Timestamps.format(lastDropped) + ".";
        dropped = 0;
        return "The spool has room again. " + loss;
    }

    private static String megabytes(long bytes) {
        return String.format(Locale.ROOT, "%.1f MB", bytes / 1e6);
    }
}
