package org.photic.app;

import java.util.Optional;
import org.photic.app.lab.Desk;
import org.photic.app.lab.LabCommand;
import org.photic.model.Software;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ParameterException;

/** The {@code photic} command. It exits with 0 for success, 1 for bad input or a failed run, and 2 for bad usage. */
@Command(
        name = "photic",
        description = "Turns the raw bytes of ocean-optics instruments into calibrated, quality-flagged products.",
        mixinStandardHelpOptions = true,
        scope = CommandLine.ScopeType.INHERIT,
        versionProvider = Photic.Version.class,
        sortOptions = false,
        usageHelpWidth = 100,
        synopsisSubcommandLabel = "COMMAND")
public final class Photic {
    private Photic() {}

    public static void main(String[] arguments) {
        System.exit(run(Terminal.ofProcess(), arguments));
    }

    static int run(Terminal terminal, String... arguments) {
        CommandLine commands = new CommandLine(new Photic())
                .addSubcommand(new DemoCommand(terminal))
                .addSubcommand(new RunCommand(terminal))
                .addSubcommand(new ProcessCommand(terminal))
                .addSubcommand(new AgentCommand(terminal))
                .addSubcommand(new ProcessorsCommand(terminal))
                .addSubcommand(new SinkCommand(terminal))
                .addSubcommand(new ConsoleCommand(terminal))
                .addSubcommand(new ViewCommand(terminal))
                .addSubcommand(new SimulateCommand(terminal))
                .addSubcommand(new ReprocessCommand(terminal))
                .addSubcommand(new RawCommand(terminal))
                .addSubcommand(new CheckCommand(terminal))
                .addSubcommand(new InspectCommand(terminal))
                .addSubcommand(new ExportCommand(terminal))
                .addSubcommand(new VerifyCommand(terminal))
                .addSubcommand(lab(terminal, arguments))
                .addSubcommand(new TailCommand(terminal))
                .addSubcommand(new CompletionCommand());
        int status = commands.setOut(terminal.out())
                .setErr(terminal.err())
                .setExpandAtFiles(false)
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setParameterExceptionHandler(Photic::badUsage)
                .setExecutionExceptionHandler((failure, command, parsed) -> failed(terminal, failure))
                .execute(arguments);
        terminal.out().flush();
        return status == 0 && terminal.hasShownErrors() ? 1 : status;
    }

    /** Its many procedures take a while to load, so they are left out unless they are to be run or listed. */
    private static CommandLine lab(Terminal terminal, String... arguments) {
        return arguments.length > 0 && arguments[0].matches("lab|.*completion")
                ? LabCommand.whole(new Desk(System.in, terminal::result, terminal::say, terminal::error))
                : LabCommand.bare();
    }

    private static int badUsage(ParameterException problem, String[] arguments) {
        CommandLine command = problem.getCommandLine();
        if (arguments.length == 0) {
            command.usage(command.getErr());
        } else {
            command.getErr()
                    .println("error: " + String.valueOf(problem.getMessage()).replaceFirst("^Error: ", ""));
            CommandLine.UnmatchedArgumentException.printSuggestions(problem, command.getErr());
            command.getErr().println("See '" + command.getCommandSpec().qualifiedName() + " --help'.");
        }
        return CommandLine.ExitCode.USAGE;
    }

    private static int failed(Terminal terminal, Exception failure) {
        Optional<String> expected = Failures.explain(failure);
        terminal.error(expected.orElse("Photic has met a fault of its own. Please report it, with what follows."));
        if (expected.isEmpty()) {
            failure.printStackTrace(terminal.err());
        }
        return 1;
    }

    static final class Version implements CommandLine.IVersionProvider {
        @Override
        public String[] getVersion() {
            return new String[] {Software.NAME_AND_VERSION};
        }
    }
}
