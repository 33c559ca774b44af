package org.photic.sinks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.photic.model.BadInputException;

/** Holds the files of an archive to the sums in its manifests. It changes nothing, and can run beside a sink. */
public final class Fixity {
    private final Consumer<String> problems;
    private final List<Path> sound = new ArrayList<>();

    private Fixity(Consumer<String> problems) {
        this.problems = problems;
    }

    /**
     * Checks a folder and all below it, and gives the files that match their sums.
     *
     * @param problems is told of each file that is changed, missing or not listed, in a sentence
     */
    public static List<Path> check(Path archive, Consumer<String> problems) {
        Fixity fixity = new Fixity(problems);
        fixity.walk(archive);
        return fixity.sound;
    }

    private void walk(Path folder) {
        List<Path> entries;
        try (Stream<Path> listing = Files.list(folder)) {
            entries = listing.filter(
                            entry -> !String.valueOf(entry.getFileName()).startsWith("."))
                    .sorted()
                    .toList();
            checkFiles(
                    folder,
                    entries.stream()
                            .filter(entry -> Files.isRegularFile(entry)
                                    && ArchiveSettings.Format.fitsName(entry)
                                    && !FileNames.isPreview(entry))
                            .toList());
        } catch (IOException e) {
            problems.accept(BadInputException.cannot("read", folder, e).getMessage());
            return;
        }
        entries.stream().filter(Files::isDirectory).forEach(this::walk);
    }

    private void checkFiles(Path folder, List<Path> present) throws IOException {
        if (!Manifest.isIn(folder)) {
            if (!present.isEmpty()) {
                problems.accept(folder + " has no " + Manifest.NAME + ", so its files cannot be checked.");
            }
            return;
        }
        Manifest.Entries entries = Manifest.read(folder);
        if (!entries.unreadable().isEmpty()) {
            problems.accept(folder.resolve(Manifest.NAME) + " is damaged: not every line is a sum and a file's name.");
        }
        Set<Path> files = new TreeSet<>(present);
        entries.sums().keySet().forEach(name -> files.add(folder.resolve(name)));
        for (Path file : files) {
            try {
                // A sink may have replaced the file since the manifest was read.
                if (problemOf(file, entries).isEmpty()) {
                    sound.add(file);
                } else {
                    problemOf(file, Manifest.read(folder)).ifPresentOrElse(problems, () -> sound.add(file));
                }
            } catch (IOException e) {
                problems.accept(BadInputException.cannot("read", file, e).getMessage());
            }
        }
    }

    private static Optional<String> problemOf(Path file, Manifest.Entries entries) throws IOException {
        if (!Files.exists(file)) {
            return Optional.of(file + " is missing, though " + Manifest.NAME + " lists it.");
        }
        String name = String.valueOf(file.getFileName());
        String sum = Manifest.sha256(file);
        if (sum.equals(entries.sums().get(name)) || sum.equals(entries.pending().get(name))) {
            return Optional.empty();
        }
        return Optional.of(file
                + (entries.sums().containsKey(name)
                        ? " has changed: its SHA-256 is not the one in " + Manifest.NAME + "."
                        : " is not listed in " + Manifest.NAME + "."));
    }
}
