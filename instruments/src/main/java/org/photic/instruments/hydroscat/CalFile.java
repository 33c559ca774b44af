package org.photic.instruments.hydroscat;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.charset.Charset;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.photic.instruments.text.Cells;
import org.photic.instruments.text.Decimals;
import org.photic.instruments.text.Text;
import org.photic.model.Attachment;
import org.photic.model.BadInputException;

/**
 * The text of a HOBI Labs {@code .cal} file: sections of {@code key=value} lines. Names are compared without case or
 * spaces. Changing a value leaves every other character as it was, comments and unknown keys included.
 */
public final class CalFile {
    public static final String GENERAL = "General";

    private static final Pattern SECTION = Pattern.compile("[\\s\"]*\\[([^\\]]{1,40})].*");
    private static final Pattern ENTRY = Pattern.compile("[\\s\"]*([A-Za-z][^=/]{0,40})=[ \\t\"]*(.*)");
    private static final Pattern CHANNEL = Pattern.compile("channel(\\d{1,3})");
    private static final String SCATTERING = "Scattering";

    /** An a-Beta or c-Beta counts its seconds from 1980. */
    private static final long BETA_EPOCH = 315_532_800;

    private static final DateTimeFormatter CAL_TIME =
            DateTimeFormatter.ofPattern("MM/dd/uu HH:mm:ss", Locale.ROOT).withZone(ZoneOffset.UTC);

    private final String name;
    private final String lineEnd;
    private final List<String> lines;
    private final Map<String, Section> sections = new LinkedHashMap<>();

    /**
     * One optical channel.
     *
     * @param slot its place in a packet, from 0
     * @param name like {@code bb420} or {@code fl676}
     */
    public record Channel(String section, int slot, String name) {
        public boolean isScattering() {
            return name.startsWith("bb");
        }
    }

    /** A key as the file spells it, and where its value stands: in a line, counted from 0, and at a column. */
    private record Entry(String key, String value, int line, int column) {}

    private record Section(String title, int line, Map<String, Entry> entries) {}

    private CalFile(String name, String lineEnd, List<String> lines) {
        this.name = name;
        this.lineEnd = lineEnd;
        this.lines = lines;
        Section open = null;
        for (int i = 0; i < lines.size(); i++) {
            Matcher title = SECTION.matcher(lines.get(i));
            Matcher entry = ENTRY.matcher(lines.get(i));
            if (title.matches()) {
                open = new Section(title.group(1).strip(), i, new LinkedHashMap<>());
                if (sections.putIfAbsent(fold(open.title()), open) != null) {
                    throw new BadInputException(
                            name + ", line " + (i + 1) + ": there is a second section [" + open.title() + "].");
                }
            } else if (open != null && entry.matches()) {
                add(open, new Entry(entry.group(1).strip(), lessComment(entry.group(2)), i, entry.start(2)));
            }
        }
    }

    /** Also takes off the empty cells that a spreadsheet pads a line with. */
    private static String lessComment(String rest) {
        int end = rest.indexOf("//") < 0 ? rest.length() : rest.indexOf("//");
        while (end > 0 && Cells.areEmpty(rest.substring(end - 1, end))) {
            end--;
        }
        return rest.substring(0, end);
    }

    private void add(Section section, Entry entry) {
        Entry earlier = section.entries().put(fold(entry.key()), entry);
        if (earlier != null && !earlier.value().equals(entry.value())) {
            throw problem(entry, "has another value on line " + (earlier.line() + 1));
        }
    }

    /** Whether a file is meant as the calibration of a HydroScat, an a-Beta or a c-Beta. */
    public static boolean recognises(Attachment file) {
        List<String> titles = Text.of(file.bytes())
                .lines()
                .map(SECTION::matcher)
                .filter(Matcher::matches)
                .map(title -> fold(title.group(1)))
                .toList();
        return !titles.contains("header")
                && titles.stream()
                        .anyMatch(title -> CHANNEL.matcher(title).matches() || title.equals(fold(SCATTERING)));
    }

    public static CalFile read(Attachment file) {
        if (!recognises(file)) {
            throw new BadInputException(
                    file.name()
                            + " is no HydroScat calibration: it has no section like [Channel 1]. Give the .cal file that HydroSoft saves.");
        }
        String lineEnd = new String(file.bytes(), ISO_8859_1).contains("\r") ? "\r\n" : "\n";
        return new CalFile(file.name(), lineEnd, List.of(Text.of(file.bytes()).split("\n", -1)));
    }

    public String name() {
        return name;
    }

    /** Empty if the file states none. */
    public String serial() {
        return text(GENERAL, "Serial").orElse("").toUpperCase(Locale.ROOT);
    }

