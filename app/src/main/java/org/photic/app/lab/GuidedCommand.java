package org.photic.app.lab;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.photic.instruments.settings.Given;
import org.photic.instruments.settings.Settings;
import org.photic.lab.report.Report;
import org.photic.lab.table.Procedure;
import org.photic.lab.table.Sitting;
import org.photic.model.BadInputException;
import picocli.CommandLine.Parameters;

/** A procedure that takes a table of readings: from a file, or from standard input, with advice after each. */
abstract class GuidedCommand extends ProcedureCommand {
    @Parameters(
            arity = "0..1",
            paramLabel = "TABLE",
            description = "The readings (default: standard input, with advice on what to do next).")
    private Path table = Path.of("-");

    private final String name;

    /** {@code name} starts that of the file in which readings from standard input are kept. */
    GuidedCommand(Desk desk, String name) {
        super(desk);
        this.name = name;
    }

    abstract Procedure procedure(Settings settings);

    @Override
    final Object rehearse(Settings settings) {
        return procedure(settings);
    }

    /** That to which names in the table are relative. */
    final Path folder() {
        return Objects.requireNonNullElse(table.getParent(), Path.of(""));
    }

    @Override
    final Report report(Map<String, Given> given) {
        try {
            if (table.toString().equals("-")) {
                try (Notebook notebook = new Notebook(out, name, desk.messages())) {
                    return new Sitting("standard input", given, this::procedure, Optional.of(notebook))
                            .read(desk.input());
                }
            }
            noteInput(table);
            Sitting sitting = new Sitting(table.toString(), given, this::procedure, Optional.empty());
            try (InputStream bytes = Files.newInputStream(table)) {
                return sitting.read(bytes);
            }
        } catch (IOException e) {
            throw BadInputException.cannot("read", table, e);
        }
    }
}
