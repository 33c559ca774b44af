package org.photic.instruments.ctd;

import static java.util.stream.Collectors.joining;

import java.time.DateTimeException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.photic.instruments.text.Cells;
import org.photic.instruments.text.Decimals;
import org.photic.instruments.text.Line;
import org.photic.instruments.text.LoggerLine;
import org.photic.instruments.text.Spelling;
import org.photic.instruments.text.Text;
import org.photic.instruments.text.Timestamps;
import org.photic.model.BadInputException;

/** A CTD file with a header line: plain CSV, as any spreadsheet saves it, or the text of OOI's coastal profiler. */
final class Table implements LineLayout {
    private static final int LINES_TO_SEARCH = 500;
    private static final int MAX_COLUMNS = 500;
    private static final Pattern SLASHED_DATE = Pattern.compile("\\s*(\\d\\d?)[-/](\\d\\d?)[-/]\\d\\d.*");

    private final Columns columns;
    private final long headerLine;
    private final List<String> header;
    private final Timestamps.DateOrder dateOrder;

    /** A line, read as if it were the header. */
    private record Header(Line line, char delimiter, List<String> names, List<Field> fields) {
        /** How many of its measurements are known; none without a time. */
        long known() {
            boolean timed = fields.contains(Field.TIME) || fields.contains(Field.DATE);
            // A sentence of an instrument's status can hold a few of these words, too.
            boolean sentence = (delimiter == ' ' && !hasWater())
                    || LoggerLine.of(line.text()).time().isPresent();
            return timed && !sentence
                    ? fields.stream().filter(Field::isMeasured).count()
                    : 0;
        }

        boolean hasWater() {
            return fields.contains(Field.TEMPERATURE)
                    && (fields.contains(Field.CONDUCTIVITY) || fields.contains(Field.SALINITY));
        }

        Columns columns(Columns.Unit given) {
            boolean stated = given == Columns.Unit.AUTO && fields.contains(Field.CONDUCTIVITY);
            return new Columns(
                    delimiter,
                    stated ? Columns.Unit.inHeading(names.get(fields.indexOf(Field.CONDUCTIVITY))) : given,
                    fields);
        }
    }

    private Table(Columns columns, long headerLine, List<String> header, List<Line> head, CtdSettings settings) {
        this.columns = columns;
        this.headerLine = headerLine;
        this.header = header;
        dateOrder = settings.dateOrder() == Timestamps.DateOrder.UNKNOWN ? orderShownBy(head) : settings.dateOrder();
    }

    /**
     * Finds the header, below any title. Failing that, the user's {@code columns} serve if they include a time.
     *
     * @throws BadInputException if there is a header that lacks what is needed
     */
    static Optional<Table> find(String fileName, List<Line> head, CtdSettings settings) {
        Header best = null;
        for (Line line : head.subList(0, Math.min(LINES_TO_SEARCH, head.size()))) {
            for (char delimiter : Cells.DELIMITERS.toCharArray()) {
                List<String> names = Cells.split(line.text().replaceFirst("^[#%]\\s*", ""), delimiter);
                Header header = new Header(line, delimiter, names, fields(names, settings));
                if (header.known() > (best == null ? 0 : best.known()) && isFollowedByNumbers(head, line, delimiter)) {
                    best = header;
                }
            }
            if (best != null && best.hasWater()) {
                break;
            }
        }
        if (best != null) {
            requireWater(fileName + ", line " + best.line().number(), best.names(), best.fields(), settings);
            return Optional.of(
                    new Table(best.columns(settings.unit()), best.line().number(), best.names(), head, settings));
        }
        if (!settings.columns().contains(Field.TIME) || head.isEmpty()) {
            return Optional.empty();
        }
        String first = head.get(0).text();
        int delimiter = Cells.DELIMITERS
                .chars()
                .filter(c -> first.indexOf(c) >= 0)
                .findFirst()
                .orElse(',');
        return Optional.of(new Table(
                new Columns((char) delimiter, settings.unit(), settings.columns()), 0, List.of(), head, settings));
    }

