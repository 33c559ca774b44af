package org.photic.app.deployment;

import static java.util.stream.Collectors.joining;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.photic.agent.Deployed;
import org.photic.agent.FileSearch;
import org.photic.agent.InstrumentSpec;
import org.photic.agent.Platform;
import org.photic.agent.Report;
import org.photic.instruments.Families;
import org.photic.instruments.family.Family;
import org.photic.instruments.settings.Given;
import org.photic.instruments.text.Spelling;
import org.photic.instruments.text.Text;
import org.photic.instruments.text.Timestamps;
import org.photic.model.BadInputException;

/** Reads a deployment file's platforms and instruments, and checks all the files that they name. */
final class PlatformKeys {
    private final Path folder;
    private final Report report;

    /** {@code folder} is that to which paths are relative. */
    PlatformKeys(Path folder, Report report) {
        this.folder = folder;
        this.report = report;
    }

    /** The platforms of these ids, or all if there is none. */
    List<Platform> read(Yaml list, Set<String> ids) {
        Ids taken = new Ids();
        return chosen(list, ids).stream().map(item -> platform(item, taken)).toList();
    }

    private static List<Yaml> chosen(Yaml list, Set<String> ids) {
        List<Yaml> all = list.items();
        for (String id : ids) {
            List<String> known = all.stream().map(Ids::of).toList();
            if (!known.contains(id)) {
                throw new BadInputException(list.place() + ": there is no platform " + Text.quote(id) + ". "
                        + Spelling.suggestion(id, known));
            }
        }
        return all.stream()
                .filter(item -> ids.isEmpty() || ids.contains(Ids.of(item)))
                .toList();
    }

    private Platform platform(Yaml map, Ids taken) {
        Yaml.Fields fields = map.fields("id", "latitude", "longitude", "attributes", "instruments");
        String id = taken.claim(fields.required("id"));

        double latitude = fields.number("latitude", Double.NaN, -90, 90);
        double longitude = fields.number("longitude", Double.NaN, -180, 360);
        Ids ids = new Ids();
        List<Deployed> instruments = new ArrayList<>();
        for (Yaml item : fields.required("instruments").items()) {
            InstrumentSpec spec = instrument(item, ids);
            Deployed deployed = configure(spec, item.place(), latitude, longitude);
            deployed.settings().refuseUnknownKeys();
            instruments.add(deployed);
        }
        return new Platform(id, instruments, report);
    }

    /** A complaint that names no place of its own gets that of the instrument. */
    private Deployed configure(InstrumentSpec spec, String place, double latitude, double longitude) {
        try {
            return Deployed.of(spec, latitude, longitude, report);
        } catch (BadInputException e) {
            String message = e.getMessage();
            throw message.matches("(?s)[^:]*, line \\d+: .*") ? e : new BadInputException(place + ": " + message, e);
        }
    }

    private InstrumentSpec instrument(Yaml map, Ids taken) {
        Yaml.Fields fields =
                map.fields("id", "type", "source", "calibration", "water", "processing", "alarms", "attributes");
        String id = taken.claim(fields.required("id"));

        Yaml type = fields.required("type");
        Family family = Families.named(type.text())
                .orElseThrow(() -> new BadInputException(type.place() + ": there is no type " + Text.quote(type.text())
                        + ". " + Spelling.suggestion(type.text(), Families.types())));
        Map<String, Given> settings = new LinkedHashMap<>();
        fields.optional("water").ifPresent(water -> flatten("water.", water, settings));
        fields.optional("processing").ifPresent(processing -> flatten("", processing, settings));
        List<InstrumentSpec.CalibrationSpec> calibrations = new ArrayList<>();
        fields.optional("calibration")
                .ifPresent(list -> list.items().forEach(item -> calibrations.addAll(calibration(item))));
        List<Path> files = new ArrayList<>();
        Yaml.Fields source = SourceKeys.fields(fields.required("source"));
        source.optional("files").ifPresent(list -> list.items().forEach(pattern -> files.addAll(matching(pattern))));
        return new InstrumentSpec(
                id, family, files, calibrations, settings, folder, SourceKeys.live(source, fields, family, folder));
    }

    private List<InstrumentSpec.CalibrationSpec> calibration(Yaml item) {
        Optional<Yaml.Fields> dated = item.isMap() ? Optional.of(item.fields("file", "from")) : Optional.empty();
        Yaml name = dated.map(fields -> fields.required("file")).orElse(item);
        Long from = dated.flatMap(fields -> fields.optional("from"))
                .map(date -> Timestamps.tryParse(date.text(), Timestamps.DateOrder.UNKNOWN)
                        .orElseThrow(() -> date.refusal(Timestamps.objectionTo(date.text()))))
                .orElse(null);
        Path path = FileSearch.resolve(folder, name.text());
        return (Files.isDirectory(path) ? List.of(path) : matching(name))
                .stream()
                        .map(file -> new InstrumentSpec.CalibrationSpec(file, from))
                        .toList();
    }

    private List<Path> matching(Yaml pattern) {
        List<Path> files = FileSearch.matching(folder, pattern.text());
        if (files.isEmpty()) {
            throw new BadInputException(pattern.place() + ": no file matches " + pattern.text()
                    + ". Paths are relative to " + folder.toAbsolutePath().normalize() + ".");
        }
        return files;
    }

    /** Nested maps become dotted keys, lists of maps are numbered from 1, and other lists become one text. */
    private static void flatten(String prefix, Yaml map, Map<String, Given> settings) {
        map.entries().forEach((key, value) -> {
            List<Yaml> items = value.items();
            if (value.isMap()) {
                flatten(prefix + key + ".", value, settings);
            } else if (items.get(0).isMap()) {
                for (int i = 0; i < items.size(); i++) {
                    flatten(prefix + key + "." + (i + 1) + ".", items.get(i), settings);
                }
            } else {
                String text =
                        value.isList() ? items.stream().map(Yaml::text).collect(joining(", ", "[", "]")) : value.text();
                if (settings.put(prefix + key, new Given(text, value.place())) != null) {
                    throw value.problem("is given twice");
                }
            }
        });
    }
}
