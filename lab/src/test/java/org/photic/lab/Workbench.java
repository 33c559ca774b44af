package org.photic.lab;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.photic.instruments.settings.Given;
import org.photic.instruments.settings.Settings;
import org.photic.lab.report.Report;
import org.photic.lab.table.Procedure;
import org.photic.lab.table.Sitting;
import org.photic.model.Attachment;

/** Runs procedures over text, as the commands do. */
public final class Workbench implements Sitting.Operator {
    public final List<String> told = new ArrayList<>();
    public final List<String> recorded = new ArrayList<>();

    /** From pairs of key and value. */
    public static Map<String, Given> given(String... pairs) {
        return IntStream.range(0, pairs.length / 2)
                .boxed()
                .collect(Collectors.toMap(i -> pairs[2 * i], i -> new Given(pairs[2 * i + 1], "the test")));
    }

    public static Settings settings(String... pairs) {
        return Settings.withoutFiles(given(pairs));
    }

    public static Attachment text(String name, String text) {
        return Attachment.of(name, text.getBytes(UTF_8));
    }

    public static Attachment file(Report report, String ending) {
        return report.files().entrySet().stream()
                .filter(file -> file.getKey().endsWith(ending))
                .map(file -> Attachment.of(file.getKey(), file.getValue()))
                .findFirst()
                .orElseThrow();
    }

    public static Report read(Function<Settings, Procedure> procedure, String table, String... settings) {
        return read(procedure, table.getBytes(UTF_8), settings);
    }

    public static Report read(Function<Settings, Procedure> procedure, byte[] table, String... settings) {
        return read(new Sitting("table.csv", given(settings), procedure, Optional.empty()), table);
    }

    /** With an operator, who is this. */
    public Report live(Function<Settings, Procedure> procedure, String table, String... settings) {
        return read(
                new Sitting("standard input", given(settings), procedure, Optional.of(this)), table.getBytes(UTF_8));
    }

    private static Report read(Sitting sitting, byte[] table) {
        try {
            return sitting.read(new ByteArrayInputStream(table));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    public void tell(String message) {
        told.add(message);
    }

    @Override
    public void record(String line) {
        recorded.add(line);
    }
}
