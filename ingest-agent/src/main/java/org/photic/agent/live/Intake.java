package org.photic.agent.live;

import java.time.Duration;
import java.util.Optional;
import java.util.function.LongSupplier;
import org.photic.agent.Deployed;
import org.photic.agent.LiveSpec;
import org.photic.agent.Report;
import org.photic.agent.spool.Batch;
import org.photic.instruments.text.Timestamps;
import org.photic.model.LinkStatus;
import org.photic.model.QcEvent.Alarm;
import org.photic.model.RawBody;
import org.photic.model.RawRecord;

/** What has come from one live instrument, and what follows when nothing does: marks, an alarm and a status. */
final class Intake {
    private static final int FRAMES_TO_CLEAR = 3;
    private static final long SHORTEST_MARK_INTERVAL = 2000;
    private static final long LONGEST_MARK_INTERVAL = 60_000;

    /** Longer than any bin or file, so ending the series then cuts none of them short. */
    private static final long IDLE = Duration.ofHours(25).toMillis();

    private final Deployed deployed;
    private final LiveSpec spec;
    private final LiveLoad load;
    private final Alarms alarms;
    private final LongSupplier clock;
    private final Report report;
    private final Alarms.Subject silence;
    private LinkStatus.State state = LinkStatus.State.CONNECTING;
    private String words = "Connecting.";
    private long frames;
    private long rejected;
    private long framesInARow;
    private long lastArrival;
    private long lastTime;
    private long lastMark;
    private boolean idle;
    private boolean holding;

    Intake(Deployed deployed, LiveLoad load, Alarms alarms, LongSupplier clock, Report report) {
        this.deployed = deployed;
        this.load = load;
        this.alarms = alarms;
        this.clock = clock;
        this.report = report;
        spec = deployed.spec().live().orElseThrow();
        silence = new Alarms.Subject(load.platform(), deployed.id(), Alarm.Kind.SILENT);
        lastArrival = clock.getAsLong();
        lastTime = lastArrival;
    }

    Deployed deployed() {
        return deployed;
    }

    LiveSpec spec() {
        return spec;
    }

    String name() {
        return load.platform() + "/" + deployed.id();
    }

    /** Counts a piece or a mark that is about to be spooled, and gives its record. */
    synchronized RawRecord take(RawBody body) {
        if (body instanceof RawBody.Frame frame) {
            framesInARow = isSilent() ? 1 : framesInARow + 1;
            frames++;
            lastArrival = clock.getAsLong();
            lastTime = frame.time();
            idle = false;
        } else if (body instanceof RawBody.Stray stray && stray.damage()) {
            rejected++;
        }
        RawRecord record = load.record(deployed.id(), body);
        report.published(record);
        return record;
    }

    /** An earlier run's last frame had this time, and the next may well be from soon after it. */
    synchronized void resumeFrom(long time) {
        lastTime = time;
    }

    /** Whether frames are at hand that must wait their turn. Then the instrument is not quiet. */
    synchronized void hold(boolean waiting) {
        holding = waiting;
    }

    /** {@code text} is a sentence. */
    synchronized void become(LinkStatus.State next, String text) {
        if (next != state || !text.equals(words)) {
            state = next;
            words = text;
            report.link(name(), spec.feed() + ": " + text);
        }
    }

    synchronized void stopped() {
        state = LinkStatus.State.STOPPED;
        words = "The agent has been stopped.";
    }

    synchronized boolean isSilent() {
        return quietFor() > spec.silentAfter();
    }

    synchronized boolean hasFrames() {
        return frames > 0;
    }

    /**
     * Acts on the time that has passed. A mark counts on from the last frame's own time, so it suits an instrument
     * whose stamps are not of today.
     */
    synchronized void tick() {
        long now = clock.getAsLong();
        lastArrival = Math.min(lastArrival, now);
        long quiet = quietFor();
        long interval = Math.min(LONGEST_MARK_INTERVAL, Math.max(SHORTEST_MARK_INTERVAL, quiet / 10));
        if (quiet > spec.lateness() && !idle && Math.abs(now - lastMark) >= interval) {
            RawBody.Mark.Kind kind =
                    quiet > IDLE + spec.lateness() ? RawBody.Mark.Kind.IDLE : RawBody.Mark.Kind.PROGRESS;
            boolean spooled = load.offer(Batch.of(take(new RawBody.Mark(kind, lastTime + quiet - spec.lateness()))));
            idle = spooled && kind == RawBody.Mark.Kind.IDLE;
            lastMark = now;
        }
        if (isSilent()) {
            alarms.raise(
                    silence,
                    () -> "No frame has come for " + spec.silentAfter() / 1000 + " s on " + spec.feed() + ". "
                            + (state == LinkStatus.State.UP
                                    ? "The link is open: check the instrument's power and settings."
                                    : words));
        } else if (framesInARow >= FRAMES_TO_CLEAR) {
            alarms.clear(silence, () -> "Frames are coming again.");
        }
    }

    synchronized LinkStatus status(long time, long heartbeat, LinkStatus.SpoolUse spool, Optional<String> refusal) {
        boolean silent = state == LinkStatus.State.UP && isSilent();
        String text = silent ? "Open, but no frame has come since " + Timestamps.format(lastArrival) + "." : words;
        return new LinkStatus(
                load.platform(),
                deployed.id(),
                deployed.setup().type(),
                spec.feed().toString(),
                silent ? LinkStatus.State.SILENT : state,
                text
                        + refusal.map(cause -> " The spool takes no more: " + cause + ".")
                                .orElse(""),
                time,
                state == LinkStatus.State.STOPPED ? 0 : heartbeat,
                new LinkStatus.Traffic(frames, rejected, frames == 0 ? null : lastArrival),
                spool);
    }

    private long quietFor() {
        return holding ? 0 : clock.getAsLong() - lastArrival;
    }
}
