package org.photic.app.embedded;

import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.apache.avro.Schema;
import org.photic.app.embedded.Change.Config;
import org.photic.app.embedded.Change.Version;

/** The registry's contents and rules. A change takes effect only after the store has it. Thread-safe. */
final class Subjects {
    /** Stands for all subjects that have no level of their own. */
    static final String GLOBAL = "";

    private final Consumer<Change> store;
    private final SortedMap<String, NavigableMap<Integer, Version>> subjects = new TreeMap<>();
    private final Map<Integer, Schema> schemas = new HashMap<>();
    /** By the schema's text, because Avro's own equality overlooks docs and aliases. */
    private final Map<String, Integer> ids = new HashMap<>();

    private final Map<String, Compatibility> levels = new HashMap<>();
    private int lastId;

    Subjects(List<Change> history, Consumer<Change> store) {
        this.store = store;
        history.forEach(this::apply);
    }

    synchronized List<String> names() {
        return List.copyOf(subjects.keySet());
    }

    /** The oldest first; empty for an unknown subject. */
    synchronized List<Version> versions(String subject) {
        return List.copyOf(
                subjects.getOrDefault(subject, Collections.emptyNavigableMap()).values());
    }

    synchronized Optional<Schema> schema(int id) {
        return Optional.ofNullable(schemas.get(id));
    }

    synchronized Optional<Version> find(String subject, Schema schema) {
        Integer id = ids.get(schema.toString());
        return versions(subject).stream()
                .filter(version -> id != null && version.id() == id)
                .findFirst();
    }

    /** Adds a schema to a subject, unless it is there. One schema has one id under all subjects. */
    synchronized Version register(String subject, Schema schema) {
        return find(subject, schema).orElseGet(() -> add(subject, schema));
    }

    /** Why the subject's level does not let a schema follow these versions; empty if it does. */
    synchronized List<String> objections(String subject, Schema schema, List<Version> earlier) {
        return levelInForce(subject)
                .objections(schema, earlier.stream().map(Version::schema).toList());
    }

    synchronized Optional<Compatibility> ownLevel(String subject) {
        return Optional.ofNullable(levels.get(subject));
    }

    synchronized Compatibility levelInForce(String subject) {
        return ownLevel(subject).or(() -> ownLevel(GLOBAL)).orElse(Compatibility.BACKWARD);
    }

    synchronized void setLevel(String subject, Compatibility level) {
        commit(new Config(subject, level));
    }

    private Version add(String subject, Schema schema) {
        List<Version> earlier = versions(subject);
        List<String> objections = objections(subject, schema, earlier);
        if (!objections.isEmpty()) {
            throw new RegistryError(
                    RegistryError.INCOMPATIBLE,
                    "The schema is not " + levelInForce(subject) + " compatible with " + subject + ": "
                            + String.join("; ", objections));
        }
        Integer known = ids.get(schema.toString());
        // A new id is spent even if the store fails, since a write that timed out may yet have landed.
        Version version = new Version(subject, earlier.size() + 1, known != null ? known : ++lastId, schema);
        commit(version);
        return version;
    }

    private void commit(Change change) {
        store.accept(change);
        apply(change);
    }

    private void apply(Change change) {
        if (change instanceof Version version) {
            subjects.computeIfAbsent(version.subject(), subject -> new TreeMap<>())
                    .put(version.version(), version);
            schemas.put(version.id(), version.schema());
            ids.put(version.schema().toString(), version.id());
            lastId = Math.max(lastId, version.id());
        } else if (change instanceof Config config) {
            levels.put(config.subject(), config.level());
        }
    }
}