    public String deviceType() {
        return text(GENERAL, "DeviceType").orElse("HydroScat");
    }

    /** Whether it is of an a-Beta or a c-Beta. */
    public boolean isBeta() {
        return Model.isBeta(deviceType()) || sections.containsKey(fold(SCATTERING));
    }

    /** When it was made, in ms since 1970. */
    public OptionalLong time() {
        String seconds = text(GENERAL, "CalTime").orElse("").replaceFirst("\\s*\\(.*", "");
        return seconds.matches("\\d{1,10}")
                ? OptionalLong.of(1000 * (Long.parseLong(seconds) + epoch()))
                : OptionalLong.empty();
    }

    public List<Channel> channels() {
        List<Channel> channels = new ArrayList<>();
        sections.forEach((folded, section) -> {
            Matcher number = CHANNEL.matcher(folded);
            if (number.matches()) {
                channels.add(new Channel(
                        section.title(),
                        Integer.parseInt(number.group(1)) - 1,
                        fold(entry(section.title(), "Name").value())));
            } else if (folded.equals(fold(SCATTERING))) {
                channels.add(new Channel(section.title(), 0, "bb" + Decimals.format(number(SCATTERING, "Lambda"))));
            }
        });
        channels.sort(Comparator.comparingInt(Channel::slot));
        return channels;
    }

    /** The titles of the sections, in their order. */
    public List<String> sections() {
        return sections.values().stream().map(Section::title).toList();
    }

    /** The keys of a section, in their order; none if there is no such section. */
    public List<String> keys(String section) {
        return entries(section).values().stream().map(Entry::key).toList();
    }

    public Optional<String> text(String section, String key) {
        return Optional.ofNullable(entries(section).get(fold(key)))
                .map(Entry::value)
                .filter(value -> !value.isEmpty());
    }

    public double number(String section, String key) {
        Entry entry = entry(section, key);
        double value = Decimals.parse(entry.value());
        if (Double.isNaN(value)) {
            throw problem(entry, "is " + Text.quote(entry.value()) + ", but must be a number");
        }
        return value;
    }

    public double number(String section, String key, double fallback) {
        return text(section, key).isPresent() ? number(section, key) : fallback;
    }

    public double positive(String section, String key) {
        double value = number(section, key);
        if (value <= 0) {
            throw problem(section, key, "must be above 0");
        }
        return value;
    }

    /** An error that names the key's line; {@code cause} is like "must be above 0". */
    BadInputException problem(String section, String key, String cause) {
        Entry entry = entry(section, key);
        return problem(entry, "is " + Text.quote(entry.value()) + ", but " + cause);
    }

    /** A copy with one value changed, or added at the end of its section. */
    public CalFile with(String section, String key, String value) {
        List<String> changed = new ArrayList<>(lines);
        Entry entry = entries(section).get(fold(key));
        Section home = sections.get(fold(section));
        if (entry != null) {
            String line = lines.get(entry.line());
            changed.set(
                    entry.line(),
                    line.substring(0, entry.column())
                            + value
                            + line.substring(entry.column() + entry.value().length()));
        } else if (home != null) {
            int last =
                    home.entries().values().stream().mapToInt(Entry::line).max().orElse(home.line());
            changed.add(last + 1, key + "=" + value);
        } else {
            changed.addAll(0, List.of("[" + section + "]", key + "=" + value));
        }
        return new CalFile(name, lineEnd, changed);
    }

    /** A copy dated at a time in ms since 1970. */
    public CalFile withTime(long time) {
        return with(
                GENERAL, "CalTime", (time / 1000 - epoch()) + " (" + CAL_TIME.format(Instant.ofEpochMilli(time)) + ")");
    }

    /** In the Windows code page that HydroSoft reads, unless the text needs more. */
    public byte[] bytes() {
        String text = String.join(lineEnd, lines);
        Charset windows = Charset.forName("windows-1252");
        return text.getBytes(windows.newEncoder().canEncode(text) ? windows : UTF_8);
    }

    private long epoch() {
        return isBeta() ? BETA_EPOCH : 0;
    }

    private Map<String, Entry> entries(String section) {
        Section found = sections.get(fold(section));
        return found == null ? Map.of() : found.entries();
    }

    private Entry entry(String section, String key) {
        Entry entry = entries(section).get(fold(key));
        if (entry == null) {
            throw new BadInputException(name + " has no " + key + " in [" + section + "]. Is the file whole?");
        }
        return entry;
    }

    private BadInputException problem(Entry entry, String cause) {
        return new BadInputException(name + ", line " + (entry.line() + 1) + ": " + entry.key() + " " + cause + ".");
    }

    private static String fold(String word) {
        return word.replace(" ", "").toLowerCase(Locale.ROOT);
    }
}
