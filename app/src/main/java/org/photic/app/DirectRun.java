package org.photic.app;

import java.nio.file.Path;
import java.util.Set;
import java.util.function.Consumer;
import org.photic.agent.Report;
import org.photic.app.deployment.Deployment;
import org.photic.instruments.Pipeline;
import org.photic.instruments.state.State;
import org.photic.model.Level;
import org.photic.model.ProductListener;
import org.photic.model.QcEvent;
import org.photic.model.Rejection;
import org.photic.model.Sample;
import org.photic.model.Series;
import org.photic.sinks.Archive;
import org.photic.sinks.ArchiveSettings;
import org.photic.sinks.ArchivedFile;

/** Hosts the pipeline in a plain loop, with no broker. One thread computes while another writes. */
final class DirectRun implements ProductListener {
    private final Set<Level> levels;
    private final Archive archive;
    private final RejectedFiles rejected;
    private final Relay writer;
    private final Summary summary;

    private DirectRun(Set<Level> levels, Archive archive, RejectedFiles rejected, Relay writer, Summary summary) {
        this.levels = levels;
        this.archive = archive;
        this.rejected = rejected;
        this.writer = writer;
        this.summary = summary;
    }

    static void process(
            Deployment deployment,
            Path out,
            ArchiveSettings settings,
            Summary summary,
            Report report,
            Consumer<ArchivedFile> archived) {
        try (Archive archive = new Archive(out, settings, archived);
                RejectedFiles rejected = new RejectedFiles(out);
                Relay writer = new Relay()) {
            Pipeline pipeline = new Pipeline(
                    State.inMemory(), new DirectRun(settings.levels(), archive, rejected, writer, summary));
            deployment.platforms().forEach(platform -> platform.read(pipeline::accept, report));
            writer.finish();
        }
    }

    @Override
    public void sample(Series series, long row, Sample sample) {
        writer.add(() -> {
            archive.sample(series, row, sample);
            summary.sample(series, row, sample);
        });
    }

    @Override
    public void complete(Series series, long rows) {
        writer.add(() -> archive.complete(series, rows));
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
