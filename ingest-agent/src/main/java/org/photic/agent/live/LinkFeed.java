package org.photic.agent.live;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.CompletableFuture;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;
import org.photic.agent.LiveSpec;
import org.photic.agent.Report;
import org.photic.agent.link.Link;
import org.photic.agent.link.Links;
import org.photic.agent.spool.Batch;
import org.photic.instruments.family.Framer;
import org.photic.instruments.family.Pieces;
import org.photic.instruments.family.Source;
import org.photic.model.LinkStatus;
import org.photic.model.RawBody;
import org.photic.schemas.role.Threads;

/** Frames what a link carries, spools each frame the moment that it is whole, and sends the instrument its commands. */
final class LinkFeed implements Link.Listener, Pieces {
    private static final DateTimeFormatter SOURCE_NAME = DateTimeFormatter.ofPattern(
                    "'link-'uuuuMMdd'T'HHmmss'Z'", Locale.ROOT)
            .withZone(ZoneOffset.UTC);

    private final Intake intake;
    private final LiveSpec.Linked spec;
    private final LiveLoad load;
    private final SpoolAlarms spoolAlarms;
    private final LongSupplier clock;
    private final Report report;
    private final List<RawBody> found = new ArrayList<>();
    private final Link link;
    private CompletableFuture<Void> commands = CompletableFuture.completedFuture(null);
    private @Nullable Framer framer;
    private long arrival;
    private long lastStart;
    private boolean open;
    private boolean stopping;

    LinkFeed(
            Intake intake,
            LiveSpec.Linked spec,
            LiveLoad load,
            SpoolAlarms spoolAlarms,
            Links links,
            LongSupplier clock,
            Report report) {
        this.intake = intake;
        this.spec = spec;
        this.load = load;
        this.spoolAlarms = spoolAlarms;
        this.clock = clock;
        this.report = report;
        // The link may call before it is in its field.
        synchronized (this) {
            link = links.open(spec.endpoint(), this);
        }
    }

    @Override
    public synchronized void listening() {
        intake.become(LinkStatus.State.CONNECTING, "Waiting for the other side.");
    }

    @Override
    public synchronized void opened() {
        open = true;
        intake.become(LinkStatus.State.UP, "Open.");
        start();
    }

    @Override
    public synchronized void received(byte[] bytes, int count) {
        arrival = clock.getAsLong();
        if (framer == null) {
            Source source = Source.ofLink(SOURCE_NAME.format(Instant.ofEpochMilli(arrival)), () -> arrival);
            framer = intake.deployed().instrument().framer(source, this);
        }
        try {
            framer.feed(bytes, 0, count);
        } catch (RuntimeException e) {
            framer = null;
            add(new RawBody.Stray(
                    spec.toString(),
                    0,
                    Arrays.copyOf(bytes, count),
                    "bytes that could not be framed: " + e.getMessage(),
                    true));
        }
        spool();
    }

    @Override
    public synchronized void down(String cause) {
        open = false;
        endStream();
        intake.become(LinkStatus.State.DOWN, "Down: " + cause + ". Trying again.");
    }

    @Override
    public void add(RawBody.Piece piece) {
        found.add(piece);
    }

    @Override
    public void warn(String text) {
        report.warning(intake.name() + ": " + text);
    }

    /** A silent instrument may have lost power behind a link that stayed open, so it is told again to start. */
    synchronized void tick() {
        long now = clock.getAsLong();
        if (now - arrival > intake.spec().silentAfter()) {
            endStream();
        }
        if (open
                && intake.isSilent()
                && Math.abs(now - lastStart) > intake.spec().silentAfter()
                && commands.isDone()) {
            start();
        }
    }

    /** Whether frames have come, and the link has since closed or fallen silent. */
    synchronized boolean isDone() {
        return intake.hasFrames() && (!open || intake.isSilent());
    }

    /** Completes when the stop command has been sent. */
    synchronized CompletableFuture<Void> stop() {
        stopping = true;
        send(spec.stop());
        return commands;
    }

    void closeLink() {
        link.close();
    }

    /** Spools what the framer still holds. A part of a frame cannot be completed by bytes from after a break. */
    synchronized void endStream() {
        Framer ending = framer;
        framer = null;
        if (ending != null) {
            try {
                ending.finish();
            } catch (RuntimeException e) {
                warn("The last bytes before a break could not be framed: " + e.getMessage());
            }
            spool();
        }
    }

    private void start() {
        lastStart = clock.getAsLong();
        if (!stopping) {
            send(spec.start());
        }
    }

    /** On a thread of its own, since a link that does not take it must hold up no other. */
    private void send(String command) {
        if (!command.isEmpty()) {
            commands = commands.thenRunAsync(
                    () -> link.send(command.getBytes(ISO_8859_1)), task -> Threads.fire("photic-command", task));
        }
    }

    private void spool() {
        Batch batch = new Batch();
        found.forEach(body -> batch.records().add(intake.take(body)));
        if (!batch.isEmpty() && !load.offer(batch)) {
            found.stream()
                    .filter(RawBody.Frame.class::isInstance)
                    .map(RawBody.Frame.class::cast)
                    .forEach(spoolAlarms::dropped);
        }
        found.clear();
    }
}
