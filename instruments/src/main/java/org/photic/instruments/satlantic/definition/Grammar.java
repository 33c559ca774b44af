package org.photic.instruments.satlantic.definition;

import static java.util.stream.Collectors.joining;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.OptionalLong;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.photic.instruments.text.Cells;
import org.photic.instruments.text.Decimals;
import org.photic.instruments.text.Line;
import org.photic.instruments.text.Text;
import org.photic.instruments.text.Timestamps;
import org.photic.model.Attachment;
import org.photic.model.BadInputException;

/** Reads the text that {@code .cal} and {@code .tdf} files share. */
final class Grammar {
    private static final Pattern DEFINITION = Pattern.compile(
            "([^\\s']+)\\s+([^\\s']+)\\s+['\u2018\u2019](.*?)['\u2018\u2019]\\s+(\\d{1,5}|[vV])\\s+(\\w+)\\s+(\\d{1,2})\\s+([^\\s#]+)\\s*(?:#.*)?");
    private static final Pattern OPENING = Pattern.compile("(?i)\\s*(VLF_)?INSTRUMENT\\s+\\S+\\s+['\u2018\u2019].*");
    private static final Pattern ESCAPE = Pattern.compile("(?i)\\\\x(\\p{XDigit}{2})");
    private static final Pattern HISTORY_ROW = Pattern.compile("#\\s*(\\d{4}-\\d\\d-\\d\\d)[^|]*\\|.*");

    private final String name;
    private final Deque<Line> lines = new ArrayDeque<>();
    private final List<Field> fields = new ArrayList<>();
    private OptionalLong date = OptionalLong.empty();

    private Grammar(String name) {
        this.name = name;
    }

    static boolean recognises(byte[] bytes) {
        return Text.of(bytes).lines().anyMatch(OPENING.asMatchPredicate());
    }

    static InstrumentFile read(String name, byte[] bytes, Attachment source) {
        return new Grammar(name).parse(bytes, source);
    }

    private InstrumentFile parse(byte[] bytes, Attachment source) {
        for (Line line : Text.lines(bytes)) {
            String text = line.text().strip();
            Matcher history = HISTORY_ROW.matcher(text);
            if (history.matches()) {
                date = Timestamps.tryParse(history.group(1), Timestamps.DateOrder.UNKNOWN);
            } else if (!text.startsWith("#")
                    && (!lines.isEmpty() || OPENING.matcher(text).matches())) {
                lines.add(line);
            }
        }
        if (lines.isEmpty()) {
            throw new BadInputException(name + " is no Satlantic instrument file: it has no INSTRUMENT line.");
        }
        while (!lines.isEmpty()) {
            fields.add(definition(lines.remove()));
        }
        if (fields.stream().noneMatch(field -> field.isTerminator() || field.isChecksum())) {
            throw new BadInputException(name + " defines neither a checksum nor a terminator. Is it cut short?");
        }
        int tagFields = fields.get(1).type().endsWith("SN") && fields.get(1).isIdentity() ? 2 : 1;
        String tag = fields.stream()
                .limit(tagFields)
                .map(Field::id)
                .collect(joining())
                .toUpperCase(Locale.ROOT);
        InstrumentFile file =
                new InstrumentFile(name, source, tag, tagFields, List.copyOf(fields), Sensor.among(fields), date);
        check(file);
        return file;
    }

    private void check(InstrumentFile file) {
        if (!file.isVariable() && fields.stream().anyMatch(field -> field.length() == Field.VARIABLE)) {
            throw new BadInputException(
                    name + " has a field of length V, but starts with INSTRUMENT instead of VLF_INSTRUMENT.");
        }
        for (Sensor sensor : file.sensors()) {
            if (sensor.integrationTime().isEmpty()
                    && sensor.channels().stream().anyMatch(channel -> channel.fit() == Fit.OPTIC3)) {
                throw new BadInputException(name + " has OPTIC3 channels, but no INTTIME field to scale them by.");
            }
        }
    }

    private Field definition(Line line) {
        Matcher words = DEFINITION.matcher(line.text().strip());
        if (!words.matches()) {
            throw problem(line, Text.quote(line.text()) + " is not like TYPE ID 'UNITS' LENGTH DATATYPE NLINES FIT");
        }
        int length = words.group(4).equalsIgnoreCase("V") ? Field.VARIABLE : Integer.parseInt(words.group(4));
        DataType dataType = Stream.of(DataType.values())
                .filter(type -> type.name().equalsIgnoreCase(words.group(5)))
                .findFirst()
                .orElseThrow(() -> problem(line, "the data type " + Text.quote(words.group(5)) + " is unknown"));
        String fitName = words.group(7).toUpperCase(Locale.ROOT);
        Fit fit = Fit.named(fitName);
        if (length != 0 && fit != Fit.NONE && !dataType.allows(length)) {
            throw problem(line, "the data type " + dataType + " cannot have the length " + words.group(4));
        }
        List<Line> rows = new ArrayList<>();
        for (int left = Integer.parseInt(words.group(6)); left > 0; left--) {
            if (lines.isEmpty()) {
                throw problem(line, "the file ends before this field's coefficients");
            }
            rows.add(lines.remove());
        }
        double[] coefficients =
                rows.stream().flatMapToDouble(this::coefficients).toArray();
        if (coefficients.length < fit.leastCoefficients) {
            throw problem(
                    line, fit + " needs " + fit.leastCoefficients + " coefficients, but has " + coefficients.length);
        }
        String units = ESCAPE.matcher(words.group(3))
                .replaceAll(code -> Matcher.quoteReplacement(Character.toString(Integer.parseInt(code.group(1), 16))));
        if (fit == Fit.DELIMITER && units.isEmpty()) {
            throw problem(line, "the delimiter is empty");
        }
        return new Field(
                fields.size(),
                words.group(1).toUpperCase(Locale.ROOT),
                words.group(2),
                units,
                length,
                dataType,
                fitName,
                fit,
                coefficients,
                List.copyOf(rows));
    }

    private DoubleStream coefficients(Line line) {
        int comment = line.text().indexOf('#');
        List<String> words = Cells.words(comment < 0 ? line.text() : line.text().substring(0, comment));
        double[] numbers = Decimals.leading(words);
        if (numbers.length < words.size()) {
            throw problem(line, Text.quote(words.get(numbers.length)) + " stands where a coefficient should be");
        }
        return Arrays.stream(numbers);
    }

    private BadInputException problem(Line line, String cause) {
        return new BadInputException(name + ", line " + line.number() + ": " + cause + ".");
    }
}
