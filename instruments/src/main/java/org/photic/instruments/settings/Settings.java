package org.photic.instruments.settings;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import org.photic.instruments.text.Cells;
import org.photic.instruments.text.Decimals;
import org.photic.instruments.text.Spelling;
import org.photic.instruments.text.Text;
import org.photic.instruments.text.Timestamps;
import org.photic.model.Attachment;
import org.photic.model.BadInputException;
import org.photic.optics.qc.Span;

/**
 * One instrument's settings, as keys like {@code scatter} or {@code water.from} with text for values.
 *
 * <p>The keys that an instrument asks for are the known ones, so it asks for all of them whatever the others say. Each
 * answer is noted, default or not, and so the settings in force can be written to the raw log and the products.
 */
public final class Settings {
    public static final Span POSITIVE = new Span(Double.MIN_VALUE, Double.POSITIVE_INFINITY);
    public static final Span NOT_NEGATIVE = new Span(0, Double.POSITIVE_INFINITY);
    private static final String OFF = "off";

    /** Finds the file that a setting names. */
    public interface FileFinder {
        Attachment find(String key, String name);
    }

    private final Book book;
    private final String prefix;
    private final boolean inherits;

    private record Book(
            Map<String, Given> given,
            FileFinder finder,
            Set<String> known,
            SortedMap<String, String> inForce,
            Map<String, String> liveDefaults,
            SortedMap<String, Attachment> files) {}

    public Settings(Map<String, Given> given, FileFinder finder) {
        this(new Book(given, finder, new TreeSet<>(), new TreeMap<>(), new TreeMap<>(), new TreeMap<>()), "", false);
    }

    private Settings(Book book, String prefix, boolean inherits) {
        this.book = book;
        this.prefix = prefix;
        this.inherits = inherits;
    }

    /** Settings that all come from one place. */
    public static Settings of(Map<String, String> texts, String place, FileFinder finder) {
        Map<String, Given> given = new LinkedHashMap<>();
        texts.forEach((key, text) -> given.put(key, new Given(text, place)));
        return new Settings(given, finder);
    }

    /** No settings: every answer is the default. */
    public static Settings none() {
        return withoutFiles(Map.of());
    }

    /** Settings of which none names a file. */
    public static Settings withoutFiles(Map<String, Given> given) {
        return new Settings(given, (key, name) -> {
            throw new IllegalStateException("No setting names a file");
        });
    }

    /** The settings of one variable, where {@code absorption.spike_fail} comes before plain {@code spike_fail}. */
    public Settings forVariable(String name) {
        return new Settings(book, name + ".", true);
    }

    /** The settings whose keys start with a name and a dot. */
    public Settings section(String name) {
        return new Settings(book, prefix + name + ".", false);
    }

    /** The items of a list of maps, whose keys are like {@code climatology.1.months}. */
    public List<Settings> items(String key) {
        book.known().add(prefix + key);
        List<Settings> items = new ArrayList<>();
        while (true) {
            String item = prefix + key + "." + (items.size() + 1) + ".";
            if (book.given().keySet().stream().noneMatch(given -> given.startsWith(item))) {
                return items;
            }
            items.add(new Settings(book, item, false));
        }
    }

    public Optional<String> text(String key) {
        book.known().add(prefix + key);
        if (inherits) {
            book.known().add(key);
        }
        return Optional.ofNullable(book.given().get(givenKey(key)))
                .map(given -> note(key, given.text().strip()));
    }

    public String text(String key, String fallback) {
        return text(key).orElseGet(() -> note(key, fallback));
    }

    public OptionalDouble number(String key, Span allowed) {
        return text(key).stream().mapToDouble(text -> parse(key, text, allowed)).findFirst();
    }

    public double number(String key, double fallback, Span allowed) {
        return parse(key, text(key, Decimals.format(fallback)), allowed);
    }

    public int integer(String key, int fallback, int min, int max) {
        double value = number(key, fallback, new Span(min, max));
        if (value != Math.rint(value)) {
            throw problem(key, "must be a whole number");
        }
        return (int) value;
    }

    /** A duration that the user gives in seconds, in ms. */
    public long millis(String key, double fallbackSeconds, Span allowedSeconds) {
        return Math.round(1000 * number(key, fallbackSeconds, allowedSeconds));
    }

    /** How long something is waited for, in ms. Files can afford the whole default; live, it is cut short. */
    public long patience(String key, double fallbackSeconds, double liveSeconds, Span allowedSeconds) {
        if (text(key).isEmpty()) {
            book.liveDefaults().put(prefix + key, Decimals.format(Math.min(fallbackSeconds, liveSeconds)));
        }
        return millis(key, fallbackSeconds, allowedSeconds);
    }

    /** An upper limit, which is infinite if the user gives {@code off} or 0. */
    public double limit(String key, double fallback) {
        String text = text(key, Double.isInfinite(fallback) ? OFF : Decimals.format(fallback));
        double limit = text.equalsIgnoreCase(OFF) ? 0 : parse(key, text, NOT_NEGATIVE);
        return limit == 0 ? Double.POSITIVE_INFINITY : limit;
    }

