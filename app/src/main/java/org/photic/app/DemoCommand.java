package org.photic.app;

import java.nio.file.Path;
import org.photic.app.simulate.SimulatedObservatory;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code photic demo}. */
@Command(
        name = "demo",
        description = "Run the whole pipeline on a simulated mooring and profiler, through TCP links.",
        footer = {"", "Example:", "  photic demo --until-done"})
final class DemoCommand implements Runnable {
    static final Path DEFAULT_DATA = Path.of("photic-demo", "data");

    private final Terminal terminal;

    @Option(names = "--out", paramLabel = "DIR", description = "Where the NetCDF files go (default: ${DEFAULT-VALUE}).")
    private Path out = Path.of("photic-demo", "out");

    @Option(
            names = "--data",
            paramLabel = "DIR",
            description = "Where the simulated deployment and the topics are kept (default: ${DEFAULT-VALUE}).")
    private Path data = DEFAULT_DATA;

    @Option(names = "--until-done", description = "Replay three minutes fast, and exit once they are archived.")
    private boolean untilDone;

    DemoCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public void run() {
        try (SimulatedObservatory observatory = new SimulatedObservatory(data.resolve("simulated"), untilDone)) {
            terminal.say("A simulated observatory, with a few faults, is described in " + observatory.deployment());
            if (untilDone) {
                terminal.say("Its links go down when the replay is over, and that ends the run.");
            }
            new StreamingRun(
                            terminal,
                            new StreamingRun.Options(
                                    out, data, new ArchiveFlags(), untilDone, observatory::now, this::pointTheWay))
                    .run(observatory.deployment());
        }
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
    }
}
