package org.photic.app.deployment;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.photic.instruments.settings.Settings;
import org.photic.instruments.text.Decimals;
import org.photic.instruments.text.Spelling;
import org.photic.instruments.text.Text;
import org.photic.model.BadInputException;
import org.snakeyaml.engine.v2.api.LoadSettings;
import org.snakeyaml.engine.v2.api.lowlevel.Compose;
import org.snakeyaml.engine.v2.exceptions.Mark;
import org.snakeyaml.engine.v2.exceptions.MarkedYamlEngineException;
import org.snakeyaml.engine.v2.exceptions.YamlEngineException;
import org.snakeyaml.engine.v2.nodes.MappingNode;
import org.snakeyaml.engine.v2.nodes.Node;
import org.snakeyaml.engine.v2.nodes.NodeTuple;
import org.snakeyaml.engine.v2.nodes.ScalarNode;
import org.snakeyaml.engine.v2.nodes.SequenceNode;
import org.snakeyaml.engine.v2.nodes.Tag;

/** A value in a YAML file that knows its place, so that every complaint about it can name the line. Scalars stay text. */
final class Yaml {
    private static final int MAX_BYTES = 4_000_000;
    private static final int MAX_DEPTH = 12;
    private static final int MAX_VALUES = 1_000_000;
    private static final Pattern VARIABLE = Pattern.compile("\\$\\{([A-Za-z_]\\w*)}");
    /** Stands for {@code ${NAME}} while the file is parsed, since YAML gives braces a meaning of its own. */
    private static final Pattern HIDDEN_VARIABLE = Pattern.compile("\uE000(\\w+)\uE001");

    private final Document document;
    private final Node node;
    private final String name;
    private final int depth;

    // Kept, so that a value counts once against the limit however often it is looked at.
    private @Nullable List<Yaml> items;
    private @Nullable Map<String, Yaml> entries;

    private record Document(Path file, Map<String, String> environment, AtomicInteger values) {}

    private Yaml(Document document, Node node, String name, int depth) {
        this.document = document;
        this.node = node;
        this.name = name;
        this.depth = depth;
    }

    static Yaml read(Path file, Map<String, String> environment) {
        byte[] bytes;
        try (InputStream stream = Files.newInputStream(file)) {
            bytes = stream.readNBytes(MAX_BYTES + 1);
        } catch (IOException e) {
            throw BadInputException.cannot("read", file, e);
        }
        if (bytes.length > MAX_BYTES) {
            throw new BadInputException(file + " is over 4 MB, which is too large for a deployment file.");
        }
        String text =
                VARIABLE.matcher(Text.of(bytes).replaceAll("(?m)[ \\t]+$", "")).replaceAll("\uE000$1\uE001");
        LoadSettings settings = LoadSettings.builder()
                .setCodePointLimit(MAX_BYTES)
                .setMaxAliasesForCollections(MAX_VALUES)
                .build();
        try {
            Node root = new Compose(settings)
                    .composeString(text)
                    .orElseThrow(() -> new BadInputException(file + " is empty."));
            return new Yaml(new Document(file, environment, new AtomicInteger()), root, "the file", 0);
        } catch (MarkedYamlEngineException e) {
            // Its full message quotes the line, which may hold a secret.
            throw new BadInputException(
                    place(file, e.getProblemMark()) + ": this is not valid YAML: " + e.getProblem() + ".", e);
        } catch (YamlEngineException | StackOverflowError e) {
            throw new BadInputException(file + " is not valid YAML text.", e);
        }
    }

    private static String place(Path file, Optional<Mark> mark) {
        return file + mark.map(at -> ", line " + (at.getLine() + 1)).orElse("");
    }

    String place() {
        return place(document.file(), node.getStartMark());
    }

    /** {@code cause} is like "must be a list". */
    BadInputException problem(String cause) {
        return new BadInputException(place() + ": " + name + " " + cause + ".");
    }

    /** The same with the value quoted, so it is not for one that may be a secret. */
    BadInputException refusal(String rule) {
        return problem("is " + Text.quote(text()) + ", but " + rule);
    }

    boolean isMap() {
        return node instanceof MappingNode;
    }

    boolean isList() {
        return node instanceof SequenceNode;
    }

    String text() {
        if (!(node instanceof ScalarNode scalar)) {
            throw problem("must be a single value");
        }
        if (!scalar.getTag().getValue().startsWith(Tag.PREFIX)) {
            throw problem("starts with !, which YAML takes for a tag. Put it in quotes");
        }
        if (scalar.getValue().isBlank() && scalar.isPlain()) {
            throw problem("has no value");
        }
        return HIDDEN_VARIABLE.matcher(scalar.getValue()).replaceAll(variable -> {
            String value = document.environment().get(variable.group(1));
            if (value == null) {
                throw problem("uses the environment variable " + variable.group(1) + ", which is not set");
            }
            return Matcher.quoteReplacement(value);
        });
    }

