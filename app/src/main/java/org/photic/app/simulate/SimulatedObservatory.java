package org.photic.app.simulate;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.photic.agent.link.Endpoint;
import org.photic.agent.link.Links;
import org.photic.instruments.Families;
import org.photic.instruments.family.Family;
import org.photic.instruments.simulation.Simulator;
import org.photic.model.BadInputException;
import org.photic.schemas.role.Threads;

/** A mooring and a profiler, each with an instrument of every family, on TCP ports of loopback. */
public final class SimulatedObservatory implements AutoCloseable {
    /** A short replay: one cast down and up, and a few bins of the mooring. */
    private static final long REPLAY_MILLIS = 180_000;

    private static final double REPLAY_SPEED = 15;
    private static final double LATITUDE = 44.66;
    private static final double LONGITUDE = -124.10;

    /** The mooring has a few bubbles, a slightly noisy cable, and slowly fouls. */
    private static final Faults AT_SEA = new Faults(
            Map.of(Faults.Kind.SPIKES, 0.005, Faults.Kind.GARBAGE, 0.005, Faults.Kind.FOULING, 0.05),
            0,
            Long.MAX_VALUE);

    private final Path folder;
    private final boolean replay;
    private final Links links = new Links();
    private final List<StandIn> standIns = new ArrayList<>();
    private final StringBuilder yaml = new StringBuilder(
            "# A simulated observatory. Nothing that it sends was measured.\narchive: {flush: 10}\nplatforms:\n");
    private final long start;
    private @Nullable Long startNanos;

    /** Writes its calibrations and deployment file, and listens. With {@code replay} it sends the last minutes fast, and ends. */
    public SimulatedObservatory(Path folder, boolean replay) {
        this.folder = folder;
        this.replay = replay;
        start = System.currentTimeMillis() - REPLAY_MILLIS;
        try {
            platform("simulated-mooring", Simulator.Mount.MOORING, AT_SEA);
            platform("simulated-profiler", Simulator.Mount.PROFILER, Faults.NONE);
            Files.writeString(deployment(), yaml);
        } catch (IOException e) {
            close();
            throw BadInputException.cannot("write", folder, e);
        }
    }

    public Path deployment() {
        return folder.resolve("observatory.yaml");
    }

    /** The observatory's time. That of a replay runs fast from when it is first asked for. */
    public synchronized long now() {
        if (!replay) {
            return System.currentTimeMillis();
        }
        startNanos = Objects.requireNonNullElseGet(startNanos, System::nanoTime);
        return start + Math.round(REPLAY_SPEED * (System.nanoTime() - startNanos) / 1e6);
    }

    @Override
    public void close() {
        standIns.forEach(StandIn::close);
        links.close();
    }

    private void platform(String id, Simulator.Mount mount, Faults faults) throws IOException {
        yaml.append("  - id: %s\n    latitude: %s\n    longitude: %s\n    instruments:\n"
                .formatted(id, LATITUDE, LONGITUDE));
        for (Family family : Families.all()) {
            Simulator simulator = family.simulator(mount);
            long seed = standIns.size();
            MadeData data = new MadeData(simulator, mount, faults, this::now, seed);
            Endpoint.Address address = freeAddress();
            List<String> calibrations = new ArrayList<>();
            for (Path file : data.writeCalibrations(folder.resolve(id))) {
                calibrations.add(id + "/" + file.getFileName());
            }
            yaml.append(describe(family, simulator, address, calibrations).indent(6));

            StandIn standIn = new StandIn(
                    links, new Endpoint.TcpServer(address), faults, replay ? REPLAY_SPEED : 1, seed, message -> {});
            standIns.add(standIn);

            Threads.fire("photic-simulator", () -> standIn.play(replay ? data.until(REPLAY_MILLIS) : data));
        }
    }

    private static String describe(
            Family family, Simulator simulator, Endpoint.Address address, List<String> calibrations) {
        StringBuilder text = new StringBuilder("- id: %s\n  type: %s\n  source: {tcp: \"%s\"}\n"
                .formatted(family.type().replace("-", ""), family.type(), address));
        if (!calibrations.isEmpty()) {
            text.append("  calibration: [")
                    .append(String.join(", ", calibrations))
                    .append("]\n");
        }
        Map<String, List<String>> sections = new TreeMap<>(Comparator.reverseOrder());
        new TreeMap<>(simulator.settings())
                .forEach((key, value) -> sections.computeIfAbsent(
                                key.startsWith("water.") ? "water" : "processing", name -> new ArrayList<>())
                        .add(key.replaceFirst("^water\\.", "") + ": " + value));
        sections.forEach((name, entries) -> text.append("  %s: {%s}\n".formatted(name, String.join(", ", entries))));
        return text.toString();
    }

    private static Endpoint.Address freeAddress() throws IOException {
        try (ServerSocket probe = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            return new Endpoint.Address(Endpoint.Address.LOOPBACK, probe.getLocalPort());
        }
    }
}
