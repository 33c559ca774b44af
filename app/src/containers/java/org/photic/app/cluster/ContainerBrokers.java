package org.photic.app.cluster;

import static java.util.stream.Collectors.joining;

import com.github.dockerjava.api.model.PortBinding;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.kafka.common.Uuid;
import org.photic.testkit.Loopback;
import org.testcontainers.DockerClientFactory;
import org.testcontainers.containers.GenericContainer;
import org.testcontainers.containers.Network;
import org.testcontainers.containers.wait.strategy.Wait;

/** Brokers as containers. Each has a fixed port of loopback, so that it is found again after a restart. */
final class ContainerBrokers implements Brokers {
    private static final String IMAGE = System.getProperty("photic.kafka.image", "apache/kafka:4.1.0");

    private final Network network = Network.newNetwork();
    private final List<GenericContainer<?>> nodes = new ArrayList<>();
    private final List<Integer> ports;

    /** The data stay in the containers, so the folder is not used. */
    ContainerBrokers(Path unused, int count) throws IOException {
        ports = Loopback.freePorts(count);
        String voters = IntStream.range(0, count)
                .mapToObj(node -> node + "@kafka" + node + ":9093")
                .collect(joining(","));
        String cluster = Uuid.randomUuid().toString();
        for (int node = 0; node < count; node++) {
            int port = ports.get(node);
            Map<String, String> settings = new HashMap<>(Brokers.tuning(count));
            settings.put("node.id", Integer.toString(node));
            settings.put("controller.quorum.voters", voters);
            settings.put("listeners", "CLIENTS://:9092,CONTROLLER://:9093,PEERS://:9094");
            settings.put("advertised.listeners", "CLIENTS://127.0.0.1:" + port + ",PEERS://kafka" + node + ":9094");
            GenericContainer<?> container = new GenericContainer<>(IMAGE);
            settings.forEach((key, value) ->
                    container.addEnv("KAFKA_" + key.toUpperCase(Locale.ROOT).replace('.', '_'), value));
            container.addEnv("CLUSTER_ID", cluster);
            container.addExposedPort(9092);
            container
                    .withNetwork(network)
                    .withNetworkAliases("kafka" + node)
                    .withCreateContainerCmdModifier(create ->
                            create.getHostConfig().withPortBindings(PortBinding.parse("127.0.0.1:" + port + ":9092")))
                    // A node is not ready until most of the others run, so any output will do.
                    .waitingFor(Wait.forLogMessage(".*", 1));
            nodes.add(container);
        }
    }

    @Override
    public String bootstrap() {
        return ports.stream().map(port -> "127.0.0.1:" + port).collect(joining(","));
    }

    @Override
    public void start(int node) {
        GenericContainer<?> container = nodes.get(node);
        if (container.getContainerId() == null) {
            container.start();
        } else if (!container.isRunning()) {
            DockerClientFactory.lazyClient()
                    .startContainerCmd(container.getContainerId())
                    .exec();
        }
    }

    @Override
    public void kill(int node) {
        String id = nodes.get(node).getContainerId();
        DockerClientFactory.lazyClient().killContainerCmd(id).exec();
        DockerClientFactory.lazyClient().waitContainerCmd(id).start().awaitStatusCode();
    }

    @Override
    public void close() {
        nodes.forEach(GenericContainer::stop);
        network.close();
    }
}
