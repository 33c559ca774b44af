package org.photic.app;

import static java.util.Objects.requireNonNull;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;
import org.photic.agent.link.Endpoint;
import org.photic.agent.link.Links;
import org.photic.app.simulate.Faults;
import org.photic.app.simulate.MadeData;
import org.photic.app.simulate.Recording;
import org.photic.app.simulate.Script;
import org.photic.app.simulate.StandIn;
import org.photic.instruments.Families;
import org.photic.instruments.family.Family;
import org.photic.instruments.family.Source;
import org.photic.instruments.simulation.Simulator;
import org.photic.instruments.text.Spelling;
import org.photic.instruments.text.Text;
import org.photic.model.BadInputException;
import org.photic.schemas.role.Threads;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code photic simulate}. */
@Command(
        name = "simulate",
        description = "Stand in for an instrument on a TCP port or a serial device, replaying a file or making data.",
        footer = {
            "",
            "Examples:",
            "  photic simulate ac-s --tcp 4001 --write-cal cal --fault spikes,garbage=0.05",
            "  photic simulate 20131208_110016.optaa.log --serial /dev/ttyUSB1 --speed 10"
        })
final class SimulateCommand implements Runnable {
    private final Terminal terminal;

    @Spec
    private @Nullable CommandSpec spec;

    @Parameters(
            paramLabel = "TYPE|FILE",
            description = "A type of instrument, whose data are made up; or a raw file to replay.")
    private String what = "";

    @Mixin
    private LinkFlags link = new LinkFlags();

    @Option(
            names = "--speed",
            paramLabel = "FACTOR",
            description = "Times the instrument's own; 0 for as fast as possible (default: 1).")
    private double speed = 1;

    @Option(names = "--duration", paramLabel = "SECONDS", description = "Of the instrument's time (default: no end).")
    private double duration = Double.POSITIVE_INFINITY;

    @Mixin
    private FaultFlags faults = new FaultFlags();

    @Option(names = "--mount", paramLabel = "MOUNT", description = "For made data: mooring (the default) or profiler.")
    private Simulator.Mount mount = Simulator.Mount.MOORING;

    @Option(
            names = "--seed",
            paramLabel = "NUMBER",
            description = "Of the noise and the faults (default: ${DEFAULT-VALUE}).")
    private long seed = 1;

    @Option(names = "--write-cal", paramLabel = "DIR", description = "Write the made data's calibrations here first.")
    private @Nullable Path writeCalibrations;

    @Option(
            names = "--cal",
            paramLabel = "PATH",
            description = "The calibrations of a file that cannot be framed without them.")
    private List<Path> calibrations = new ArrayList<>();

    SimulateCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public void run() {
        if (!(speed >= 0 && duration > 0 && faults.areValid())) {
            throw usage(
                    "--speed and the faults' strengths cannot be negative, and --duration and the faults must last some time.");
        }
        Faults chosen = faults.faults();
        Optional<Family> made = Families.named(what);
        Family family = made.orElseGet(this::familyOfFile);
        Script script = made.isPresent() ? madeData(family, chosen) : replay(family, chosen);
        Optional<Endpoint> endpoint = link.endpoint(family.protocol());
        if (endpoint.isPresent()) {
            send(script.until(Math.round(1000 * duration)), endpoint.get(), chosen);
        } else if (writeCalibrations == null) {
            throw usage("Say where to send, with --tcp, --connect or --serial.");
        }
    }

    private void send(Script script, Endpoint endpoint, Faults chosen) {
        try (Shutdown shutdown = new Shutdown();
                Links links = new Links();
                StandIn standIn = new StandIn(
                        links,
                        endpoint,
                        chosen,
                        speed == 0 ? Double.POSITIVE_INFINITY : speed,
                        seed,
                        message -> terminal.say(endpoint + ": " + message))) {

            CompletableFuture.anyOf(
                            shutdown.requested(),
                            Threads.start(
                                    "photic-simulator",
                                    () -> terminal.result(
                                            Summary.count(standIn.play(script), "transmission") + " sent.")))
                    .join();
        }
    }

    private Script madeData(Family family, Faults chosen) {
        MadeData data = new MadeData(family.simulator(mount), mount, chosen, System::currentTimeMillis, seed);
        if (writeCalibrations != null) {
            data.writeCalibrations(writeCalibrations).forEach(file -> terminal.result("Wrote " + file));
        }
        return data;
    }

    private Family familyOfFile() {
        if (!Files.exists(Path.of(what))) {
            throw new BadInputException(Text.quote(what) + " is neither a file nor a type of instrument. "
                    + Spelling.suggestion(what, Families.types()));
        }
        return Families.ofRaw(Source.of(Path.of(what)))
                .orElseThrow(() -> new BadInputException(
                        what + " is no raw file of any of these types: " + String.join(", ", Families.types()) + "."));
    }

    private Script replay(Family family, Faults chosen) {
        if (writeCalibrations != null || !chosen.areOfTheLink()) {
            throw usage("A replay keeps the file's values and calibration. Its faults can be dropouts and garbage.");
        }
        return Recording.of(Path.of(what), family, calibrations, new Progress(terminal, new Summary(terminal)))
                .orElseThrow(() -> usage("The frames of type " + family.type()
                        + " are found by their calibration. Give it with --cal."));
    }

    private ParameterException usage(String text) {
        return new ParameterException(requireNonNull(spec).commandLine(), text);
    }
}
