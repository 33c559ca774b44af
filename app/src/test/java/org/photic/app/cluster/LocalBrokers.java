package org.photic.app.cluster;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.stream.IntStream;
import kafka.tools.StorageTool;
import org.apache.kafka.common.Uuid;
import org.photic.testkit.Loopback;

/** Brokers as processes on this machine. */
final class LocalBrokers implements Brokers {
    private final List<Child> nodes = new ArrayList<>();
    private final List<String> addresses = new ArrayList<>();

    LocalBrokers(Path folder, int count) throws IOException {
        this(folder, count, Map.of());
    }

    /** {@code security} can give the listener CLIENTS a protocol. */
    LocalBrokers(Path folder, int count, Map<String, String> security) throws IOException {
        List<String> ports = Loopback.freePorts(3 * count).stream()
                .map(port -> "127.0.0.1:" + port)
                .toList();
        String voters = IntStream.range(0, count)
                .mapToObj(node -> node + "@" + ports.get(3 * node))
                .collect(joining(","));
        Uuid cluster = Uuid.randomUuid();
        for (int node = 0; node < count; node++) {
            String listeners = "PEERS://" + ports.get(3 * node + 1) + ",CLIENTS://" + ports.get(3 * node + 2);
            Properties config = new Properties();
            config.putAll(Brokers.tuning(count));
            config.putAll(Map.of(
                    "node.id",
                    Integer.toString(node),
                    "controller.quorum.voters",
                    voters,
                    "listeners",
                    listeners + ",CONTROLLER://" + ports.get(3 * node),
                    "advertised.listeners",
                    listeners,
                    "inter.broker.listener.name",
                    "PEERS",
                    "listener.security.protocol.map",
                    "CONTROLLER:PLAINTEXT,PEERS:PLAINTEXT,CLIENTS:PLAINTEXT",
                    "log.dirs",
                    folder.resolve("broker-" + node).toString()));
            config.putAll(security);
            Path file = folder.resolve("broker-" + node + ".properties");
            try (OutputStream out = Files.newOutputStream(file)) {
                config.store(out, null);
            }
            StorageTool.execute(
                    new String[] {"format", "--config=" + file, "--cluster-id=" + cluster},
                    new PrintStream(OutputStream.nullOutputStream(), false, UTF_8));
            nodes.add(new Child(folder.resolve("broker-" + node + ".log"), "400m", Map.of(), "kafka.Kafka", file));
            addresses.add(ports.get(3 * node + 2));
        }
    }

    @Override
    public String bootstrap() {
        return String.join(",", addresses);
    }

    @Override
    public void start(int node) throws IOException {
        nodes.get(node).start();
    }

    @Override
    public void kill(int node) {
        nodes.get(node).kill();
    }

    @Override
    public void close() {
        nodes.forEach(Child::kill);
    }
}