    double number(double min, double max) {
        Decimals.ambiguityOf(text()).ifPresent(doubt -> {
            throw refusal(doubt);
        });
        double value = Decimals.parse(text());
        if (!(value >= min && value <= max)) {
            throw refusal("must be a number from " + Decimals.format(min) + " to " + Decimals.format(max));
        }
        return value;
    }

    int whole(int min, int max) {
        double value = number(min, max);
        if (value != Math.rint(value)) {
            throw problem("must be a whole number");
        }
        return (int) value;
    }

    /** A size that is given in MB, in bytes. */
    long bytes(double min, double max) {
        return Math.round(1e6 * number(min, max));
    }

    boolean isOn() {
        return Settings.toSwitch(text()).orElseThrow(() -> problem("must be true or false"));
    }

    /** One of an enum's constants, in any case. */
    <E extends Enum<E>> E choice(Class<E> type) {
        List<E> choices = List.of(type.getEnumConstants());
        return choices.stream()
                .filter(choice -> choice.name().equalsIgnoreCase(text().strip()))
                .findFirst()
                .orElseThrow(() -> refusal("must be one of "
                        + choices.stream()
                                .map(Enum::name)
                                .collect(joining(", "))
                                .toLowerCase(Locale.ROOT)));
    }

    /** The items of a list, which is not empty. Anything else counts as a list of one. */
    List<Yaml> items() {
        if (!(node instanceof SequenceNode list)) {
            return List.of(this);
        }
        if (list.getValue().isEmpty()) {
            throw problem("is an empty list");
        }
        if (items == null) {
            items = list.getValue().stream().map(item -> child(item, name)).toList();
        }
        return items;
    }

    /** The items of the list under a key of this map; none if the key is absent. */
    List<Yaml> itemsOf(String key) {
        return Optional.ofNullable(entries().get(key)).map(Yaml::items).orElse(List.of());
    }

    /** The entries of a map. A key with nothing after it counts as an empty map. */
    Map<String, Yaml> entries() {
        if (entries == null) {
            Map<String, Yaml> found = new LinkedHashMap<>();
            for (NodeTuple entry : tuples()) {
                String key = key(entry, "a key").text();
                if (found.put(key, child(entry.getValueNode(), key)) != null) {
                    throw key(entry, key).problem("is given twice");
                }
            }
            entries = found;
        }
        return entries;
    }

    /** The entries of a map that may have only these keys. */
    Fields fields(String... known) {
        for (NodeTuple entry : tuples()) {
            Yaml key = key(entry, "a key");
            if (!List.of(known).contains(key.text())) {
                throw new BadInputException(key.place() + ": there is no key " + Text.quote(key.text()) + " here. "
                        + Spelling.suggestion(key.text(), List.of(known)));
            }
        }
        return new Fields(this, entries());
    }

    private List<NodeTuple> tuples() {
        if (node instanceof MappingNode map) {
            return map.getValue();
        }
        if (node instanceof ScalarNode scalar && scalar.getValue().isEmpty()) {
            return List.of();
        }
        throw problem("must be a map of keys and values");
    }

    private Yaml key(NodeTuple entry, String called) {
        return new Yaml(document, entry.getKeyNode(), called, depth);
    }

    private Yaml child(Node value, String called) {
        Yaml child = new Yaml(document, value, called, depth + 1);
        if (child.depth > MAX_DEPTH || document.values().incrementAndGet() > MAX_VALUES) {
            throw child.problem("is nested too deeply, or repeats itself without end");
        }
        return child;
    }

    /** The checked entries of a map. */
    record Fields(Yaml map, Map<String, Yaml> entries) {
        Optional<Yaml> optional(String key) {
            return Optional.ofNullable(entries.get(key));
        }

        /** The checked entries of a map that may be absent. */
        Fields section(String key, String... known) {
            return optional(key).map(value -> value.fields(known)).orElse(new Fields(map, Map.of()));
        }

        double number(String key, double fallback, double min, double max) {
            return optional(key).map(value -> value.number(min, max)).orElse(fallback);
        }

        int whole(String key, int fallback, int min, int max) {
            return optional(key).map(value -> value.whole(min, max)).orElse(fallback);
        }

        /** A duration that is given in seconds, in ms. */
        long millis(String key, double fallback, double min, double max) {
            return Math.round(1000 * number(key, fallback, min, max));
        }

        <E extends Enum<E>> E choice(String key, E fallback) {
            return optional(key)
                    .map(value -> value.choice(fallback.getDeclaringClass()))
                    .orElse(fallback);
        }

        Yaml required(String key) {
            return optional(key).orElseThrow(() -> map.problem("needs the key '" + key + "'"));
        }
    }
}
