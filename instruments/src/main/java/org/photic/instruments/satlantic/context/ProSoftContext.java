package org.photic.instruments.satlantic.context;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.photic.instruments.satlantic.definition.InstrumentFile;
import org.photic.instruments.text.Decimals;
import org.photic.instruments.text.Line;
import org.photic.instruments.text.Text;
import org.photic.model.Attachment;
import org.photic.model.BadInputException;

/** An instrument context as ProSoft exports it, in a {@code .cfs} file. */
final class ProSoftContext {
    private static final String GAP = "[\\s;,|\"]+";
    private static final String NONE = "Not Required";
    private static final Pattern KEYWORD = pattern("(PressureTare|WaterMedium|CalFileName|DISTANCE)", ".*");
    private static final Pattern TARE = pattern("PressureTare", "(On Deck|In Water)");
    private static final Pattern MEDIUM = pattern("WaterMedium", "(sea|fresh|pure) ?water");
    private static final Pattern FILE = pattern(
            "CalFileName",
            "(.+?)",
            "(Profiler|Reference|SAS|TACCS|GPS|ECO Series IOP)",
            "(Air|Water|" + NONE + ")",
            "(\\w+|" + NONE + ")",
            "(\\w+|" + NONE + ")",
            "([$\\w]+)");
    private static final Pattern DISTANCE = pattern(
            "DISTANCE",
            "(.+?\\.(?:cal|tdf))",
            "(Pressure|Surface)",
            "(.+?)",
            "\\d+",
            "\\d+",
            "([-+]?[\\d.,]*\\d(?:e[-+]?\\d+)?|NaN)");

    /** What it says of one instrument file. */
    record Entry(String fileName, String tag, Optional<Role> role, Optional<Boolean> wet, boolean dark) {}

    private record Distance(String fileName, boolean toSurface, String sensor, double metres) {}

    private final List<Entry> entries = new ArrayList<>();
    private final List<Distance> distances = new ArrayList<>();
    private boolean taredInWater;
    private boolean freshWater;

    /** One that says nothing. */
    ProSoftContext() {}

    ProSoftContext(Attachment file) {
        for (Line line : Text.lines(file.bytes())) {
            Matcher keyword = KEYWORD.matcher(line.text());
            if (keyword.matches() && !take(line.text())) {
                throw new BadInputException(file.name() + ", line " + line.number() + ": "
                        + Text.quote(line.text().replace('\t', ' ')) + " is not as ProSoft writes it. It needs "
                        + cellsOf(keyword.group(1)) + ".");
            }
        }
    }

    static boolean recognises(Attachment file) {
        return Text.of(file.bytes())
                .lines()
                .anyMatch(pattern("CalFileName", ".*").asMatchPredicate());
    }

    private static String cellsOf(String keyword) {
        return switch (keyword.toLowerCase(Locale.ROOT)) {
            case "pressuretare" -> "On Deck or In Water";
            case "watermedium" -> "sea, fresh or pure water";
            case "calfilename" -> "a file, an instrument type, Air or Water, a mode, a frame type and a tag";
            default -> "a file, Pressure or Surface, a sensor, two whole numbers and a distance";
        };
    }

    private static Pattern pattern(String... cells) {
        return Pattern.compile("[\\s\"]*" + String.join(GAP, cells) + "(?:" + GAP + ")?", Pattern.CASE_INSENSITIVE);
    }

    private boolean take(String line) {
        Matcher cells = TARE.matcher(line);
        if (cells.matches()) {
            taredInWater = cells.group(1).equalsIgnoreCase("In Water");
        } else if (cells.usePattern(MEDIUM).matches()) {
            freshWater = !cells.group(1).equalsIgnoreCase("sea");
        } else if (cells.usePattern(FILE).matches()) {
            entries.add(new Entry(
                    cells.group(1),
                    cells.group(6),
                    role(cells.group(2), cells.group(4)),
                    Optional.of(cells.group(3))
                            .filter(medium -> !medium.equalsIgnoreCase(NONE))
                            .map("Water"::equalsIgnoreCase),
                    cells.group(5).equalsIgnoreCase("ShutterDark")));
        } else if (cells.usePattern(DISTANCE).matches()) {
            distances.add(new Distance(
                    cells.group(1),
                    cells.group(2).equalsIgnoreCase("Surface"),
                    cells.group(3),
                    Decimals.parse(cells.group(4))));
        } else {
            return false;
        }
        return true;
    }

    private static Optional<Role> role(String type, String mode) {
        return switch (type.toUpperCase(Locale.ROOT)) {
            case "GPS" -> Optional.empty();
            case "TACCS" -> Optional.of(Role.CHAIN);
            case "ECO SERIES IOP" -> Optional.of(mode.equalsIgnoreCase("Surface") ? Role.REFERENCE : Role.PROFILER);
            default -> Optional.of(Role.valueOf(type.toUpperCase(Locale.ROOT)));
        };
    }

    boolean isTaredInWater() {
        return taredInWater;
    }

    boolean isInFreshWater() {
        return freshWater;
    }

    List<Entry> entries() {
        return entries;
    }

    /** By the tag, so that a context outlives a recalibration. */
    Optional<Entry> entry(InstrumentFile file) {
        return entries.stream()
                .filter(entry -> entry.tag().equalsIgnoreCase(file.tag())
                        || entry.fileName().equalsIgnoreCase(file.name()))
                .findFirst();
    }

    /** In m, for one of a file's sensors of a type, counted from 0; an empty type stands for any. 0 if it is not given. */
    double distance(InstrumentFile file, boolean toSurface, String type, int nth) {
        String fileName = entry(file).map(Entry::fileName).orElse(file.name());
        return distances.stream()
                .filter(one -> one.fileName().equalsIgnoreCase(fileName) && one.toSurface() == toSurface)
                .filter(one -> one.sensor().toUpperCase(Locale.ROOT).startsWith(type))
                .skip(nth)
                .limit(1)
                .mapToDouble(Distance::metres)
                .filter(Double::isFinite)
                .sum();
    }
}
