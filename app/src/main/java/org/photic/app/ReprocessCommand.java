package org.photic.app;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;
import org.photic.agent.history.Amendment;
import org.photic.agent.history.Changes;
import org.photic.agent.history.RawHistory;
import org.photic.agent.history.Reprocessing;
import org.photic.agent.history.Selection;
import org.photic.app.deployment.Operations;
import org.photic.processors.Processors;
import org.photic.schemas.Cluster;
import org.photic.schemas.GroupProgress;
import org.photic.schemas.Topic;
import org.photic.sinks.TopicSink;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** {@code photic reprocess}. */
@Command(
        name = "reprocess",
        description = "Make a new revision of an instrument's products from the raw topic, and say what has changed.",
        footer = {
            "",
            "Examples:",
            "  photic reprocess mooring.yaml shelf/acs --from 2024-05-01 --to 2024-06-01 --cal acs138-corrected.dev",
            "  photic reprocess mooring.yaml shelf/acs --ctd recovered.csv --set scatter=baseline --dry-run"
        })
final class ReprocessCommand implements Runnable {
    private final Terminal terminal;

    @Spec
    private @Nullable CommandSpec spec;

    @Mixin
    private Site site = new Site();

    @Mixin
    private SelectionFlags frames = new SelectionFlags();

    @Option(
            names = "--cal",
            arity = "1..*",
            paramLabel = "PATH",
            description = "Calibrations in place of those that were used.")
    private List<Path> calibrations = new ArrayList<>();

    @Option(
            names = "--ctd",
            arity = "1..*",
            paramLabel = "FILE",
            description = "CTD files in place of the CTD's frames.")
    private List<Path> ctd = new ArrayList<>();

    @Option(names = "--set", paramLabel = "KEY=VALUE", description = "A setting in place of the one that was used.")
    private Map<String, String> settings = new LinkedHashMap<>();

    @Option(
            names = "--base",
            paramLabel = "REVISION",
            description = "Start from this revision, and leave out what later ones corrected (default: the latest).")
    private int base = Integer.MAX_VALUE;

    @Option(
            names = "--out",
            paramLabel = "DIR",
            description =
                    "The archive, if no sink is running for it (default: photic-out, unless the pipeline is running).")
    private @Nullable Path out;

    @Option(names = "--dry-run", description = "Only say what would change.")
    private boolean dryRun;

    ReprocessCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public void run() {
        if (base < 1) {
            throw new ParameterException(requireNonNull(spec).commandLine(), "--base must be 1 or more.");
        }
        site.use(terminal, cluster -> {
            Summary summary = new Summary(terminal);
            Selection selection = frames.selection();
            Reprocessing reprocessing = new Reprocessing(
                    new RawHistory(cluster, selection),
                    new Amendment(base, calibrations, settings, ctd),
                    new Progress(terminal, summary));
            Changes changes = dryRun ? reprocessing.rehearse() : publish(reprocessing, cluster);
            terminal.result("Revision " + reprocessing.revision() + " of " + selection
                    + (dryRun ? " would have " : " has ") + Summary.count(reprocessing.frames(), "frame")
                    + reprocessing.bases().stream()
                            .map(Object::toString)
                            .collect(joining(" and ", ". Against revision ", ":")));
            reprocessing.differences().forEach(terminal::result);
            ctd.forEach(file -> terminal.result("CTD records: from " + file));
            changes.lines().forEach(terminal::result);
        });
    }

    /** Does the work of whichever role is not running. */
    private Changes publish(Reprocessing reprocessing, Cluster cluster) {
        cluster.prepare();
        Operations operations = site.operations(terminal);
        boolean processing = cluster.hasMembers(Processors.APPLICATION) && !site.hasStartedCluster();
        Changes changes;
        try (Processors own = processing
                        ? null
                        : new Processors(cluster, operations.archive().levels(), terminal::log);
                GroupProgress progress = new GroupProgress(cluster, Processors.APPLICATION, Topic.RAW)) {
            CompletableFuture<Void> failure = own == null ? new CompletableFuture<>() : own.failure();
            changes = reprocessing.publish(cluster, () -> {
                progress.awaitEnd(failure::isDone);
                failure.getNow(null);
            });
        }
        Path archive = out != null || processing ? out : Path.of(RunCommand.DEFAULT_OUT);
        if (archive == null || (TopicSink.isAtWork(cluster, archive) && !site.hasStartedCluster())) {
            terminal.say("The revision is in the product topics, from which each sink archives it.");
        } else {
            Summary summary = new Summary(terminal);
            TopicSink sink = new TopicSink(
                    cluster, archive, operations.archive(), operations.cuts(), summary::file, new Summary(terminal));
            sink.drain();
            sink.run();
            summary.print(archive);
        }
        return changes;
    }
}
