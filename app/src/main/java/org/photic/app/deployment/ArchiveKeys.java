package org.photic.app.deployment;

import static java.util.stream.Collectors.joining;

import java.time.Duration;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.photic.instruments.text.Text;
import org.photic.model.BadInputException;
import org.photic.model.Level;
import org.photic.model.Series;
import org.photic.sinks.ArchiveSettings;
import org.photic.sinks.Cuts;

/** Gathers what a deployment file says of its archive: the map {@code archive}, and {@code attributes} at any depth. */
public final class ArchiveKeys {
    /** By the ids of the platform and instrument, as far as they are given. */
    private final Map<List<String>, Map<String, String>> attributes = new HashMap<>();

    /** The length of a file of a time series. */
    private enum Period {
        HOUR,
        DAY
    }

    private ArchiveKeys() {}

    /** Refuses a name that CF does not allow, or that Photic fills itself. */
    public static void checkAttribute(String place, String name) {
        if (!name.matches("[A-Za-z]\\w{0,199}")) {
            throw new BadInputException(place + ": " + Text.quote(name)
                    + " cannot name an attribute. Use letters, digits and _, with a letter first.");
        }
        if (ArchiveSettings.isReserved(name)) {
            throw new BadInputException(place + ": Photic writes the attribute " + name + " itself. Use another name.");
        }
    }

    /** It needs none of the instruments' files, which a sink's machine may not have. */
    static ArchiveSettings settings(Yaml.Fields top) {
        ArchiveKeys keys = new ArchiveKeys();
        keys.takeAttributes(top.map());
        for (Yaml platform : top.map().itemsOf("platforms")) {
            String id = Ids.of(platform);
            keys.takeAttributes(platform, id);
            platform.itemsOf("instruments").forEach(one -> keys.takeAttributes(one, id, Ids.of(one)));
        }
        Yaml.Fields archive = section(top);
        ArchiveSettings usual = ArchiveSettings.USUAL;
        return new ArchiveSettings(
                archive.optional("levels")
                        .map(list -> choices(list, Level.class))
                        .orElse(usual.levels()),
                archive.optional("formats")
                        .map(list -> choices(list, ArchiveSettings.Format.class))
                        .orElse(usual.formats()),
                archive.optional("compress").map(Yaml::isOn).orElse(usual.compress()),
                keys::attributesOf);
    }

    static Cuts cuts(Yaml.Fields top) {
        Yaml.Fields fields = section(top);
        boolean hourly = fields.choice("period", hasLinks(top) ? Period.HOUR : Period.DAY) == Period.HOUR;
        Cuts usual = hourly ? Cuts.HOURLY : Cuts.DAILY;
        return new Cuts(
                usual.period(),
                fields.optional("max_file_mb")
                        .map(value -> value.bytes(1, 2000))
                        .orElse(usual.maxBytes()),
                Duration.ofMillis(fields.millis("flush", (double) usual.flush().toSeconds(), 1, 86_400)));
    }

    private static Yaml.Fields section(Yaml.Fields top) {
        return top.section("archive", "levels", "formats", "compress", "period", "max_file_mb", "flush");
    }

    private static boolean hasLinks(Yaml.Fields top) {
        return top.map().itemsOf("platforms").stream()
                .flatMap(platform -> platform.itemsOf("instruments").stream())
                .flatMap(instrument -> instrument.itemsOf("source").stream())
                .anyMatch(source -> !source.entries().keySet().equals(Set.of("files")));
    }

    /** Takes the attributes of the whole file, of a platform, or of one of its instruments. */
    private void takeAttributes(Yaml owner, String... ids) {
        Map<String, String> own = new HashMap<>();
        Optional.ofNullable(owner.entries().get("attributes"))
                .map(Yaml::entries)
                .orElse(Map.of())
                .forEach((name, value) -> {
                    checkAttribute(value.place(), name);
                    own.put(name, value.items().stream().map(Yaml::text).collect(joining(", ")));
                });
        attributes.put(List.of(ids), own);
    }

    private Map<String, String> attributesOf(Series.Origin origin) {
        List<String> ids = List.of(origin.platform(), origin.instrument());
        Map<String, String> all = new HashMap<>();
        for (int depth = 0; depth <= ids.size(); depth++) {
            all.putAll(attributes.getOrDefault(ids.subList(0, depth), Map.of()));
        }
        return all;
    }

    private static <E extends Enum<E>> Set<E> choices(Yaml list, Class<E> type) {
        return EnumSet.copyOf(
                list.items().stream().map(item -> item.choice(type)).toList());
    }
}
