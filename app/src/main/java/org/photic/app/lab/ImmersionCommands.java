package org.photic.app.lab;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.photic.instruments.settings.Given;
import org.photic.instruments.settings.Settings;
import org.photic.lab.immersion.Audit;
import org.photic.lab.immersion.Replacement;
import org.photic.lab.immersion.Tank;
import org.photic.lab.immersion.Theory;
import org.photic.lab.report.Report;
import org.photic.lab.table.Procedure;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code photic lab immersion}. */
@Command(
        name = "immersion",
        description = "Find, check and replace the immersion factors of radiance sensors.",
        synopsisSubcommandLabel = "PROCEDURE",
        footer = {"", "Example:", "  photic lab immersion theory --out theory"})
final class ImmersionCommands {
    private ImmersionCommands() {}

    static CommandLine all(Desk desk) {
        CommandLine group = new CommandLine(new ImmersionCommands());
        Stream.of(new TheoryCommand(desk), new TankCommand(desk), new AuditCommand(desk), new ApplyCommand(desk))
                .forEach(command -> group.addSubcommand(command.withOptions()));
        return group;
    }

    @Command(
            name = "theory",
            description = "Factors from the refractive indices of water and window.",
            footer = {"", "Example:", "  photic lab immersion theory --water austin-halikas --window bk7 --out theory"})
    private static final class TheoryCommand extends ProcedureCommand {
        TheoryCommand(Desk desk) {
            super(desk);
        }

        @Override
        Object rehearse(Settings settings) {
            return new Theory(settings);
        }

        @Override
        Report report(Map<String, Given> given) {
            return once(given, settings -> new Theory(settings).report());
        }
    }

    @Command(
            name = "tank",
            description =
                    "Factors from a tank: readings of run, gap, wavelength and light; or with --cal, of run, gap and the file of each level's raw log.",
            footer = {
                "",
                "Examples:",
                "  photic lab immersion tank tank-readings.csv --out tank",
                "  photic lab immersion tank levels.csv --cal HPL001.cal --monitor-cal HSE002.cal --out tank"
            })
    private static final class TankCommand extends GuidedCommand {
        @Option(
                names = "--cal",
                paramLabel = "FILE",
                description = "The sensor's .cal, by which its raw logs are read.")
        List<Path> sensor = new ArrayList<>();

        @Option(
                names = "--monitor-cal",
                paramLabel = "FILE",
                description = "That of the radiometer which watches the lamp.")
        List<Path> monitor = new ArrayList<>();

        TankCommand(Desk desk) {
            super(desk, "tank");
        }

        @Override
        Procedure procedure(Settings settings) {
            return new Tank(settings, new Tank.Logs(read(sensor), read(monitor), folder()));
        }
    }

    @Command(
            name = "audit",
            description = "Hold the factors in calibration files against theory.",
            footer = {"", "Example:", "  photic lab immersion audit HPL001.cal --out audit"})
    private static final class AuditCommand extends ProcedureCommand {
        @Parameters(arity = "1..*", paramLabel = "CAL", description = "Satlantic .cal or .sip files.")
        List<Path> files = new ArrayList<>();

        AuditCommand(Desk desk) {
            super(desk);
        }

        @Override
        Object rehearse(Settings settings) {
            return new Audit(settings);
        }

        @Override
        Report report(Map<String, Given> given) {
            return once(given, settings -> new Audit(settings).report(read(files)));
        }
    }

    @Command(
            name = "apply",
            description = "Write calibration files with new factors, and all else untouched.",
            footer = {
                "",
                "Example:",
                "  photic lab immersion apply HPL001.cal PLD001.cal --factors tank/tank.csv --out new"
            })
    private static final class ApplyCommand extends ProcedureCommand {
        @Parameters(
                arity = "1..*",
                paramLabel = "CAL",
                description = "Satlantic .cal files: the light one, and the dark one if there is one.")
        List<Path> files = new ArrayList<>();

        @Option(
                names = "--factors",
                paramLabel = "FILE",
                description = "A table of wavelength and factor, such as tank.csv (default: theory).")
        Optional<Path> factors = Optional.empty();

        ApplyCommand(Desk desk) {
            super(desk);
        }

        @Override
        Object rehearse(Settings settings) {
            return new Replacement(settings);
        }

        @Override
        Report report(Map<String, Given> given) {
            return once(given, settings -> new Replacement(settings).report(read(files), factors.map(this::read)));
        }
    }
}
