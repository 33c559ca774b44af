package org.photic.instruments.hydroscat;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.photic.instruments.text.Cells;
import org.photic.instruments.text.Text;
import org.photic.model.Attachment;
import org.photic.model.BadInputException;

/**
 * Text in sections of {@code key=value} lines. Names are compared without case or spaces. Changing a value leaves every
 * other character as it was, comments and unknown keys included.
 */
final class Sections {
    private static final Pattern TITLE = Pattern.compile("[\\s\"]*\\[([^\\]]{1,40})].*");
    private static final Pattern ENTRY = Pattern.compile("[\\s\"]*([A-Za-z][^=/]{0,40})=[ \\t\"]*(.*)");

    private final String name;
    private final String lineEnd;
    private final List<String> lines;
    private final Map<String, Section> sections = new LinkedHashMap<>();

    /** A key as the file spells it, and where its value stands: in a line, counted from 0, and at a column. */
    private record Entry(String key, String value, int line, int column) {}

    private record Section(String title, int line, Map<String, Entry> entries) {}

    private Sections(String name, String lineEnd, List<String> lines) {
        this.name = name;
        this.lineEnd = lineEnd;
        this.lines = lines;
        Section open = null;
        for (int i = 0; i < lines.size(); i++) {
            Matcher title = TITLE.matcher(lines.get(i));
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

    static Sections read(Attachment file) {
        String lineEnd = new String(file.bytes(), ISO_8859_1).contains("\r") ? "\r\n" : "\n";
        return new Sections(file.name(), lineEnd, List.of(Text.of(file.bytes()).split("\n", -1)));
    }

    /** The {@link #fold folded} titles of any file, however wrong the rest of it is. */
    static List<String> titlesIn(Attachment file) {
        return Text.of(file.bytes())
                .lines()
                .map(TITLE::matcher)
                .filter(Matcher::matches)
                .map(title -> fold(title.group(1)))
                .toList();
    }

    /** A name as it is compared. */
    static String fold(String word) {
        return word.replace(" ", "").toLowerCase(Locale.ROOT);
    }

    List<String> titles() {
        return sections.values().stream().map(Section::title).toList();
    }

    boolean has(String section) {
        return sections.containsKey(fold(section));
    }

    List<String> keys(String section) {
        return entries(section).values().stream().map(Entry::key).toList();
    }

    Optional<String> find(String section, String key) {
        return Optional.ofNullable(entries(section).get(fold(key))).map(Entry::value);
    }

    /** That of a key which must be there. */
    String value(String section, String key) {
        return entry(section, key).value();
    }

    /** An error that names the key's line; {@code cause} is like "must be above 0". */
    BadInputException problem(String section, String key, String cause) {
        Entry entry = entry(section, key);
        return problem(entry, "is " + Text.quote(entry.value()) + ", but " + cause);
    }

    Sections with(String section, String key, String value) {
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
        return new Sections(name, lineEnd, changed);
    }

    /** In the Windows code page that HydroSoft reads, unless the text needs more. */
    byte[] bytes() {
        String text = String.join(lineEnd, lines);
        Charset windows = Charset.forName("windows-1252");
        return text.getBytes(windows.newEncoder().canEncode(text) ? windows : UTF_8);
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
}
