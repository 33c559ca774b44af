package org.photic.app.deployment;

import static java.util.stream.Collectors.joining;

import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.photic.instruments.settings.Settings;
import org.photic.instruments.text.Text;
import org.photic.model.BadInputException;
import org.photic.model.Level;
import org.photic.model.Series;
import org.photic.sinks.ArchiveSettings;

/** Gathers what a deployment file says of its archive: the map {@code archive}, and {@code attributes} at any depth. */
public final class ArchiveKeys {
    /** By the ids of the platform and instrument, as far as they are given. */
    private final Map<List<String>, Map<String, String>> attributes = new HashMap<>();

    ArchiveKeys() {}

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

    /** Takes the attributes of the whole file, of a platform, or of one of its instruments. */
    void takeAttributes(Yaml.Fields owner, String... ids) {
        Map<String, String> own = new HashMap<>();
        owner.optional("attributes").map(Yaml::entries).orElse(Map.of()).forEach((name, value) -> {
            checkAttribute(value.place(), name);
            own.put(name, value.items().stream().map(Yaml::text).collect(joining(", ")));
        });
        attributes.put(List.of(ids), own);
    }

    ArchiveSettings settings(Yaml.Fields top) {
        Optional<Yaml.Fields> archive = top.optional("archive").map(map -> map.fields("levels", "formats", "compress"));
        ArchiveSettings usual = ArchiveSettings.USUAL;
        return new ArchiveSettings(
                archive.flatMap(fields -> fields.optional("levels"))
                        .map(list -> choices(list, Level.class))
                        .orElse(usual.levels()),
                archive.flatMap(fields -> fields.optional("formats"))
                        .map(list -> choices(list, ArchiveSettings.Format.class))
                        .orElse(usual.formats()),
                archive.flatMap(fields -> fields.optional("compress"))
                        .map(ArchiveKeys::isOn)
                        .orElse(usual.compress()),
                this::attributesOf);
    }

    private Map<String, String> attributesOf(Series.Origin origin) {
        List<String> ids = List.of(origin.platform(), origin.instrument());
        Map<String, String> all = new HashMap<>();
        for (int depth = 0; depth <= ids.size(); depth++) {
            all.putAll(attributes.getOrDefault(ids.subList(0, depth), Map.of()));
        }
        return all;
    }

    private static boolean isOn(Yaml value) {
        return Settings.toSwitch(value.text()).orElseThrow(() -> value.problem("must be true or false"));
    }

    private static <E extends Enum<E>> Set<E> choices(Yaml list, Class<E> type) {
        Set<E> all = EnumSet.allOf(type);
        Set<E> chosen = EnumSet.noneOf(type);
        for (Yaml item : list.items()) {
            chosen.add(all.stream()
                    .filter(choice -> choice.name().equalsIgnoreCase(item.text().strip()))
                    .findFirst()
                    .orElseThrow(() -> item.problem("has " + Text.quote(item.text()) + ", but takes only "
                            + all.stream().map(Enum::name).collect(joining(", ")))));
        }
        return chosen;
    }
}
