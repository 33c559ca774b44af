package org.photic.app;

import static java.util.Objects.requireNonNull;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.photic.agent.Deployed;
import org.photic.agent.FileSearch;
import org.photic.agent.Platform;
import org.photic.agent.Report;
import org.photic.app.deployment.DeploymentFile;
import org.photic.instruments.Families;
import org.photic.instruments.Pipeline;
import org.photic.instruments.family.Family;
import org.photic.instruments.family.Source;
import org.photic.instruments.state.State;
import org.photic.model.BadInputException;
import org.photic.model.RawBody;
import org.photic.model.RawRecord;
import org.photic.model.Recipe;
import org.photic.schemas.Cluster;
import org.photic.schemas.Topic;
import org.photic.schemas.TopicReader;
import org.photic.schemas.UndecodableException;
import org.photic.sinks.ArchiveSettings;
import org.photic.sinks.Confirmation;

/** Runs archived products' own recipes on raw data. Of the raw data's source it takes the frames, and nothing else. */
final class Replay {
    /** A file that one instrument cannot use is most likely another's, and what is lacking shows in the verdicts. */
    private static final Report QUIET = new Report() {
        @Override
        public void warning(String text) {}

        @Override
        public void error(String text) {}
    };

    private final List<Confirmation> confirmations;
    private final Terminal terminal;

    /** Says which raw files are an instrument's. */
    private interface Owners {
        List<Path> filesOf(String platform, String instrument, Family family);
    }

    Replay(List<Confirmation> confirmations, Terminal terminal) {
        this.confirmations = confirmations;
        this.terminal = terminal;
    }

    /** An instrument is offered every file that is not known to be of another family. */
    void fromFiles(List<Path> paths) {
        Map<Path, Optional<Family>> families = new LinkedHashMap<>();
        for (Path path : paths) {
            for (Path file : Files.isDirectory(path) ? FileSearch.within(path) : List.of(path)) {
                if (!ArchiveSettings.Format.fitsName(file)) {
                    families.put(file, Families.ofRaw(Source.of(file)));
                }
            }
        }
        from((platform, instrument, family) -> families.keySet().stream()
                .filter(file ->
                        requireNonNull(families.get(file)).orElse(family) == family || family.ridesIn(Source.of(file)))
                .toList());
    }

    void fromDeployment(Path file) {
        List<Platform> platforms =
                DeploymentFile.read(file, terminal.environment(), QUIET).platforms();
        from((platform, instrument, family) -> platforms.stream()
                .filter(one -> one.id().equals(platform))
                .flatMap(one -> one.instruments().stream())
                .filter(one -> one.id().equals(instrument))
                .flatMap(one -> one.spec().files().stream())
                .toList());
    }

    void fromTopic(Cluster cluster) {
        Map<String, List<Substitution>> byPlatform = confirmations.stream()
                .collect(Collectors.groupingBy(
                        Confirmation::platform, Collectors.mapping(Substitution::new, Collectors.toList())));
        try (TopicReader reader = new TopicReader(cluster, Topic.RAW)) {
            reader.readToEnd(record -> {
                try {
                    RawRecord raw = cluster.wire().raw().decode(record.value());
                    byPlatform.getOrDefault(raw.platform(), List.of()).forEach(run -> run.accept(raw));
                } catch (UndecodableException passedOverByTheProcessorsToo) {
                    terminal.warning("Some records of " + record.topic() + " cannot be decoded.");
                }
            });
        }
    }

    private void from(Owners owners) {
        for (Confirmation confirmation : confirmations) {
            try {
                List<Deployed> instruments = new ArrayList<>();
                confirmation.recipe().setups().forEach((id, setup) -> {
                    List<Path> files = owners.filesOf(confirmation.platform(), id, Families.of(setup));
                    if (files.isEmpty()) {
                        throw new BadInputException(
                                "No raw file of " + confirmation.platform() + "/" + id + " was given.");
                    }
                    instruments.add(
                            Deployed.again(id, setup, confirmation.recipe().files(), files));
                });
                new Platform(confirmation.platform(), instruments, QUIET)
                        .read(new Pipeline(State.inMemory(), confirmation)::accept, QUIET);
            } catch (BadInputException e) {
                terminal.warning(e.getMessage());
            }
        }
    }

    /** Runs each load of the raw log with a recipe in place of the load's own setups. */
    private final class Substitution {
        private final Recipe recipe;
        private final Pipeline pipeline;
        private final Set<String> loads = new HashSet<>();

        Substitution(Confirmation confirmation) {
            recipe = confirmation.recipe();
            pipeline = new Pipeline(State.inMemory(), confirmation);
        }

        void accept(RawRecord record) {
            boolean isData = record.body() instanceof RawBody.Frame || record.body() instanceof RawBody.Mark;
            if (!isData || !(record.instrument().isEmpty() || recipe.setups().containsKey(record.instrument()))) {
                return;
            }
            try {
                if (loads.add(record.load())) {
                    recipe.files()
                            .forEach(file ->
                                    pipeline.accept(new RawRecord(record.platform(), record.load(), "", false, file)));
                    recipe.setups()
                            .forEach((id, setup) ->
                                    pipeline.accept(new RawRecord(record.platform(), record.load(), id, false, setup)));
                }
                pipeline.accept(record);
            } catch (BadInputException e) {
                terminal.warning(e.getMessage());
            }
        }
    }
}
