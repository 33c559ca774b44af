package org.photic.instruments.eco;

import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.photic.instruments.text.Cells;
import org.photic.instruments.text.Decimals;
import org.photic.instruments.text.Line;
import org.photic.instruments.text.Text;
import org.photic.instruments.text.Timestamps;
import org.photic.model.Attachment;
import org.photic.model.BadInputException;

/** Reads the maker's {@code .dev} file: a title, a date, and a line like {@code CHL=6 0.0121 55} for each column. */
final class DeviceFile {
    private static final Pattern ENTRY =
            Pattern.compile("[\\s\"]*([A-Za-z][\\w/ ]{0,30}?)\\s*=[\\s\"]*(\\d{1,3})(?![\\d.])(.*)");
    private static final Pattern TITLE =
            Pattern.compile("(?i)(?:^|[\\s,;\"])([a-z][a-z0-9]{1,15})-(\\d{1,6})[a-z]?(?:[\\s,;\"]|$)");
    private static final Pattern CREATED = Pattern.compile("(?i)created\\s+on\\W*([\\d/.-]{6,10})");
    private static final Pattern LOST_EXPONENT = Pattern.compile("[\\d.,]+[-+]\\d+");

    private final Attachment file;
    private final SortedMap<Integer, Calibration.Channel> channels = new TreeMap<>();
    private final Set<Integer> unused = new HashSet<>();
    private String model = "";
    private String serial = "";
    private OptionalLong date = OptionalLong.empty();
    private int columns;
    private int lastDescribed;

    private DeviceFile(Attachment file) {
        this.file = file;
    }

    static boolean recognises(Attachment file) {
        return Text.lines(file.bytes()).stream()
                .limit(100)
                .map(line -> ENTRY.matcher(line.text()))
                .filter(Matcher::matches)
                .map(DeviceFile::key)
                .anyMatch(key -> key.equals("n/u") || key.equals("columns"));
    }

    static Calibration read(Attachment file) {
        DeviceFile reader = new DeviceFile(file);
        Text.lines(file.bytes()).stream()
                .filter(line -> !line.text().strip().startsWith(":"))
                .forEach(reader::take);
        return reader.calibration();
    }

    private static String key(Matcher entry) {
        return entry.group(1).toLowerCase(Locale.ROOT);
    }

    private void take(Line line) {
        Matcher entry = ENTRY.matcher(line.text());
        Matcher created = CREATED.matcher(line.text());
        Matcher title = TITLE.matcher(line.text());
        if (entry.matches()) {
            column(line, key(entry), Integer.parseInt(entry.group(2)), entry.group(3));
        } else if (created.find()) {
            date = Timestamps.tryParse(
                    created.group(1),
                    created.group(1).contains("/") ? Timestamps.DateOrder.MONTH_FIRST : Timestamps.DateOrder.UNKNOWN);
        } else if (line.text().contains("=")) {
            String key = line.text().substring(0, line.text().indexOf('=')).strip();
            if (Kind.ofKey(key.toLowerCase(Locale.ROOT)).isPresent()) {
                throw problem(line, key + " has no column number");
            }
        } else if (model.isEmpty() && title.find()) {
            model = title.group(1).toUpperCase(Locale.ROOT);
            serial = Integer.toString(Integer.parseInt(title.group(2)));
        }
    }

    private void column(Line line, String key, int column, String rest) {
        Optional<Kind> kind = Kind.ofKey(key);
        if (key.equals("columns")) {
            columns = column;
        } else if (key.equals("n/u")) {
            unused.add(column);
        } else if (kind.isPresent()) {
            Calibration.Channel channel = channel(line, kind.get(), column, Cells.words(rest));
            boolean twice = channels.values().stream()
                    .anyMatch(other -> other.kind() == channel.kind() && Double.compare(other.nm(), channel.nm()) == 0);
            if (twice || channels.put(column, channel) != null) {
                throw problem(line, "this channel, or its column, has been described before");
            }
        }
        if (!key.equals("columns") && !key.matches("maxvoltage|asv\\d*")) {
            lastDescribed = Math.max(lastDescribed, column);
        }
    }

    private Calibration.Channel channel(Line line, Kind kind, int column, List<String> words) {
        double[] numbers = Decimals.leading(words);
        int needed = kind == Kind.SCATTERING ? 3 : 2;
        if (numbers.length < Math.min(needed, words.size())) {
            String word = words.get(numbers.length);
            throw problem(
                    line,
                    Text.quote(word) + " is no number"
                            + (LOST_EXPONENT.matcher(word).matches()
                                    ? "; has it lost the E before its exponent?"
                                    : ""));
        }
        if (numbers.length < needed) {
            throw problem(
                    line,
                    "a scale and dark counts" + (needed == 3 ? ", then a wavelength," : "")
                            + " must follow the column");
        }
        if (column < Reading.FIRST_NUMBER
                || numbers[0] <= 0
                || (needed == 3 && !Reading.WAVELENGTHS.contains(numbers[2]))) {
            throw problem(
                    line, "the column must come after date and time, the scale be above 0, and a wavelength be in nm");
        }
        return new Calibration.Channel(
                kind, column, needed == 3 ? numbers[2] : kind.label, false, numbers[0], numbers[1]);
    }

    private Calibration calibration() {
        if (channels.isEmpty()) {
            throw new BadInputException(file.name() + " describes no channel, such as lambda, CHL or CDOM.");
        }
        if (columns > 0 && (channels.lastKey() > columns || lastDescribed < columns - 1)) {
            throw new BadInputException(file.name() + " says Columns=" + columns + ", but describes " + lastDescribed
                    + ". Is the file whole?");
        }
        boolean twoChannels = channels.size() == 2 && model.matches("FLBB.*|FLNTU.*");
        return new Calibration(
                file,
                model.isEmpty() ? "ECO" : model,
                serial,
                date,
                columns > 0 ? columns : lastDescribed,
                channels.values().stream().map(this::withLabel).toList(),
                twoChannels ? Calibration.Geometry.TWO_CHANNELS : Calibration.Geometry.THREE_CHANNELS);
    }

    private Calibration.Channel withLabel(Calibration.Channel channel) {
        boolean labelled = !Double.isNaN(channel.nm())
                && channel.column() > Reading.FIRST_NUMBER
                && unused.contains(channel.column() - 1);
        return new Calibration.Channel(
                channel.kind(), channel.column(), channel.nm(), labelled, channel.scale(), channel.dark());
    }

    private BadInputException problem(Line line, String cause) {
        return new BadInputException(
                file.name() + ", line " + line.number() + ": " + cause + (cause.endsWith("?") ? "" : "."));
    }
}