    /** Two numbers like {@code [0, 100]}, or {@code off} for {@link Span#ALL}. */
    public Span span(String key, Span fallback) {
        String usual = "[" + Decimals.format(fallback.min()) + ", " + Decimals.format(fallback.max()) + "]";
        String text = text(key, fallback.equals(Span.ALL) ? OFF : usual);
        if (text.equalsIgnoreCase(OFF)) {
            return Span.ALL;
        }
        double[] ends = split(text).stream()
                .mapToDouble(end -> parse(key, end, Span.ALL))
                .toArray();
        if (ends.length != 2 || ends[0] > ends[1]) {
            throw problem(key, "must be two numbers, the lower first, like [0, 100]");
        }
        return new Span(ends[0], ends[1]);
    }

    /** Words like {@code [a, b]}; none if the key is absent. */
    public List<String> list(String key) {
        return text(key).map(Settings::split).orElse(List.of());
    }

    public boolean isOn(String key, boolean fallback) {
        return toSwitch(text(key, Boolean.toString(fallback))).orElseThrow(() -> problem(key, "must be true or false"));
    }

    /** Empty if the text is no way of saying on or off. */
    public static Optional<Boolean> toSwitch(String text) {
        return switch (text.strip().toLowerCase(Locale.ROOT)) {
            case "true", "on", "yes" -> Optional.of(true);
            case "false", "off", "no" -> Optional.of(false);
            default -> Optional.empty();
        };
    }

    /** One of an enum's constants, in any case. */
    public <E extends Enum<E>> E choice(String key, E fallback) {
        return choice(key, fallback, EnumSet.allOf(fallback.getDeclaringClass()));
    }

    public <E extends Enum<E>> E choice(String key, E fallback, Set<E> allowed) {
        Map<String, E> choices = new LinkedHashMap<>();
        for (E choice : allowed) {
            choices.put(choice.name().toLowerCase(Locale.ROOT), choice);
        }
        String text = text(key, fallback.name().toLowerCase(Locale.ROOT));
        E choice = choices.get(text.toLowerCase(Locale.ROOT).replaceAll("[-/ ]", "_"));
        if (choice == null) {
            throw problem(key, "must be one of " + String.join(", ", choices.keySet()));
        }
        return choice;
    }

    public OptionalLong time(String key) {
        return text(key).stream().mapToLong(text -> time(key, text)).findFirst();
    }

    /** Reads part of a key's value as a time. */
    public long time(String key, String text) {
        return Timestamps.tryParse(text, Timestamps.DateOrder.UNKNOWN)
                .orElseThrow(() -> problem(key, Timestamps.objectionTo(text)));
    }

    public Optional<Attachment> file(String key) {
        Optional<Attachment> file = text(key).map(name -> book.finder().find(prefix + key, name));
        file.ifPresent(found -> {
            book.files().put(prefix + key, found);
            note(key, found.name());
        });
        return file;
    }

    /** An error that names the key, its value and where it was given; {@code cause} is like "must be odd". */
    public BadInputException problem(String key, String cause) {
        Given given = book.given().get(givenKey(key));
        if (given != null) {
            return new BadInputException(
                    given.place() + ": " + givenKey(key) + " is " + Text.quote(given.text()) + ", but " + cause + ".");
        }
        String place = book.given().entrySet().stream()
                .filter(entry -> entry.getKey().startsWith(prefix) || inherits)
                .map(entry -> entry.getValue().place() + ": ")
                .findFirst()
                .orElse("");
        String value = book.inForce().get(prefix + key);
        return new BadInputException(
                place + prefix + key + (value == null ? " " : " is " + value + " by default, but ") + cause + ".");
    }

    /** Fails on the first key that nothing has asked for, and suggests the nearest that something has. */
    public void refuseUnknownKeys() {
        book.given().forEach((key, given) -> {
            if (!book.known().contains(key)) {
                throw unknownKey(given.place(), key, book.known());
            }
        });
    }

    public static BadInputException unknownKey(String place, String key, Set<String> known) {
        return new BadInputException(
                place + ": there is no setting " + Text.quote(key) + ". " + Spelling.suggestion(key, known));
    }

    /** Every key that has been asked for and has a value. Read again, these give the same answers. */
    public SortedMap<String, String> inForce() {
        return Collections.unmodifiableSortedMap(book.inForce());
    }

    /** The same for a live instrument. */
    public SortedMap<String, String> inForceLive() {
        SortedMap<String, String> live = new TreeMap<>(book.inForce());
        live.putAll(book.liveDefaults());
        return live;
    }

    /** The files that settings have named, by key. */
    public SortedMap<String, Attachment> files() {
        return Collections.unmodifiableSortedMap(book.files());
    }

    /** Every key that has been asked for. */
    public Set<String> knownKeys() {
        return Collections.unmodifiableSet(book.known());
    }

    private String givenKey(String key) {
        return inherits && !book.given().containsKey(prefix + key) ? key : prefix + key;
    }

    private String note(String key, String text) {
        book.inForce().put(prefix + key, text);
        return text;
    }

    private double parse(String key, String text, Span allowed) {
        Decimals.ambiguityOf(text).ifPresent(doubt -> {
            throw problem(key, doubt);
        });
        double value = Decimals.parse(text);
        if (!allowed.contains(value)) {
            throw problem(key, "must be a number" + describe(allowed));
        }
        return value;
    }

    private static String describe(Span allowed) {
        if (allowed.equals(POSITIVE)) {
            return " above 0";
        }
        return (Double.isInfinite(allowed.min()) ? "" : " from " + Decimals.format(allowed.min()))
                + (Double.isInfinite(allowed.max()) ? "" : " to " + Decimals.format(allowed.max()));
    }

    private static List<String> split(String list) {
        return Cells.split(list.replaceAll("^\\[|]$", ""), ',');
    }
}
