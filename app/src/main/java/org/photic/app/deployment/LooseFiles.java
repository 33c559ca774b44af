package org.photic.app.deployment;

import static java.util.Objects.requireNonNull;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.photic.agent.CalibrationFiles;
import org.photic.agent.Deployed;
import org.photic.agent.FileSearch;
import org.photic.agent.InstrumentSpec;
import org.photic.agent.Platform;
import org.photic.agent.Report;
import org.photic.instruments.Families;
import org.photic.instruments.family.Family;
import org.photic.instruments.family.Source;
import org.photic.instruments.settings.Given;
import org.photic.instruments.settings.Settings;
import org.photic.instruments.text.Text;
import org.photic.model.BadInputException;
import org.photic.sinks.ArchiveSettings;

/**
 * A platform made of files named on the command line, whose instruments are told from their bytes.
 *
 * @param raw files, and folders of them
 * @param settings each goes to every instrument that knows it, or with an instrument's id and a dot before it, to that one
 * @param latitude degrees north, or NaN
 * @param longitude degrees east, or NaN
 */
public record LooseFiles(
        String platform,
        List<Path> raw,
        List<Path> calibrations,
        List<Path> ctd,
        Map<String, String> settings,
        double latitude,
        double longitude) {
    private static final String CTD = "ctd";
    private static final String PLACE = "--set";

    private record Unit(Family family, String serial) {}

    public Deployment deploy(Report report) {
        if (!Ids.isValid(platform)) {
            throw new BadInputException("--platform is " + Text.quote(platform) + ", but " + Ids.RULE + ".");
        }
        Map<Path, Optional<Family>> calibrated = new LinkedHashMap<>();
        for (Path path : calibrations) {
            for (Path file : Files.isDirectory(path) ? List.<Path>of() : expand(path)) {
                calibrated.put(file, Families.ofCalibration(CalibrationFiles.read(file)));
            }
        }
        Map<Unit, List<Path>> units = sort(
                calibrated.values().stream()
                        .flatMap(Optional::stream)
                        .distinct()
                        .toList(),
                report);
        addRiders(units);
        Map<String, Unit> byId = new TreeMap<>();
        for (Unit unit : units.keySet()) {
            byId.put(
                    unit.family().type().replace("-", "")
                            + (isAloneOfItsFamily(unit, units.keySet()) ? "" : unit.serial()),
                    unit);
        }
        List<Deployed> instruments = new ArrayList<>();
        byId.forEach((id, unit) -> {
            InstrumentSpec spec = new InstrumentSpec(
                    id,
                    unit.family(),
                    requireNonNull(units.get(unit)),
                    calibrationsOf(unit.family(), calibrated, byId.values()),
                    settingsOf(id, byId),
                    Path.of(""));
            instruments.add(Deployed.of(spec, latitude, longitude, report));
        });
        refuseUnknownKeys(instruments);
        return new Deployment(
                List.of(new Platform(platform, instruments, report)), Optional.empty(), ArchiveSettings.USUAL);
    }

    /** A named file that looks like nothing is given to the family of the calibration, whose framer will say what is wrong. */
    private Map<Unit, List<Path>> sort(List<Family> calibrated, Report report) {
        Map<Unit, List<Path>> units = new LinkedHashMap<>();
        List<Path> unknown = new ArrayList<>();
        Set<Path> ctdFiles = ctd.stream()
                .flatMap(path -> expand(path).stream())
                .collect(Collectors.toCollection(LinkedHashSet::new));
        for (Path path : raw) {
            for (Path file : expand(path)) {
                Source source = Source.of(file);
                Optional<Family> family = Families.ofRaw(source);
                if (family.isPresent()) {
                    units.computeIfAbsent(new Unit(family.get(), family.get().unit(source)), unit -> new ArrayList<>())
                            .add(file);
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
            Family family = Stream.concat(
                            calibrated.stream(), units.keySet().stream().map(Unit::family))
                    .findFirst()
                    .orElseThrow(() -> unrecognised(unknown.get(0)));
            units.computeIfAbsent(new Unit(family, ""), unit -> new ArrayList<>())
                    .addAll(unknown);
        }
        if (units.isEmpty()) {
            throw new BadInputException(raw.get(0) + " holds no raw file of an instrument that Photic knows: "
                    + String.join(", ", Families.types()) + ".");
        }
        if (!ctdFiles.isEmpty()) {
            units.computeIfAbsent(new Unit(Families.named(CTD).orElseThrow(), ""), unit -> new ArrayList<>())
                    .addAll(ctdFiles);
        }
        return mergeUnnumbered(units);
    }

    /** A family that has a calibration but no file of its own gets the others' files in which it finds its readings. */
    private void addRiders(Map<Unit, List<Path>> units) {
        List<Path> files =
                units.values().stream().flatMap(List::stream).distinct().toList();
        for (Family family : Families.all()) {
            if (units.keySet().stream().noneMatch(unit -> unit.family() == family)) {
                List<Path> carriers = files.stream()
                        .filter(file -> family.ridesIn(Source.of(file)))
                        .toList();
                if (!carriers.isEmpty() && hasCalibration(family)) {
                    units.put(new Unit(family, ""), carriers);
                }
            }
        }
    }

    private boolean hasCalibration(Family family) {
        return (calibrations.isEmpty() ? raw.stream().filter(Files::isDirectory) : calibrations.stream())
                .flatMap(path -> FileSearch.matching(Path.of(""), path.toString()).stream())
                .flatMap(file -> CalibrationFiles.readIfSmall(file).stream())
                .anyMatch(family::recognisesCalibration);
    }

    private static boolean isAloneOfItsFamily(Unit unit, Collection<Unit> all) {
        return all.stream().noneMatch(other -> other.family() == unit.family() && !other.equals(unit));
    }

    /** Files that show no serial join those of their family that do. */
    private static Map<Unit, List<Path>> mergeUnnumbered(Map<Unit, List<Path>> units) {
        Map<Unit, List<Path>> merged = new LinkedHashMap<>();
        units.forEach((unit, files) -> {
            Unit home = !unit.serial().isEmpty()
                    ? unit
                    : units.keySet().stream()
                            .filter(other -> other.family() == unit.family())
                            .max(Comparator.comparing(Unit::serial))
                            .orElse(unit);
            merged.computeIfAbsent(home, unused -> new ArrayList<>()).addAll(files);
        });
        return merged;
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

    private static List<Path> expand(Path path) {
        List<Path> files = FileSearch.matching(Path.of(""), path.toString());
        if (files.isEmpty()) {
            throw new BadInputException(
                    Files.isDirectory(path)
                            ? path + " holds no files."
                            : "Cannot read " + path + ": there is no such file or folder.");
        }
        return files;
    }

    /** A family gets every folder, its own files, and any file that no instrument at hand would take: it will say why not. */
    private List<InstrumentSpec.CalibrationSpec> calibrationsOf(
            Family family, Map<Path, Optional<Family>> files, Collection<Unit> units) {
        List<Path> paths =
                new ArrayList<>(calibrations.stream().filter(Files::isDirectory).toList());
        files.forEach((file, owner) -> {
            boolean claimed = units.stream().anyMatch(unit -> owner.equals(Optional.of(unit.family())));
            if (claimed ? owner.equals(Optional.of(family)) : !family.type().equals(CTD)) {
                paths.add(file);
            }
        });
        if (calibrations.isEmpty()) {
            raw.stream().filter(Files::isDirectory).forEach(paths::add);
        }
        return paths.stream()
                .map(path -> new InstrumentSpec.CalibrationSpec(path, null))
                .toList();
    }

    private Map<String, Given> settingsOf(String id, Map<String, Unit> units) {
        Map<String, Given> given = new LinkedHashMap<>();
        units.forEach((partner, unit) -> unit.family()
                .partnerSetting()
                .filter(key -> isAloneOfItsFamily(unit, units.values()))
                .ifPresent(key -> given.put(key, new Given(partner, "the files given"))));
        settings.forEach((key, value) -> given.put(key, new Given(value, PLACE)));
        settings.forEach((key, value) -> {
            if (key.startsWith(id + ".")) {
                given.put(key.substring(id.length() + 1), new Given(value, PLACE));
            }
        });
        return given;
    }

    private void refuseUnknownKeys(List<Deployed> instruments) {
        Set<String> known = new TreeSet<>();
        for (Deployed instrument : instruments) {
            for (String key : instrument.settings().knownKeys()) {
                known.addAll(List.of(key, instrument.id() + "." + key));
            }
        }
        for (String key : settings.keySet()) {
            if (!known.contains(key)) {
                throw Settings.unknownKey(PLACE, key, known);
            }
        }
    }
}
