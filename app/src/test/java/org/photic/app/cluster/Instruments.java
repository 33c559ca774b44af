package org.photic.app.cluster;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.function.LongSupplier;
import org.photic.agent.link.Endpoint;
import org.photic.agent.link.Links;
import org.photic.app.simulate.Faults;
import org.photic.app.simulate.MadeData;
import org.photic.app.simulate.StandIn;
import org.photic.instruments.Families;
import org.photic.instruments.family.Protocol;
import org.photic.instruments.simulation.Simulator;
import org.photic.instruments.text.LoggerLine;
import org.photic.model.Sha256;
import org.photic.schemas.role.Threads;
import org.photic.testkit.Loopback;

/**
 * The simulated instruments of the fault campaign, each an ac-s with a CTD. Those of the platform {@code wired} send on TCP
 * in real time. Those of {@code filed} write files, which grow by parts of frames and rotate, five times as fast.
 */
final class Instruments implements AutoCloseable {
    private static final long LOGGED_START =
            Instant.parse("2025-06-01T00:58:00Z").toEpochMilli();
    private static final long FILE_MILLIS = 100_000;
    private static final int LOGGED_SPEED = 5;
    private static final DateTimeFormatter NAME =
            DateTimeFormatter.ofPattern("uuuuMMdd_HHmmss", Locale.ROOT).withZone(ZoneOffset.UTC);
    private static final Faults FAULTS =
            new Faults(Map.of(Faults.Kind.SPIKES, 0.01, Faults.Kind.GARBAGE, 0.02), 0, Long.MAX_VALUE);

    private final Path folder;
    private final Links links = new Links();
    private final List<StandIn> standIns = new ArrayList<>();
    private final List<CompletableFuture<Void>> loggers = new ArrayList<>();
    private final CompletableFuture<Void> closed = new CompletableFuture<>();
    private final List<Integer> ports = Loopback.freePorts(2);
    private final Map<String, List<String>> logged = Map.of("acs", new ArrayList<>(), "ctd", new ArrayList<>());

    Instruments(Path folder, long seed) throws IOException {
        this.folder = folder;
        script("ac-s", System::currentTimeMillis, seed).writeCalibrations(folder);
        for (String type : List.of("ac-s", "ctd")) {
            Endpoint port = new Endpoint.TcpServer(new Endpoint.Address("127.0.0.1", ports.get(standIns.size())));
            StandIn standIn = new StandIn(links, port, FAULTS, 1, seed, message -> {});
            standIns.add(standIn);
            Threads.fire("wired " + type, () -> standIn.play(script(type, System::currentTimeMillis, seed)));
            loggers.add(Threads.start("logged " + type, () -> log(type, seed)));
        }
    }

    String platforms() {
        return """
                platforms:
                  - id: wired
                    instruments:
                      - {id: acs, type: ac-s, source: {tcp: %d}, calibration: acs999.dev, water: {from: ctd},
                         processing: {time_interval: 10}, alarms: {silent_after: 5, rejected_share: 0.03}}
                      - {id: ctd, type: ctd, source: {tcp: %d}}
                  - id: filed
                    instruments:
                      - {id: acs, type: ac-s, source: {watch: "*.acs"}, calibration: acs999.dev, water: {from: ctd},
                         processing: {time_interval: 10}}
                      - {id: ctd, type: ctd, source: {watch: "*.ctd"}}
                """.formatted(ports.get(0), ports.get(1));
    }

    /** Each frame that a logged instrument has written, as {@link #describe} has it. */
    List<String> logged(String instrument) {
        return logged.get(instrument);
    }

    static String describe(long time, byte[] sent) {
        return time + " " + Sha256.of(sent);
    }

    void stop() {
        closed.complete(null);
        loggers.forEach(CompletableFuture::join);
        standIns.forEach(StandIn::close);
        links.close();
    }

    @Override
    public void close() {
        stop();
    }

    private void log(String type, long seed) {
        String id = type.replace("-", "");
        long began = System.nanoTime();
        Random random = new Random(seed);
        script(type, () -> LOGGED_START, seed).play(sent -> {
            long time = LOGGED_START + sent.time();
            byte[] bytes = id.equals("ctd") ? LoggerLine.stamped(time, sent.bytes()) : sent.bytes();
            Path file = folder.resolve(NAME.format(Instant.ofEpochMilli(time - sent.time() % FILE_MILLIS)) + "." + id);
            int cut = random.nextInt(bytes.length);
            append(file, Arrays.copyOf(bytes, cut));
            boolean last = Threads.await(
                    closed, Math.max(0, sent.time() / LOGGED_SPEED - (System.nanoTime() - began) / 1_000_000));
            append(file, Arrays.copyOfRange(bytes, cut, bytes.length));
            logged.get(id)
                    .add(describe(
                            time,
                            id.equals("ctd")
                                    ? Protocol.asLine(new String(sent.bytes(), UTF_8)
                                            .substring(1)
                                            .strip()
                                            .getBytes(UTF_8))
                                    : bytes));
            return !last;
        });
    }

    private static void append(Path file, byte[] bytes) {
        try {
            Files.write(file, bytes, StandardOpenOption.CREATE, StandardOpenOption.APPEND);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static MadeData script(String type, LongSupplier start, long seed) {
        Simulator.Mount mount = Simulator.Mount.MOORING;
        return new MadeData(Families.named(type).orElseThrow().simulator(mount), mount, FAULTS, start, seed);
    }
}
