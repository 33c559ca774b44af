package org.photic.lab.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.photic.instruments.settings.Settings;
import org.photic.model.Attachment;
import org.photic.model.BadInputException;

/** All that one procedure has found. Its verdict is the worst of its findings. */
public final class Report {
    /** A longer table is left to the files. */
    private static final int ROWS_ON_A_TERMINAL = 48;

    final String title;
    final List<Finding> findings = new ArrayList<>();
    final List<Plot> plots = new ArrayList<>();
    final List<Sheet> sheets = new ArrayList<>();
    final Map<String, String> facts = new LinkedHashMap<>();
    private final String name;
    private final Map<String, byte[]> made = new LinkedHashMap<>();

    /** A sentence or two about the result. */
    record Finding(Verdict verdict, String text) {}

    /** {@code name} is that of its files, less their endings. */
    public Report(String name, String title) {
        this.name = name;
        this.title = title;
    }

    public Report find(Verdict verdict, String text) {
        findings.add(new Finding(verdict, text));
        return this;
    }

    public Report add(Plot plot) {
        plots.add(plot);
        return this;
    }

    /** The first is the main one. */
    public Report add(Sheet sheet) {
        sheets.add(sheet);
        return this;
    }

    public Report fact(String what, String value) {
        facts.put(what, value);
        return this;
    }

    /** Notes a file that went into the result. */
    public Report source(Attachment file) {
        return fact(file.name(), "SHA-256 " + file.sha256());
    }

    public Report settings(Settings settings) {
        settings.inForce().forEach((key, value) -> facts.putIfAbsent(key, value));
        return this;
    }

    /** Adds a file that the procedure has made, such as a calibration. */
    public Report file(String fileName, byte[] bytes) {
        if (made.put(fileName, bytes) != null) {
            throw new BadInputException("Two files are named " + fileName + ". Give them one at a time.");
        }
        return this;
    }

    public Verdict verdict() {
        return findings.stream().map(Finding::verdict).reduce(Verdict.NOT_JUDGED, Verdict::or);
    }

    public Sheet mainSheet() {
        return sheets.get(0);
    }

    /** The CSV files, the page, and what the procedure has made, by name. */
    public Map<String, byte[]> files() {
        Map<String, byte[]> files = new LinkedHashMap<>(made);
        sheets.forEach(
                sheet -> files.put(name + sheet.suffix() + ".csv", sheet.csv().getBytes(UTF_8)));
        files.put(name + ".html", Html.of(this).getBytes(UTF_8));
        return files;
    }

    /** For a terminal: the main table if it is short, the findings, and the verdict. */
    public List<String> summary() {
        List<String> lines =
                new ArrayList<>(mainSheet().rows().size() <= ROWS_ON_A_TERMINAL ? aligned(mainSheet()) : List.of());
        findings.forEach(finding ->
                lines.add((finding.verdict() == Verdict.NOT_JUDGED ? "note" : Figures.word(finding.verdict())) + ": "
                        + finding.text()));
        lines.add("verdict: " + Figures.word(verdict()));
        return lines;
    }

    private static List<String> aligned(Sheet sheet) {
        List<StringBuilder> lines = Stream.generate(StringBuilder::new)
                .limit(sheet.rows().size() + 1L)
                .toList();
        for (int column : sheet.shown()) {
            List<String> cells = Stream.concat(
                            Stream.of(sheet.headings().get(column).key()),
                            sheet.rows().stream().map(row -> sheet.display(row, column)))
                    .toList();
            int width = cells.stream().mapToInt(String::length).max().orElse(0) + 2;
            IntStream.range(0, cells.size())
                    .forEach(i -> lines.get(i)
                            .append(" ".repeat(width - cells.get(i).length()))
                            .append(cells.get(i)));
        }
        return lines.stream().map(line -> line.toString().stripTrailing()).toList();
    }
}
