package org.photic.app;

import java.nio.file.Path;
import java.util.concurrent.CompletableFuture;
import org.photic.app.deployment.Operations;
import org.photic.model.ProductListener;
import org.photic.model.QcEvent;
import org.photic.model.Sample;
import org.photic.model.Series;
import org.photic.schemas.Cluster;
import org.photic.sinks.ArchivedFile;
import org.photic.sinks.TopicSink;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code photic sink}. */
@Command(
        name = "sink",
        description =
                "Run the sink alone. Several with the same folder share the platforms, and take over from each other.",
        footer = {"", "Example:", "  photic sink observatory.yaml --out /srv/archive"})
final class SinkCommand implements Runnable, ProductListener {
    private final Terminal terminal;

    @Mixin
    private Site site = new Site();

    @Option(names = "--out", paramLabel = "DIR", description = "Where the files go (default: ${DEFAULT-VALUE}).")
    private Path out = Path.of(RunCommand.DEFAULT_OUT);

    @Mixin
    private ArchiveFlags archive = new ArchiveFlags();

    SinkCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public void run() {
        Cluster cluster = site.running(terminal);
        Operations operations = site.operations(terminal);
        TopicSink topics =
                new TopicSink(cluster, out, archive.over(operations.archive()), operations.cuts(), this::list, this);
        terminal.say("Archiving from " + cluster + ", until Ctrl-C.");
        try (Shutdown shutdown = new Shutdown();
                SinkRole sink = new SinkRole(cluster, topics, new Patience(terminal, shutdown), true)) {
            CompletableFuture.anyOf(sink.failure(), shutdown.requested()).join();
        }
    }

    @Override
    public void sample(Series series, long row, Sample sample) {}

    @Override
    public void complete(Series series, long rows) {}

    @Override
    public void event(QcEvent event) {
        if (event.detail() instanceof QcEvent.Notice notice) {
            terminal.log(notice.text());
        }
    }

    private void list(ArchivedFile file) {
        if (file.written()) {
            terminal.result(file.path() + " (" + Summary.count(file.rows(), "row") + ")");
        }
    }
}
