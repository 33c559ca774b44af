package org.photic.instruments.ctd;

import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.LongSupplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.photic.instruments.text.Cells;
import org.photic.instruments.text.Line;
import org.photic.instruments.text.LoggerLine;
import org.photic.instruments.text.Timestamps;
import org.photic.model.BadInputException;

/**
 * The decimal lines of a Sea-Bird 16plus, 37 or 45, bare or behind a logger's stamp. The logger's time is preferred: the
 * instrument's own clock drifts, and the logger's also dates the optical instruments. On a link, Photic is the logger.
 */
final class SeaBirdLines implements LineLayout {
    private static final List<Field> USUAL = List.of(Field.TEMPERATURE, Field.CONDUCTIVITY, Field.PRESSURE);
    private static final Pattern DECIMAL = Pattern.compile("[-+]?\\d*\\.\\d+");
    private static final Pattern RECORD = Pattern.compile("[-+]?[\\d.]+\\s*(,.*)?");
    private static final Pattern CLOCK = Pattern.compile("\\d\\d? [A-Za-z]{3} \\d{4},? +\\d\\d:\\d\\d:\\d\\d");
    private static final Pattern NOISE = Pattern.compile("[^\\t -~]");

    private final Columns columns;
    private final Optional<LongSupplier> arrival;
    private int fieldsOfARecord;

    SeaBirdLines(List<Line> head, CtdSettings settings, Optional<LongSupplier> arrival) {
        this.arrival = arrival;
        columns = new Columns(',', settings.unit(), settings.columns().isEmpty() ? USUAL : settings.columns());
        // With no checksum, the surest sign of a lost field is a line shorter than most of its neighbours.
        int[] lengths = head.stream()
                .map(line -> content(LoggerLine.of(line.text())))
                .filter(RECORD.asMatchPredicate())
                .mapToInt(record -> columns.split(record).size())
                .sorted()
                .toArray();
        fieldsOfARecord = lengths.length == 0 ? 0 : lengths[lengths.length / 2];
    }

    static boolean recognises(List<Line> head) {
        return head.stream().map(line -> content(LoggerLine.of(line.text()))).anyMatch(text -> {
            List<String> cells = Cells.split(text, ',');
            return cells.size() >= 3 && cells.stream().limit(3).allMatch(DECIMAL.asMatchPredicate());
        });
    }

    /** The instrument's own time in a line, if it has one. */
    static OptionalLong clock(String text) {
        Matcher clock = CLOCK.matcher(text);
        return clock.find() ? Timestamps.tryParse(clock.group(), Timestamps.DateOrder.UNKNOWN) : OptionalLong.empty();
    }

    private static String content(LoggerLine line) {
        return line.content().startsWith("#") ? line.content().substring(1).strip() : line.content();
    }

    @Override
    public String description() {
        return "Sea-Bird decimal lines";
    }

    @Override
    public Columns columns() {
        return columns;
    }

    @Override
    public List<Line> untangle(Line line) {
        return LoggerLine.untangle(line);
    }

    @Override
    public Optional<Entry> read(Line line) {
        LoggerLine logged = LoggerLine.of(line.text());
        String text = content(logged);
        if (NOISE.matcher(text).find()) {
            throw new BadInputException("line with binary noise");
        }
        if (!RECORD.matcher(text).matches()) {
            if (CLOCK.matcher(text).find() && text.contains(",")) {
                throw new BadInputException("line that is garbled");
            }
            return Optional.empty();
        }
        List<String> cells = columns.split(text);
        boolean whole = columns.fields().stream()
                .filter(Field::isMeasured)
                .allMatch(field -> DECIMAL.matcher(columns.cell(cells, field)).matches());
        boolean shorter = cells.size() < fieldsOfARecord && !hasUsualDecimals(cells);
        // A link has no head, so its lines are held against the one before.
        fieldsOfARecord = arrival.isPresent() ? cells.size() : fieldsOfARecord;
        if (!whole || shorter) {
            throw new BadInputException("line that has lost a field");
        }
        long time = logged.time()
                .orElseGet(() -> arrival.isPresent()
                        ? arrival.get().getAsLong()
                        : clock(text)
                                .orElseThrow(() ->
                                        new BadInputException("line with no time, neither a logger's nor its own")));
        return Optional.of(new Entry(time, text));
    }

    /** Four, five and three: a short line with these is whole, and of an instrument whose outputs were changed. */
    private static boolean hasUsualDecimals(List<String> cells) {
        return cells.size() > 3 && String.join(",", cells.subList(0, 3)).matches(".*\\.\\d{4},.*\\.\\d{5},.*\\.\\d{3}");
    }
}
