package org.photic.app;

import java.io.IOException;
import java.nio.file.Path;
import org.photic.instruments.SimulatedMooring;
import org.photic.model.BadInputException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code photic demo}. */
@Command(
        name = "demo",
        description = "Run the whole pipeline on a simulated mooring.",
        footer = {"", "Example:", "  photic demo --until-done"})
final class DemoCommand implements Runnable {
    static final Path DEFAULT_DATA = Path.of("photic-demo", "data");

    private final Terminal terminal;

    @Option(names = "--out", paramLabel = "DIR", description = "Where the NetCDF files go (default: ${DEFAULT-VALUE}).")
    private Path out = Path.of("photic-demo", "out");

    @Option(
            names = "--data",
            paramLabel = "DIR",
            description = "Where the simulated files and the topics are kept (default: ${DEFAULT-VALUE}).")
    private Path data = DEFAULT_DATA;

    @Option(names = "--until-done", description = "Exit once the replay is archived.")
    private boolean untilDone;

    DemoCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public void run() {
        Path folder = data.resolve("simulated");
        Path deployment;
        try {
            deployment = SimulatedMooring.write(folder);
        } catch (IOException e) {
            throw BadInputException.cannot("write", folder, e);
        }
        terminal.say("A simulated mooring, with a few faults, is described in " + deployment);
        new StreamingRun(
                        terminal, new StreamingRun.Options(out, data, new ArchiveFlags(), untilDone, this::pointTheWay))
                .run(deployment);
        if (untilDone) {
            pointTheWay();
        }
    }

    private void pointTheWay() {
        terminal.result("\nOpen the files with xarray or ncdump, or try:");
        terminal.result("  photic view " + out);
        terminal.result("  photic inspect " + out.resolve("simulated-mooring/acs/*_L2_*.nc"));
        terminal.result("  photic tail photic.l4 --data " + data);
        terminal.result("  photic tail photic.rejected --data " + data);
        if (!untilDone) {
            terminal.say("Running until Ctrl-C.");
        }
    }
}