    /** A title can hold the words of a header, but the numbers below it are not laid out like it. */
    private static boolean isFollowedByNumbers(List<Line> head, Line header, char delimiter) {
        List<Line> below = head.stream()
                .filter(line -> line.number() > header.number())
                .limit(20)
                .toList();
        return below.isEmpty()
                || below.stream()
                        .anyMatch(line -> Cells.split(line.text(), delimiter).stream()
                                .anyMatch(cell -> !Double.isNaN(Decimals.parse(cell))));
    }

    private static List<Field> fields(List<String> names, CtdSettings settings) {
        List<Field> fields = new ArrayList<>();
        for (String name : names.subList(0, Math.min(names.size(), MAX_COLUMNS))) {
            Field guess = Field.named(name);
            Field field = settings.headings().entrySet().stream()
                    .filter(heading -> heading.getValue().equalsIgnoreCase(name))
                    .map(Map.Entry::getKey)
                    .findFirst()
                    .orElse(settings.headings().containsKey(guess) ? Field.SKIP : guess);
            fields.add(fields.contains(field) ? Field.SKIP : field);
        }
        return fields;
    }

    private static void requireWater(String place, List<String> names, List<Field> fields, CtdSettings settings) {
        settings.headings().forEach((field, heading) -> {
            if (!fields.contains(field)) {
                throw new BadInputException(place + ": there is no column " + Text.quote(heading) + ". "
                        + Spelling.suggestion(heading, names));
            }
        });
        if (!fields.contains(Field.TEMPERATURE)) {
            throw new BadInputException(
                    place + ": the header has no temperature. Name that column with temperature_column.");
        }
        if (!fields.contains(Field.CONDUCTIVITY) && !fields.contains(Field.SALINITY)) {
            throw new BadInputException(
                    place
                            + ": the header has neither conductivity nor salinity. Name one with conductivity_column or salinity_column.");
        }
    }

    /** A day above 12 anywhere in the head settles the order for the whole file. */
    private Timestamps.DateOrder orderShownBy(List<Line> head) {
        for (Line line : head) {
            Matcher date = SLASHED_DATE.matcher(timeText(columns.split(line.text())));
            if (date.matches() && Math.max(Integer.parseInt(date.group(1)), Integer.parseInt(date.group(2))) > 12) {
                return Integer.parseInt(date.group(1)) > 12
                        ? Timestamps.DateOrder.DAY_FIRST
                        : Timestamps.DateOrder.MONTH_FIRST;
            }
        }
        return Timestamps.DateOrder.UNKNOWN;
    }

    @Override
    public String description() {
        return "table of "
                + columns.fields().stream()
                        .filter(field -> field != Field.SKIP)
                        .map(Field::key)
                        .collect(joining(", "));
    }

    @Override
    public Columns columns() {
        return columns;
    }

    @Override
    public Optional<Entry> read(Line line) {
        List<String> cells = columns.split(line.text());
        String time = timeText(cells);
        boolean words = time.chars().noneMatch(Character::isDigit)
                && Double.isNaN(Decimals.parse(columns.cell(cells, Field.TEMPERATURE)));
        if (line.number() <= headerLine || words || line.text().startsWith("#")) {
            return Optional.empty();
        }
        if (!header.isEmpty() && cells.stream().skip(header.size()).anyMatch(cell -> !cell.isEmpty())) {
            throw new BadInputException("line with more fields than the header");
        }
        try {
            return Optional.of(new Entry(Timestamps.parse(time, dateOrder), line.text()));
        } catch (Timestamps.AmbiguousDateException e) {
            throw e;
        } catch (DateTimeException e) {
            throw new BadInputException("line whose time is not like 2024-05-01T12:00:00Z", e);
        }
    }

    private String timeText(List<String> cells) {
        return (columns.cell(cells, Field.DATE) + " " + columns.cell(cells, Field.TIME)).strip();
    }
}
