package org.photic.app.lab;

import picocli.CommandLine;
import picocli.CommandLine.Command;

/** {@code photic lab}. */
@Command(
        name = "lab",
        description = "Calibrate in the laboratory: a HydroScat, or a radiometer's immersion factors.",
        synopsisSubcommandLabel = "SUBJECT",
        footer = {"", "Example:", "  photic lab immersion audit HPL282b.cal --out audit"})
public final class LabCommand {
    private LabCommand() {}

    /** The command by its name alone, which costs the others nothing to load. */
    public static CommandLine bare() {
        return new CommandLine(new LabCommand());
    }

    /** The command with all its procedures. */
    public static CommandLine whole(Desk desk) {
        return bare().addSubcommand(HydroScatCommands.all(desk)).addSubcommand(ImmersionCommands.all(desk));
    }
}
