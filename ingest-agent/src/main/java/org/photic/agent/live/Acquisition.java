package org.photic.agent.live;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.function.LongSupplier;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.photic.agent.Deployed;
import org.photic.agent.LiveSpec;
import org.photic.agent.Platform;
import org.photic.agent.Report;
import org.photic.agent.link.Links;
import org.photic.agent.spool.Spool;
import org.photic.model.BadInputException;
import org.photic.model.LinkStatus;
import org.photic.schemas.role.Threads;

/** Keeps the links and watched folders of some platforms flowing into the spool. It needs no Kafka. */
public final class Acquisition implements AutoCloseable {
    private static final long TICK_MILLIS = 500;
    private static final long WATCH_MILLIS = 200;
    private static final long STOP_COMMAND_MILLIS = 3000;

    private final Options options;
    private final Report report;
    private final Spool spool;
    private final Alarms alarms;
    private final Links links;
    private final List<LiveLoad> loads = new ArrayList<>();
    private final List<SpoolAlarms> allSpoolAlarms = new ArrayList<>();
    private final List<Intake> intakes = new ArrayList<>();
    private final List<LinkFeed> feeds = new ArrayList<>();
    private final List<Watch> watches = new ArrayList<>();
    private final CompletableFuture<Void> stopping = new CompletableFuture<>();
    private final CompletableFuture<Void> done = new CompletableFuture<>();
    private final CompletableFuture<Void> ticking;
    private final CompletableFuture<Void> watching;

    /**
     * How it runs.
     *
     * @param spoolLimit in bytes
     * @param clock the time in ms since 1970, which dates the frames
     * @param untilDone whether the sources are expected to end
     */
    public record Options(Path spool, long spoolLimit, LongSupplier clock, boolean untilDone) {}

    /** Opens the spool and the links. */
    public Acquisition(List<Platform> platforms, Options options, Report report) {
        this.options = options;
        this.report = report;
        spool = Spool.open(options.spool(), options.spoolLimit(), report::warning);
        links = new Links();
        alarms = new Alarms(spool, options.clock(), report);
        platforms.stream().filter(Platform::isLive).forEach(this::connect);
        Set<String> live = loads.stream().map(LiveLoad::platform).collect(Collectors.toSet());
        Set<String> names = intakes.stream().map(Intake::name).collect(Collectors.toSet());
        retire(
                live,
                subject -> subject.instrument().isEmpty()
                        ? !live.contains(subject.platform())
                        : !names.contains(subject.platform() + "/" + subject.instrument()));
        ticking = Threads.start("photic-clock", this::keepTime);
        watching = Threads.start("photic-watch", this::keepWatch);
    }

    /** Completes when every source has ended, if they are expected to, and exceptionally if acquisition breaks down. */
    public CompletableFuture<?> done() {
        return CompletableFuture.anyOf(done, ticking, watching, links.ended());
    }

    public boolean hasEnded() {
        return done.isDone();
    }

    /** Sends the stop commands, closes the links, and spools what was still under way. The loads stay open. */
    synchronized void stop() {
        if (stopping.complete(null)) {
            Threads.awaitEnd(CompletableFuture.allOf(ticking, watching));
            Threads.await(
                    CompletableFuture.allOf(feeds.stream().map(LinkFeed::stop).toArray(CompletableFuture<?>[]::new)),
                    STOP_COMMAND_MILLIS);
            feeds.forEach(LinkFeed::closeLink);
            links.close();
            feeds.forEach(LinkFeed::endStream);
            watches.forEach(Watch::close);
            intakes.forEach(Intake::stopped);
        }
    }

    /** Stops, and ends the loads, so that the last bins come out and the files are closed. */
    public void finish() {
        stop();
        retire(Set.of(), subject -> true);
    }

    @Override
    public void close() {
        try (spool) {
            stop();
        }
    }

    Spool spool() {
        return spool;
    }

    List<LinkStatus> statuses(long heartbeat) {
        long now = System.currentTimeMillis();
        LinkStatus.SpoolUse use = spool.use();
        Optional<String> refusal = spool.refusal();
        return intakes.stream()
                .map(intake -> intake.status(now, heartbeat, use, refusal))
                .toList();
    }

    private void connect(Platform platform) {
        LongSupplier clock = options.clock();
        LiveLoad load = new LiveLoad(platform, spool, clock);
        SpoolAlarms spoolAlarms = new SpoolAlarms(platform.id(), spool, alarms);
        load.announce();
        loads.add(load);
        allSpoolAlarms.add(spoolAlarms);
        List<Tail> tails = new ArrayList<>();
        for (Deployed instrument : platform.instruments()) {
            instrument.spec().live().ifPresent(spec -> {
                Intake intake = new Intake(instrument, load, alarms, clock, report);
                intakes.add(intake);
                if (spec.feed() instanceof LiveSpec.Linked linked) {
                    feeds.add(new LinkFeed(intake, linked, load, spoolAlarms, links, clock, report));
                } else if (spec.feed() instanceof LiveSpec.Watched watched) {
                    tails.add(new Tail(intake, watched, spool, options.untilDone(), clock, report));
                }
            });
        }
        if (!tails.isEmpty()) {
            watches.add(new Watch(load, tails));
        }
    }

    private void retire(Set<String> livePlatforms, Predicate<Alarms.Subject> gone) {
        LiveLoad.endAllBut(livePlatforms, spool, options.clock().getAsLong());
        alarms.clearAll(gone, "The agent no longer takes its data.");
    }

    private void keepTime() {
        while (!done.isDone() && !Threads.await(stopping, TICK_MILLIS)) {
            spool.measureRoom();
            feeds.forEach(LinkFeed::tick);
            intakes.forEach(Intake::tick);
            allSpoolAlarms.forEach(SpoolAlarms::check);
            try {
                spool.sync();
            } catch (BadInputException e) {
                report.warning(e.getMessage());
            }
            if ((options.untilDone() || intakes.isEmpty())
                    && feeds.stream().allMatch(LinkFeed::isDone)
                    && watches.stream().allMatch(Watch::isDone)) {
                done.complete(null);
            }
        }
    }

    private void keepWatch() {
        for (boolean busy = true; !Threads.await(stopping, busy ? 0 : WATCH_MILLIS); ) {
            busy = false;
            for (Watch watch : watches) {
                busy |= watch.poll();
            }
        }
    }
}
