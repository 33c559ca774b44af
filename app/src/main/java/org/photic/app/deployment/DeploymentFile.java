package org.photic.app.deployment;

import static java.util.stream.Collectors.joining;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.photic.agent.CalibrationFiles;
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
import org.photic.schemas.TopicSettings;

/** Reads a deployment file, and checks all that it names. Paths in it are relative to it. */
public final class DeploymentFile {
    private final Path folder;
    private final Report report;

    private DeploymentFile(Path file, Report report) {
        folder = Objects.requireNonNullElse(file.getParent(), Path.of(""));
        this.report = report;
        warnOfACodePage(file, report);
    }

    public static boolean hasItsExtension(Path file) {
        return file.toString().toLowerCase(Locale.ROOT).matches(".*\\.ya?ml");
    }

    public static Deployment read(Path file, Map<String, String> environment, Report report) {
        return read(file, Set.of(), environment, report);
    }

    /** Only some platforms, unless none is named. The files of the others need not be there. */
    public static Deployment read(Path file, Set<String> platforms, Map<String, String> environment, Report report) {
        Yaml.Fields top = top(file, environment);
        Optional<Deployment.Kafka> kafka = kafka(top);

        DeploymentFile reader = new DeploymentFile(file, report);
        Set<String> ids = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
        return new Deployment(
                chosen(top.required("platforms"), platforms).stream()
                        .map(item -> reader.platform(item, ids))
                        .toList(),
                kafka,
                Operations.of(top).archive());
    }

    /** The cluster alone, for a command that needs none of the instruments' files. */
    public static Optional<Deployment.Kafka> readKafka(Path file, Map<String, String> environment) {
        return kafka(top(file, environment));
    }

    static Yaml.Fields top(Path file, Map<String, String> environment) {
        return Yaml.read(file, environment)
                .fields("kafka", "topics", "spool", "archive", "console", "registry", "attributes", "platforms");
    }

    static Yaml.Fields archive(Yaml.Fields top) {
        return top.section("archive", "levels", "formats", "compress", "period", "max_file_mb", "flush");
    }

    static String idOf(Yaml item) {
        return Optional.ofNullable(item.entries().get("id")).map(Yaml::text).orElse("");
    }

    private static List<Yaml> chosen(Yaml list, Set<String> ids) {

        List<Yaml> all = list.items();
        for (String id : ids) {
            List<String> known = all.stream().map(DeploymentFile::idOf).toList();
            if (!known.contains(id)) {
                throw new BadInputException(list.place() + ": there is no platform " + Text.quote(id) + ". "
                        + Spelling.suggestion(id, known));
            }
        }
        return all.stream()
                .filter(item -> ids.isEmpty() || ids.contains(idOf(item)))
                .toList();
    }

    private static Optional<Deployment.Kafka> kafka(Yaml.Fields top) {
        return top.optional("kafka").map(map -> kafka(map, Operations.topics(top)));
    }

    private static Deployment.Kafka kafka(Yaml map, TopicSettings topics) {
        Yaml.Fields fields = map.fields("bootstrap", "registry", "registry_user", "registry_password", "properties");
        Map<String, String> properties = new LinkedHashMap<>();
        fields.optional("properties")
                .ifPresent(given -> given.entries().forEach((key, value) -> properties.put(key, value.text())));
        Yaml registry = fields.required("registry");
        if (!registry.text().matches("https?://\\S+")) {
            throw registry.problem("must be an address like http://host:8081");
        }
        String bootstrap =
                fields.required("bootstrap").items().stream().map(Yaml::text).collect(joining(","));
        Optional<Map.Entry<String, String>> login = fields.optional("registry_user")
                .or(() -> fields.optional("registry_password"))
                .map(either -> Map.entry(
                        fields.required("registry_user").text(),
                        fields.required("registry_password").text()));
        return new Deployment.Kafka(bootstrap, registry.text(), login, properties, topics);
    }

    private Platform platform(Yaml map, Set<String> takenIds) {
        Yaml.Fields fields = map.fields("id", "latitude", "longitude", "attributes", "instruments");
        String id = id(fields, takenIds);

        double latitude =
                fields.optional("latitude").map(value -> value.number(-90, 90)).orElse(Double.NaN);
        double longitude = fields.optional("longitude")
                .map(value -> value.number(-180, 360))
                .orElse(Double.NaN);
        Set<String> ids = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
        List<Deployed> instruments = new ArrayList<>();
        for (Yaml item : fields.required("instruments").items()) {
            InstrumentSpec spec = instrument(item, ids);
            Deployed deployed = configure(spec, item.place(), latitude, longitude);
            deployed.settings().refuseUnknownKeys();
            instruments.add(deployed);
        }
        return new Platform(id, instruments, report);
    }

    /** Numbers and keys read the same in any code page, but names and attributes do not. */
    private static void warnOfACodePage(Path file, Report report) {
        if (CalibrationFiles.readIfSmall(file)
                .filter(text -> Text.isInACodePage(text.bytes()))
                .isPresent()) {
            report.warning(file
                    + " is not UTF-8, and is read as Windows-1252. If it is in another code page, save it as UTF-8.");
        }
    }

    /** A complaint that names no place of its own gets that of the instrument. */
    private Deployed configure(InstrumentSpec spec, String place, double latitude, double longitude) {
        try {
            return Deployed.of(spec, latitude, longitude, report);
        } catch (BadInputException e) {
            String message = String.valueOf(e.getMessage());
            throw message.matches("(?s)[^:]*, line \\d+: .*") ? e : new BadInputException(place + ": " + message, e);
        }
    }

    private InstrumentSpec instrument(Yaml map, Set<String> takenIds) {
        Yaml.Fields fields =
                map.fields("id", "type", "source", "calibration", "water", "processing", "alarms", "attributes");
        String id = id(fields, takenIds);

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
        Yaml.Fields source = Sources.fields(fields.required("source"));
        source.optional("files").ifPresent(list -> list.items().forEach(pattern -> files.addAll(matching(pattern))));
        return new InstrumentSpec(
                id, family, files, calibrations, settings, folder, Sources.live(source, fields, family, folder));
    }

    private static String id(Yaml.Fields fields, Set<String> taken) {
        Yaml id = fields.required("id");
        if (!Ids.isValid(id.text())) {
            throw id.problem("is " + Text.quote(id.text()) + ", but " + Ids.RULE);
        }
        if (!taken.add(id.text())) {
            throw id.problem(Text.quote(id.text()) + " is used twice");
        }
        return id.text();
    }

    private List<InstrumentSpec.CalibrationSpec> calibration(Yaml item) {
        Optional<Yaml.Fields> dated = item.isMap() ? Optional.of(item.fields("file", "from")) : Optional.empty();
        Yaml name = dated.map(fields -> fields.required("file")).orElse(item);
        Long from = dated.flatMap(fields -> fields.optional("from"))
                .map(date -> Timestamps.tryParse(date.text(), Timestamps.DateOrder.UNKNOWN)
                        .orElseThrow(() -> date.problem(
                                "is " + Text.quote(date.text()) + ", but " + Timestamps.objectionTo(date.text()))))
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
