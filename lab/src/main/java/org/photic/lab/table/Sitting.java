package org.photic.lab.table;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.photic.instruments.settings.Given;
import org.photic.instruments.settings.Settings;
import org.photic.instruments.text.Line;
import org.photic.instruments.text.LineSplitter;
import org.photic.lab.report.Figures;
import org.photic.lab.report.Report;
import org.photic.lab.report.Verdict;
import org.photic.model.BadInputException;

/**
 * Takes a procedure through a table. Between its rows may stand the commands {@code undo}, {@code set KEY VALUE},
 * {@code finish} and {@code quit}, so that the record of a live sitting gives the same result when it is read again.
 */
public final class Sitting {
    private static final Pattern COMMAND =
            Pattern.compile("(?i)[\\s\"]*(?:(undo|finish|quit)|set\\s+([\\w-]+)[\\s=]+([^\\s;\"].*?))[\\s,;\"]*");

    /** Enough to tell the encoding by, and no more than a first line has. */
    private static final int HEAD_BYTES = 4;

    /** The person at the bench. */
    public interface Operator {
        void tell(String message);

        /** Keeps a line that has been taken, so that no reading is lost whatever happens next. */
        void record(String line);
    }

    private final String source;
    private final Function<Settings, Procedure> maker;
    private final Optional<Operator> operator;
    private final Table table;
    private final List<Step> steps = new ArrayList<>();
    private Map<String, Given> given;
    private Settings settings;
    private Procedure procedure;
    private String advice = "";
    private boolean finished;
    private int notTaken;

    private record Step(String name, List<Row> rows) {}

    /** With an operator, a bad line is reported and passed over; without one, it is an error. */
    public Sitting(
            String source, Map<String, Given> given, Function<Settings, Procedure> maker, Optional<Operator> operator) {
        this.source = source;
        this.maker = maker;
        this.operator = operator;
        this.given = given;
        settings = Settings.withoutFiles(given);
        procedure = maker.apply(settings);
        settings.refuseUnknownKeys();
        table = new Table(source, procedure.columns());
    }

    /** Reads to the end of the stream, or to {@code finish}. */
    public Report read(InputStream stream) throws IOException {
        operator.ifPresent(person -> person.tell("Start with a header line of these columns: "
                + procedure.columns().stream()
                        .map(column -> column.required() ? column.name() : "[" + column.name() + "]")
                        .collect(joining(", "))
                + ". Between rows you can say undo, set KEY VALUE, finish or quit."));
        advise();
        byte[] chunk = new byte[8192];
        int count = stream.readNBytes(chunk, 0, HEAD_BYTES);
        LineSplitter lines = new LineSplitter(Arrays.copyOf(chunk, count), this::take);
        while (count > 0) {
            lines.feed(chunk, 0, count);
            count = finished ? 0 : stream.read(chunk);
        }
        lines.finish();
        if (steps.isEmpty()) {
            throw table.lacksRows();
        }
        Report report = report();
        if (notTaken > 0) {
            report.find(
                    Verdict.WARNING,
                    "Not taken, as the operator was told: " + Figures.count(notTaken, "line") + " of the table.");
        }
        return report;
    }

    private Report report() {
        try {
            return procedure
                    .report()
                    .fact(
                            "readings",
                            Figures.count(
                                            steps.stream()
                                                    .mapToLong(
                                                            step -> step.rows().size())
                                                    .sum(),
                                            "row") + " of " + source)
                    .settings(settings);
        } catch (BadInputException e) {
            throw new BadInputException(source + " " + e.getMessage(), e);
        }
    }

    private void take(Line line) {
        Matcher command = COMMAND.matcher(line.text());
        boolean isCommand = line.text().length() < 200 && command.matches();
        String word = isCommand && command.group(1) != null ? command.group(1).toLowerCase(Locale.ROOT) : "";
        if (finished || word.equals("finish")) {
            finished = true;
            return;
        }
        if (word.equals("quit")) {
            throw new BadInputException(
                    source + ", line " + line.number() + ": the sitting was quit, so there is no result.");
        }
        boolean forgiving = operator.isPresent() && (isCommand || table.hasHeader());
        try {
            if (word.equals("undo")) {
                undo();
            } else if (isCommand) {
                set(
                        command.group(2).toLowerCase(Locale.ROOT).replace('-', '_'),
                        new Given(command.group(3), source + ", line " + line.number()));
            } else {
                table.take(line).ifPresent(this::add);
            }
        } catch (BadInputException e) {
            if (!forgiving) {
                throw e;
            }
            notTaken += isCommand ? 0 : 1;
            operator.ifPresent(person -> person.tell("Not taken. " + e.getMessage()));
            return;
        }
        operator.ifPresent(person -> person.record(line.text()));
        advise();
    }

    private void add(Row row) {
        String step = procedure.add(row);
        if (steps.isEmpty() || !steps.get(steps.size() - 1).name().equals(step)) {
            steps.add(new Step(step, new ArrayList<>()));
        }
        steps.get(steps.size() - 1).rows().add(row);
    }

    private void undo() {
        String undone = steps.isEmpty()
                ? "nothing, as nothing has been read"
                : steps.remove(steps.size() - 1).name();
        replay(given);
        operator.ifPresent(person -> person.tell("Undone: " + undone + "."));
    }

    private void set(String key, Given value) {
        Map<String, Given> changed = new LinkedHashMap<>(given);
        changed.put(key, value);
        replay(changed);
    }

    private void replay(Map<String, Given> wanted) {
        Settings fresh = Settings.withoutFiles(wanted);
        Procedure replayed = maker.apply(fresh);
        fresh.refuseUnknownKeys();
        steps.forEach(step -> step.rows().forEach(replayed::add));
        given = wanted;
        settings = fresh;
        procedure = replayed;
        advice = "";
    }

    private void advise() {
        operator.ifPresent(person -> {
            String now = procedure.advice();
            if (!now.equals(advice)) {
                advice = now;
                person.tell(now);
            }
        });
    }
}
