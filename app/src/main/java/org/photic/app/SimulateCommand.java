package org.photic.app;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;
import org.photic.agent.Deployed;
import org.photic.agent.InstrumentSpec;
import org.photic.agent.Report;
import org.photic.agent.link.Endpoint;
import org.photic.agent.link.Links;
import org.photic.app.simulate.Faults;
import org.photic.app.simulate.MadeData;
import org.photic.app.simulate.Recording;
import org.photic.app.simulate.Script;
import org.photic.app.simulate.SimulatedObservatory;
import org.photic.app.simulate.StandIn;
import org.photic.instruments.Families;
import org.photic.instruments.family.Census;
import org.photic.instruments.family.Family;
import org.photic.instruments.family.Protocol;
import org.photic.instruments.family.Source;
import org.photic.instruments.simulation.Simulator;
import org.photic.instruments.text.Spelling;
import org.photic.instruments.text.Text;
import org.photic.model.BadInputException;
import org.photic.schemas.role.Threads;
import picocli.CommandLine.ArgGroup;
import picocli.CommandLine.Command;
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

    @ArgGroup
    private Where where = new Where();

    @Option(names = "--baud", paramLabel = "RATE", description = "Of the serial device (default: the instrument's).")
    private @Nullable Integer baud;

    @Option(
            names = "--speed",
            paramLabel = "FACTOR",
            description = "Times the instrument's own; 0 for as fast as possible (default: 1).")
    private double speed = 1;

    @Option(names = "--duration", paramLabel = "SECONDS", description = "Of the instrument's time (default: no end).")
    private double duration = Double.POSITIVE_INFINITY;

    @Option(
            names = "--fault",
            split = ",",
            paramLabel = "KIND[=STRENGTH]",
            mapFallbackValue = "NaN",
            hideParamSyntax = true,
            description = "Any of spikes, fouling, stuck, dropouts and garbage.")
    private Map<Faults.Kind, Double> faults = new LinkedHashMap<>();

    @Option(names = "--fault-from", paramLabel = "SECONDS", description = "When the faults begin (default: at once).")
    private double faultFrom;

    @Option(names = "--fault-until", paramLabel = "SECONDS", description = "When they end (default: never).")
    private double faultUntil = Double.POSITIVE_INFINITY;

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

    private static final class Where {
        @Option(
                names = "--tcp",
                paramLabel = "[HOST:]PORT",
                description = "Listen here, like a terminal server (default host: 127.0.0.1).")
        private @Nullable String listen;

        @Option(names = "--connect", paramLabel = "[HOST:]PORT", description = "Call an agent that listens here.")
        private @Nullable String connect;

        @Option(names = "--serial", paramLabel = "DEVICE", description = "Send on this serial device.")
        private @Nullable String serial;
    }

    SimulateCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public void run() {
        if (!(speed >= 0 && duration > 0 && faultFrom >= 0)
                || faults.values().stream().anyMatch(strength -> strength < 0)) {
            throw usage("--speed, --duration, --fault-from and the faults' strengths cannot be negative.");
        }
        faults.replaceAll((kind, strength) -> strength.isNaN() ? kind.usualStrength() : strength);
        Faults chosen = new Faults(faults, millis(faultFrom), millis(faultUntil));
        Optional<Family> made = Families.named(what);
        Family family = made.orElseGet(this::familyOfFile);
        Script script = made.isPresent() ? madeData(family, chosen) : replay(family);
        Optional<Endpoint> endpoint = endpoint(family.protocol());
        if (endpoint.isPresent()) {
            send(script, endpoint.get(), chosen);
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
            Script timed = listener -> script.play(sent -> sent.time() < millis(duration) && listener.test(sent));
            CompletableFuture.anyOf(
                            shutdown.requested(),
                            Threads.start(
                                    "photic-simulator",
                                    () -> terminal.result(
                                            Summary.count(standIn.play(timed), "transmission") + " sent.")))
                    .join();
        }
    }

    private Script madeData(Family family, Faults chosen) {
        Simulator simulator = family.simulator(mount);
        if (writeCalibrations != null) {
            try {
                SimulatedObservatory.writeCalibrations(simulator, writeCalibrations)
                        .forEach(file -> terminal.result("Wrote " + file));
            } catch (IOException e) {
                throw BadInputException.cannot("write to", writeCalibrations, e);
            }
        }
        return new MadeData(simulator, mount, chosen, System::currentTimeMillis, Long.MAX_VALUE, seed);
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

    private Script replay(Family family) {
        if (writeCalibrations != null || !faults.keySet().stream().allMatch(Faults.Kind::isOfTheLink)) {
            throw usage("A replay keeps the file's values and calibration. Its faults can be dropouts and garbage.");
        }
        Path file = Path.of(what);
        Protocol protocol = family.protocol();
        if (calibrations.isEmpty()
                && protocol.framer(Source.of(file), new Census()).isPresent()) {
            return new Recording(
                    file,
                    protocol,
                    (source, pieces) -> protocol.framer(source, pieces).orElseThrow());
        }
        if (calibrations.isEmpty()) {
            throw usage("The frames of type " + family.type() + " are found by their calibration. Give it with --cal.");
        }
        InstrumentSpec instrument = new InstrumentSpec(
                family.type(),
                family,
                List.of(),
                calibrations.stream()
                        .map(path -> new InstrumentSpec.CalibrationSpec(path, null))
                        .toList(),
                Map.of(),
                Path.of(""));
        Report report = new Progress(terminal, new Summary(terminal));
        return new Recording(
                file,
                protocol,
                Deployed.of(instrument, Double.NaN, Double.NaN, report).instrument()::framer);
    }

    private Optional<Endpoint> endpoint(Protocol protocol) {
        if (where.serial != null) {
            return Optional.of(new Endpoint.Serial(where.serial, Objects.requireNonNullElse(baud, protocol.baud())));
        }
        return where.listen != null
                ? Optional.of(new Endpoint.TcpServer(address(where.listen)))
                : Optional.ofNullable(where.connect).map(text -> new Endpoint.TcpClient(address(text)));
    }

    private Endpoint.Address address(String text) {
        return Endpoint.Address.parse(text)
                .orElseThrow(() -> usage(Text.quote(text) + " is no port, nor an address like 127.0.0.1:4001."));
    }

    private ParameterException usage(String text) {
        return new ParameterException(requireNonNull(spec).commandLine(), text);
    }

    private static long millis(double seconds) {
        return Math.round(1000 * seconds);
    }
}
