package org.photic.app.deployment;

import static java.util.Objects.requireNonNull;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.photic.agent.CalibrationFiles;
import org.photic.agent.FileSearch;
import org.photic.agent.Report;
import org.photic.instruments.Families;
import org.photic.instruments.family.Family;
import org.photic.instruments.family.Source;
import org.photic.model.BadInputException;

/** Sorts raw files by the instruments that wrote them, which are told from their bytes. */
final class Sorting {
    static final String CTD = "ctd";

    private final Map<Owner, List<Path>> files = new LinkedHashMap<>();

    /** An instrument that has been found. {@code alone} is whether it is the only one of its family. */
    record Unit(String id, Family family, boolean alone, List<Path> files) {}

    /** The serial is empty where the files show none. */
    private record Owner(Family family, String serial) {}

    /** A named file that looks like nothing is given to the {@code expected} family, whose framer will say what is wrong. */
    Sorting(List<Path> raw, List<Path> ctd, Optional<Family> expected, Report report) {
        List<Path> ctdFiles =
                ctd.stream().flatMap(path -> expand(path).stream()).distinct().toList();
        List<Path> unknown = new ArrayList<>();
        for (Path path : raw) {
            for (Path file : expand(path)) {
                Source source = Source.of(file);
                Optional<Family> family = Families.ofRaw(source);
                if (family.isPresent()) {
                    filesOf(family.get(), family.get().unit(source)).add(file);
                } else if (!Files.isDirectory(path) && !ctdFiles.contains(file)) {
                    unknown.add(file);
                } else if (!ctdFiles.contains(file) && !isSupporting(file)) {
                    report.warning(
                            file + (source.head().length == 0 ? " is empty" : " is of no instrument that Photic knows")
                                    + ", and is passed over.");
                }
            }
        }
        if (!unknown.isEmpty()) {
            Family family = expected.or(
                            () -> files.keySet().stream().map(Owner::family).findFirst())
                    .orElseThrow(() -> unrecognised(unknown.get(0)));
            filesOf(family, "").addAll(unknown);
        }
        if (files.isEmpty()) {
            throw new BadInputException(raw.get(0) + " holds no raw file of an instrument that Photic knows: "
                    + String.join(", ", Families.types()) + ".");
        }
        if (!ctdFiles.isEmpty()) {
            filesOf(Families.named(CTD).orElseThrow(), "").addAll(ctdFiles);
        }
        mergeUnnumbered();
    }

    /** The files of a path, a folder or a pattern, of which there is at least one. */
    static List<Path> expand(Path path) {
        List<Path> files = FileSearch.matching(Path.of(""), path.toString());
        if (files.isEmpty()) {
            throw new BadInputException(
                    Files.isDirectory(path)
                            ? path + " holds no files."
                            : "Cannot read " + path + ": there is no such file or folder.");
        }
        return files;
    }

    /** A family that has a calibration but no file of its own gets the others' files in which it finds its readings. */
    void addRiders(Predicate<Family> hasCalibration) {
        List<Path> all =
                files.values().stream().flatMap(List::stream).distinct().toList();
        for (Family family : Families.all()) {
            if (serialsOf(family).isEmpty()) {
                List<Path> carriers = all.stream()
                        .filter(file -> family.ridesIn(Source.of(file)))
                        .toList();
                if (!carriers.isEmpty() && hasCalibration.test(family)) {
                    filesOf(family, "").addAll(carriers);
                }
            }
        }
    }

    /** In order of id. An id has a serial only where its family has several. */
    List<Unit> units() {
        List<Unit> units = new ArrayList<>();
        files.forEach((owner, own) -> {
            boolean alone = serialsOf(owner.family()).size() == 1;
            String id = owner.family().type().replace("-", "") + (alone ? "" : owner.serial());
            units.add(new Unit(id, owner.family(), alone, own));
        });
        units.sort(Comparator.comparing(Unit::id));
        return units;
    }

    /** Files that show no serial join those of their family that do. */
    private void mergeUnnumbered() {
        for (Family family : Families.all()) {
            List<String> serials = serialsOf(family);
            if (serials.size() > 1 && serials.contains("")) {
                filesOf(family, Collections.max(serials)).addAll(requireNonNull(files.remove(new Owner(family, ""))));
            }
        }
    }

    private List<Path> filesOf(Family family, String serial) {
        return files.computeIfAbsent(new Owner(family, serial), unused -> new ArrayList<>());
    }

    private List<String> serialsOf(Family family) {
        return files.keySet().stream()
                .filter(owner -> owner.family() == family)
                .map(Owner::serial)
                .toList();
    }

    private static BadInputException unrecognised(Path file) {
        return new BadInputException(file
                + (file.toFile().length() == 0
                        ? " is empty."
                        : " is no raw file of an instrument that Photic knows: " + String.join(", ", Families.types())
                                + "."));
    }

    private static boolean isSupporting(Path file) {
        return DeploymentFile.hasItsExtension(file)
                || CalibrationFiles.readIfSmall(file)
                        .flatMap(Families::ofCalibration)
                        .isPresent();
    }
}
