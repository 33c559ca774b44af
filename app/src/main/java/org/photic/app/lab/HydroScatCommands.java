package org.photic.app.lab;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.photic.instruments.settings.Given;
import org.photic.instruments.settings.Settings;
import org.photic.lab.hydroscat.Comparison;
import org.photic.lab.hydroscat.Darks;
import org.photic.lab.hydroscat.Gains;
import org.photic.lab.hydroscat.Mu;
import org.photic.lab.hydroscat.Revision;
import org.photic.lab.report.Report;
import org.photic.lab.table.Procedure;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code photic lab hydroscat}. */
@Command(
        name = "hydroscat",
        description =
                "Calibrate a HydroScat, or the scattering channel of an a-Beta or c-Beta: darks, gains, mu, then merge.",
        synopsisSubcommandLabel = "PROCEDURE",
        footer = {"", "Example:", "  photic lab hydroscat darks darks-readings.csv --out cal"})
final class HydroScatCommands {
    private HydroScatCommands() {}

    static CommandLine all(Desk desk) {
        CommandLine group = new CommandLine(new HydroScatCommands());
        Stream.of(
                        new DarksCommand(desk),
                        new GainsCommand(desk),
                        new MuCommand(desk),
                        new MergeCommand(desk),
                        new DiffCommand(desk))
                .forEach(command -> group.addSubcommand(command.withOptions()));
        return group;
    }

    @Command(
            name = "darks",
            description = "Dark offsets, from readings of channel, gain, s and s_off.",
            footer = {"", "Example:", "  photic lab hydroscat darks darks-readings.csv --serial HS000001 --out cal"})
    private static final class DarksCommand extends GuidedCommand {
        DarksCommand(Desk desk) {
            super(desk, "darks");
        }

        @Override
        Procedure procedure(Settings settings) {
            return new Darks(settings);
        }
    }

    @Command(
            name = "gains",
            description = "Gain ratios and G values, from readings of position, channel, gain, s and s_off.",
            footer = {"", "Example:", "  photic lab hydroscat gains gains-readings.csv --darks cal/darks.csv --out cal"
            })
    private static final class GainsCommand extends GuidedCommand {
        @Option(names = "--darks", paramLabel = "FILE", description = "The darks.csv of the same sitting.")
        Optional<Path> darks = Optional.empty();

        GainsCommand(Desk desk) {
            super(desk, "gains");
        }

        @Override
        Procedure procedure(Settings settings) {
            return new Gains(settings, darks.map(this::read));
        }
    }

    @Command(
            name = "mu",
            description =
                    "Mu and the sigma coefficients, from readings of channel, gain, distance or step, and sn or s, s_off, r and r_off.",
            footer = {"", "Example:", "  photic lab hydroscat mu mu-readings.csv --beam-separation 5 --out cal"})
    private static final class MuCommand extends GuidedCommand {
        MuCommand(Desk desk) {
            super(desk, "mu");
        }

        @Override
        boolean needs(String key) {
            return key.equals(Mu.SEPARATION);
        }

        @Override
        Procedure procedure(Settings settings) {
            return new Mu(settings);
        }
    }

    @Command(
            name = "merge",
            description = "Lay results over a baseline calibration, and write the revised .cal.",
            footer = {
                "",
                "Examples:",
                "  photic lab hydroscat merge old.cal --darks cal/darks.csv --mu cal/mu.csv --out cal",
                "  photic lab hydroscat merge 2001.cal --convert-rho --out converted"
            })
    private static final class MergeCommand extends ProcedureCommand {
        private static final String TIME = "time";

        @Parameters(paramLabel = "BASELINE", description = "The same instrument's .cal file.")
        Path baseline = Path.of("");

        @Option(names = "--darks", paramLabel = "FILE", description = "A darks.csv, for the offsets.")
        Optional<Path> darks = Optional.empty();

        @Option(
                names = "--gains",
                paramLabel = "FILE",
                description = "A gains.csv, for the G values. It needs its darks.")
        Optional<Path> gains = Optional.empty();

        @Option(
                names = "--mu",
                paramLabel = "FILE",
                description = "A mu.csv, for Mu, the sigma coefficients and CalTemp.")
        Optional<Path> mu = Optional.empty();

        @Option(names = "--convert-rho", description = "Convert each Mu with a MuRho of 0.98 to 1.10.")
        boolean convertRho;

        @Option(
                names = "--edit",
                paramLabel = "CHANNEL.KEY=VALUE",
                description = "Set a value by hand, like bb420.Mu=21.5.")
        List<String> edits = new ArrayList<>();

        MergeCommand(Desk desk) {
            super(desk);
        }

        @Override
        Object rehearse(Settings settings) {
            return List.of(new Comparison(settings), settings.time(TIME));
        }

        @Override
        Report report(Map<String, Given> given) {
            Revision.Parts parts = new Revision.Parts(
                    read(baseline),
                    darks.map(this::read),
                    gains.map(this::read),
                    mu.map(this::read),
                    convertRho,
                    edits);
            return once(
                    given,
                    settings -> Revision.merge(
                            parts, settings.time(TIME).orElseGet(System::currentTimeMillis), new Comparison(settings)));
        }
    }

    @Command(
            name = "diff",
            description = "Compare two .cal files side by side.",
            footer = {"", "Example:", "  photic lab hydroscat diff old.cal new.cal --out diff"})
    private static final class DiffCommand extends ProcedureCommand {
        @Parameters(index = "0", paramLabel = "BEFORE", description = "A .cal file.")
        Path before = Path.of("");

        @Parameters(index = "1", paramLabel = "AFTER", description = "Another.")
        Path after = Path.of("");

        DiffCommand(Desk desk) {
            super(desk);
        }

        @Override
        Object rehearse(Settings settings) {
            return new Comparison(settings);
        }

        @Override
        Report report(Map<String, Given> given) {
            return once(given, settings -> new Comparison(settings).diff(read(before), read(after)));
        }
    }
}
