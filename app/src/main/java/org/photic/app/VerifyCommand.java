package org.photic.app;

import static java.util.Objects.requireNonNull;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.photic.app.deployment.DeploymentFile;
import org.photic.model.BadInputException;
import org.photic.sinks.Confirmation;
import org.photic.sinks.Fixity;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code photic verify}. */
@Command(
        name = "verify",
        description = "Check an archive's sums and, given the raw data, recompute it to the bit.",
        footer = {
            "",
            "Examples:",
            "  photic verify out",
            "  photic verify out --raw raw/ ctd.csv",
            "  photic verify out --raw mooring.yaml",
            "  photic verify photic-out --data photic-data"
        })
final class VerifyCommand implements Runnable {
    private final Terminal terminal;

    @Spec
    private @Nullable CommandSpec spec;

    @Parameters(paramLabel = "DIR", description = "An archive, or a folder in one.")
    private Path archive = Path.of("");

    @Option(
            names = "--raw",
            arity = "1..*",
            paramLabel = "PATH",
            description = "Recompute from raw files, folders of them, or those that a deployment file names.")
    private List<Path> raw = new ArrayList<>();

    @Option(names = "--data", paramLabel = "DIR", description = "Recompute from the raw topic of this embedded Kafka.")
    private @Nullable Path data;

    @Option(
            names = "--cluster",
            paramLabel = "FILE.yaml",
            description = "Recompute from the raw topic of the cluster that a deployment file names.")
    private @Nullable Path cluster;

    VerifyCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public void run() {
        long sources = Stream.of(!raw.isEmpty(), data != null, cluster != null)
                .filter(given -> given)
                .count();
        if (sources > 1) {
            throw new ParameterException(
                    requireNonNull(spec).commandLine(), "Give only one of --raw, --data and --cluster.");
        }
        if (!Files.isDirectory(archive)) {
            throw new BadInputException(archive + " is no folder. Give the folder of an archive.");
        }
        terminal.status("Checking the sums");
        List<Path> sound = Fixity.check(archive, terminal::error);
        if (sound.isEmpty() && !terminal.hasShownErrors()) {
            throw new BadInputException(archive + " holds no product files.");
        }
        terminal.result("SHA-256 as in the manifests: " + Summary.count(sound.size(), "file"));
        if (sources == 0) {
            terminal.say("Nothing was recomputed: for that, give --raw, --data or --cluster.");
        } else {
            terminal.status("Recomputing");
            recompute(Confirmation.of(sound, terminal::error));
        }
    }

    private void recompute(List<Confirmation> confirmations) {
        Replay replay = new Replay(confirmations, terminal);
        if (raw.isEmpty()) {
            Clusters.use(cluster, Objects.requireNonNullElse(data, Site.DEFAULT_DATA), terminal, replay::fromTopic);
        } else if (raw.size() == 1 && DeploymentFile.hasItsExtension(raw.get(0))) {
            replay.fromDeployment(raw.get(0));
        } else {
            replay.fromFiles(raw);
        }
        Map<Path, Boolean> confirmed = new HashMap<>();
        for (Confirmation confirmation : confirmations) {
            for (Confirmation.Verdict verdict : confirmation.verdicts()) {
                verdict.problem().ifPresent(terminal::error);
                confirmed.merge(verdict.file(), verdict.problem().isEmpty(), Boolean::logicalAnd);
            }
        }
        terminal.result("Recomputed and the same to the bit: " + Collections.frequency(confirmed.values(), true)
                + " of " + Summary.count(confirmed.size(), "file"));
    }
}
