package org.photic.app;

import java.nio.file.Path;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.Executor;
import java.util.function.Consumer;
import java.util.stream.LongStream;
import org.photic.agent.Platform;
import org.photic.agent.Report;
import org.photic.app.deployment.Deployment;
import org.photic.instruments.Pipeline;
import org.photic.instruments.state.State;
import org.photic.model.Level;
import org.photic.model.ProductListener;
import org.photic.model.QcEvent;
import org.photic.model.RawRecord;
import org.photic.model.Rejection;
import org.photic.model.Sample;
import org.photic.model.Series;
import org.photic.schemas.role.Threads;
import org.photic.sinks.Archive;
import org.photic.sinks.ArchiveSettings;
import org.photic.sinks.ArchivedFile;

/**
 * Hosts the pipeline in plain loops, with no broker. Instruments that do not need each other are in loops of their own.
 * Where that leaves cores free, a loop has three threads: one reads the files, one runs the stages, and one takes the rows.
 * Finished files are written on further ones.
 */
final class DirectRun implements ProductListener {
    private static final int FILES_IN_FLIGHT = 3;
    /** What one loop may need for its bins, its unfinished files and those in flight. */
    private static final long HEAP_PER_LOOP = 220L << 20;

    private final Set<Level> levels;
    private final Archive archive;
    private final RejectedFiles rejected;
    private final Summary summary;

    /** Runs each step of the output, in order, at once or on another thread. */
    private Executor output = Runnable::run;

    private DirectRun(Set<Level> levels, Archive archive, RejectedFiles rejected, Summary summary) {
        this.levels = levels;
        this.archive = archive;
        this.rejected = rejected;
        this.summary = summary;
    }

    /** {@code report} and {@code archived} are called from several threads. */
    static void process(
            Deployment deployment,
            Path out,
            ArchiveSettings settings,
            Summary summary,
            Report report,
            Consumer<ArchivedFile> archived) {
        Queue<Platform> waiting = new ConcurrentLinkedQueue<>();
        deployment.platforms().forEach(platform -> waiting.addAll(platform.independentParts()));
        Runtime runtime = Runtime.getRuntime();
        long loops = Math.max(
                1,
                Math.min(Math.min(waiting.size(), runtime.availableProcessors()), runtime.maxMemory() / HEAP_PER_LOOP));
        Runnable loop = () -> {
            try (Archive archive = Archive.writingInBackground(out, settings, FILES_IN_FLIGHT, archived);
                    RejectedFiles rejected = new RejectedFiles(out)) {
                DirectRun run = new DirectRun(settings.levels(), archive, rejected, summary);
                run.work(loops < runtime.availableProcessors(), log -> {
                    for (Platform part = waiting.poll(); part != null; part = waiting.poll()) {
                        part.read(log, report);
                    }
                });
                archive.awaitFiles();
            } finally {
                // After a failure, the other loops start nothing new.
                waiting.clear();
            }
        };
        CompletableFuture.allOf(LongStream.range(0, loops)
                        .mapToObj(i -> Threads.start("photic-" + i, loop))
                        .toArray(CompletableFuture[]::new))
                .join();
    }

    private void work(boolean coresFree, Consumer<Consumer<RawRecord>> reader) {
        Pipeline pipeline = new Pipeline(State.inMemory(), this);
        if (!coresFree) {
            reader.accept(pipeline::accept);
            return;
        }
        try (Relay<Runnable> rows = new Relay<>("photic-rows", Runnable::run);
                Relay<RawRecord> stages = new Relay<>("photic-stages", pipeline::accept)) {
            output = rows::accept;
            reader.accept(stages);
        }
    }

    @Override
    public void sample(Series series, long row, Sample sample) {
        output.execute(() -> {
            archive.sample(series, row, sample);
            summary.sample(series, row, sample);
        });
    }

    @Override
    public void complete(Series series, long rows) {
        output.execute(() -> archive.complete(series, rows));
    }

    @Override
    public boolean wants(Level level) {
        return levels.contains(level);
    }

    @Override
    public void rejection(Rejection rejection) {
        summary.rejection(rejection);
        if (rejection.stray().damage()) {
            rejected.write(rejection);
        }
    }

    @Override
    public void event(QcEvent event) {
        summary.event(event);
    }
}
