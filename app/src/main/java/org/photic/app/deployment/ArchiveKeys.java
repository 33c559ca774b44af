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

    /** It needs none of the instruments' files, which a sink's machine may not have. */
    static ArchiveSettings settings(Yaml.Fields top) {
        ArchiveKeys keys = new ArchiveKeys();
        keys.takeAttributes(top.map());
        for (Yaml platform : top.map().itemsOf("platforms")) {
            String id = DeploymentFile.idOf(platform);
            keys.takeAttributes(platform, id);
            platform.itemsOf("instruments").forEach(one -> keys.takeAttributes(one, id, DeploymentFile.idOf(one)));
        }
        Yaml.Fields archive = DeploymentFile.archive(top);
        ArchiveSettings usual = ArchiveSettings.USUAL;
        return new ArchiveSettings(
                archive.optional("levels")
                        .map(list -> choices(list, Level.class))
                        .orElse(usual.levels()),
                archive.optional("formats")
                        .map(list -> choices(list, ArchiveSettings.Format.class))
                        .orElse(usual.formats()),
                archive.optional("compress").map(ArchiveKeys::isOn).orElse(usual.compress()),
                keys::attributesOf);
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
