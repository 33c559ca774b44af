package org.photic.app.deployment;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.photic.agent.CalibrationFiles;
import org.photic.agent.Deployed;
import org.photic.agent.FileSearch;
import org.photic.agent.InstrumentSpec;
import org.photic.agent.Platform;
import org.photic.agent.Report;
import org.photic.app.deployment.Sorting.Unit;
import org.photic.instruments.Families;
import org.photic.instruments.family.Family;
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

    private static final String PLACE = "--set";

    public Deployment deploy(Report report) {
        if (!Ids.isValid(platform)) {
            throw new BadInputException("--platform is " + Text.quote(platform) + ", but " + Ids.RULE + ".");
        }
        Map<Path, Optional<Family>> named = namedCalibrations();
        Sorting sorting = new Sorting(
                raw, ctd, named.values().stream().flatMap(Optional::stream).findFirst(), report);
        sorting.addRiders(this::hasCalibration);
        List<Unit> units = sorting.units();
        List<Deployed> instruments = new ArrayList<>();
        for (Unit unit : units) {
            InstrumentSpec spec = InstrumentSpec.of(
                    unit.id(),
                    unit.family(),
                    unit.files(),
                    calibrationsOf(unit.family(), named, units),
                    settingsOf(unit.id(), units));
            instruments.add(Deployed.of(spec, latitude, longitude, report));
        }
        refuseUnknownKeys(instruments);
        return new Deployment(
                List.of(new Platform(platform, instruments, report)), Optional.empty(), ArchiveSettings.USUAL);
    }

    /** The calibrations that are given as files, not in folders, each with the family that knows it. */
    private Map<Path, Optional<Family>> namedCalibrations() {
        Map<Path, Optional<Family>> named = new LinkedHashMap<>();
        calibrations.stream()
                .filter(path -> !Files.isDirectory(path))
                .flatMap(path -> Sorting.expand(path).stream())
                .forEach(file -> named.put(file, Families.ofCalibration(CalibrationFiles.read(file))));
        return named;
    }

    /** Where no calibration is given, the folders of raw files are searched. */
    private List<Path> calibrationPaths() {
        return calibrations.isEmpty() ? raw.stream().filter(Files::isDirectory).toList() : calibrations;
    }

    private boolean hasCalibration(Family family) {
        return calibrationPaths().stream()
                .flatMap(path -> FileSearch.matching(Path.of(""), path.toString()).stream())
                .flatMap(file -> CalibrationFiles.readIfSmall(file).stream())
                .anyMatch(family::recognisesCalibration);
    }

    /** A family gets every folder, its own files, and any file that no instrument at hand would take: it will say why not. */
    private List<Path> calibrationsOf(Family family, Map<Path, Optional<Family>> named, List<Unit> units) {
        List<Path> paths = new ArrayList<>(
                calibrationPaths().stream().filter(Files::isDirectory).toList());
        named.forEach((file, owner) -> {
            boolean claimed = units.stream().anyMatch(unit -> owner.equals(Optional.of(unit.family())));
            if (claimed ? owner.equals(Optional.of(family)) : !family.type().equals(Sorting.CTD)) {
                paths.add(file);
            }
        });
        return paths;
    }

    private Map<String, Given> settingsOf(String id, List<Unit> units) {
        Map<String, Given> given = new LinkedHashMap<>();
        for (Unit partner : units) {
            partner.family()
                    .partnerSetting()
                    .filter(key -> partner.alone())
                    .ifPresent(key -> given.put(key, new Given(partner.id(), "the files given")));
        }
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
