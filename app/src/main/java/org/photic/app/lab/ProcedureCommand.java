package org.photic.app.lab;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.ResourceBundle;
import java.util.function.Function;
import org.photic.agent.CalibrationFiles;
import org.photic.instruments.settings.Given;
import org.photic.instruments.settings.Settings;
import org.photic.lab.report.Report;
import org.photic.lab.report.Verdict;
import org.photic.model.Attachment;
import org.photic.model.BadInputException;
import picocli.CommandLine;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Option;

/** What all procedures have in common: an option for each of their settings, and a report that is shown and saved. */
abstract class ProcedureCommand implements Runnable {
    final Desk desk;
    private final Map<String, OptionSpec> options = new LinkedHashMap<>();
    private final List<Path> inputs = new ArrayList<>();

    @Option(names = "--out", required = true, paramLabel = "DIR", description = "Where the results and the report go.")
    Path out = Path.of("");

    ProcedureCommand(Desk desk) {
        this.desk = desk;
    }

    /** Reads the settings and nothing else, so that their keys and defaults become known. */
    abstract Object rehearse(Settings settings);

    abstract Report report(Map<String, Given> given);

    /** Whether a setting has to be given. */
    boolean needs(String key) {
        return false;
    }

    /** Each setting's words are in {@code settings.properties}, by its key or by the command's name and its key. */
    final CommandLine withOptions() {
        CommandLine command = new CommandLine(this);
        ResourceBundle meanings = ResourceBundle.getBundle("org.photic.app.lab.settings", Locale.ROOT);
        Settings defaults = Settings.none();
        rehearse(defaults);
        for (String key : defaults.knownKeys()) {
            String own = command.getCommandName() + "." + key;
            String[] words =
                    meanings.getString(meanings.containsKey(own) ? own : key).split(" ", 2);
            String usual = defaults.inForce().containsKey(key)
                    ? " (default: " + defaults.inForce().get(key) + ")"
                    : "";
            OptionSpec option = OptionSpec.builder("--" + key.replace('_', '-'))
                    .type(String.class)
                    .required(needs(key))
                    .paramLabel(words[0])
                    .description(words[1].replace("%", "%%") + usual + ".")
                    .build();
            command.getCommandSpec().addOption(option);
            options.put(key, option);
        }
        return command;
    }

    @Override
    public final void run() {
        Map<String, Given> given = new LinkedHashMap<>();
        options.forEach((key, option) -> Optional.ofNullable(option.<String>getValue())
                .ifPresent(text -> given.put(key, new Given(text, option.longestName()))));
        Report report = report(given);
        Map<Path, byte[]> files = new LinkedHashMap<>();
        report.files().forEach((name, bytes) -> files.put(out.resolve(name), bytes));
        files.keySet().forEach(this::refuseToReplaceAnInput);
        files.forEach(this::write);
        report.summary().forEach(desk.results());
        files.keySet().forEach(file -> desk.messages().accept("Wrote " + file));
        if (report.verdict() == Verdict.FAIL) {
            desk.errors().accept("The result fails its limits.");
        }
    }

    /** The report of a procedure that needs no table. */
    static Report once(Map<String, Given> given, Function<Settings, Report> procedure) {
        Settings settings = Settings.withoutFiles(given);
        return procedure.apply(settings).settings(settings);
    }

    final Attachment read(Path file) {
        noteInput(file);
        return CalibrationFiles.read(file);
    }

    final List<Attachment> read(List<Path> files) {
        return files.stream().map(this::read).toList();
    }

    final void noteInput(Path file) {
        inputs.add(file);
    }

    private void refuseToReplaceAnInput(Path file) {
        try {
            for (Path input : inputs) {
                if (Files.exists(file) && Files.isSameFile(file, input)) {
                    throw new BadInputException(
                            "The results would replace " + input + ", which they are made from. Give another --out.");
                }
            }
        } catch (IOException e) {
            throw BadInputException.cannot("read", file, e);
        }
    }

    /** Whole or not at all. */
    private void write(Path file, byte[] bytes) {
        try {
            Files.createDirectories(out.toAbsolutePath());
            Path draft = Files.write(out.resolve("." + file.getFileName() + ".part"), bytes);
            Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
        } catch (IOException e) {
            throw BadInputException.cannot("write", file, e);
        }
    }
}
