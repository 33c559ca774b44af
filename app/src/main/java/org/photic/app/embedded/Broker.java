package org.photic.app.embedded;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Properties;
import java.util.concurrent.locks.LockSupport;
import javax.management.JMException;
import javax.management.ObjectName;
import kafka.server.KafkaConfig;
import kafka.server.KafkaRaftServer;
import kafka.tools.StorageTool;
import org.apache.kafka.common.Uuid;
import org.apache.kafka.common.utils.Time;
import org.apache.kafka.common.utils.internals.Exit;

/** A KRaft broker that is its own controller. Kafka's server classes are no public API, and only this class uses them. */
final class Broker implements AutoCloseable {
    private static final int NODE_ID = 1;
    private static final String CONTROLLER = "CONTROLLER";
    private static final long NEARLY_FULL_BYTES = 16 << 20;

    /** Used up only if the run was killed before its broker had ever registered. */
    private static final Duration FENCING_PATIENCE = Duration.ofSeconds(15);

    private final KafkaRaftServer server;

    private Broker(KafkaRaftServer server) {
        this.server = server;
    }

    static Broker start(Path folder, Ports ports, boolean durable) throws IOException {
        if (folder.toString().contains(",")) {
            throw new IOException("Kafka would split the path at its comma. Give another folder with --data.");
        }
        explainFatalFaults(folder);
        Properties config = config(folder, ports);
        if (durable) {
            config.setProperty("log.flush.interval.messages", "1");
        }
        if (!Files.exists(folder.resolve("meta.properties"))) {
            format(folder, config);
        } else if (!Files.exists(folder.resolve(".kafka_cleanshutdown"))) {
            fenceTheKilledBroker(config);
        }
        return start(config);
    }

    /**
     * Kafka 4.4 takes a partition with no leader for a deleted one when it ends a transaction, and writes it no marker, so
     * that its readers wait for ever. A broker that starts while the controller still believes in its killed predecessor
     * loses all its partitions just as it ends that one's last transaction. So the controller first runs alone, until it
     * has given the predecessor up.
     */
    private static void fenceTheKilledBroker(Properties usual) {
        Properties config = new Properties();
        config.putAll(usual);
        config.setProperty("process.roles", "controller");
        config.setProperty(
                "listeners",
                CONTROLLER + "://"
                        + usual.getProperty("controller.quorum.voters").replaceFirst(".*@", ""));
        config.remove("advertised.listeners");
        config.setProperty("broker.heartbeat.interval.ms", "50");
        config.setProperty("broker.session.timeout.ms", "200");
        Broker controller = start(config);
        try {
            long deadline = System.nanoTime() + FENCING_PATIENCE.toNanos();
            while (!hasNoLiveBroker() && System.nanoTime() < deadline) {
                LockSupport.parkNanos(Duration.ofMillis(50).toNanos());
            }
        } finally {
            controller.close();
        }
    }

    private static boolean hasNoLiveBroker() {
        return controllerGauge("ActiveControllerCount") == 1
                && controllerGauge("ActiveBrokerCount") == 0
                && controllerGauge("FencedBrokerCount") > 0;
    }

    private static int controllerGauge(String name) {
        try {
            ObjectName gauge = new ObjectName("kafka.controller:type=KafkaController,name=" + name);
            return ((Number) ManagementFactory.getPlatformMBeanServer().getAttribute(gauge, "Value")).intValue();
        } catch (JMException notThereYet) {
            return -1;
        }
    }

    private static Broker start(Properties config) {
        Broker broker = new Broker(new KafkaRaftServer(new KafkaConfig(config, false), Time.SYSTEM));
        try {
            broker.server.startup();
            return broker;
        } catch (Exception e) { // Scala throws checked exceptions undeclared.
            broker.server.shutdown();
            throw e;
        }
    }

    @Override
    public void close() {
        server.shutdown();
        server.awaitShutdown();
    }

    /** Runs {@code kafka-storage format}, which takes its settings from a file. */
    private static void format(Path folder, Properties config) throws IOException {
        Path settings = Files.createTempFile(folder.getParent(), "format", ".properties");
        try {
            try (OutputStream out = Files.newOutputStream(settings)) {
                config.store(out, null);
            }
            String[] command = {"format", "--config=" + settings, "--cluster-id=" + Uuid.randomUuid()};
            StorageTool.execute(command, new PrintStream(OutputStream.nullOutputStream(), false, UTF_8));
        } finally {
            Files.delete(settings);
        }
    }

    private static Properties config(Path folder, Ports ports) throws IOException {
        Properties config = new Properties();
        try (InputStream tuning = requireNonNull(Broker.class.getResourceAsStream("broker.properties"))) {
            config.load(tuning);
        }
        String clients = "PLAINTEXT://" + ports.bootstrap();
        String controller = Ports.HOST + ":" + ports.controller();
        config.setProperty("node.id", Integer.toString(NODE_ID));
        config.setProperty("listeners", clients + "," + CONTROLLER + "://" + controller);
        config.setProperty("advertised.listeners", clients);
        config.setProperty("controller.listener.names", CONTROLLER);
        config.setProperty("controller.quorum.voters", NODE_ID + "@" + controller);
        config.setProperty("log.dirs", folder.toString());
        return config;
    }

    /**
     * When its disk fails it, Kafka ends the process with no word but in its log, which is off. It cannot safely go on,
     * and the next start recovers as after a power cut, so we only add the explanation.
     */
    private static void explainFatalFaults(Path folder) {
        Exit.Procedure explainAndHalt = (status, message) -> {
            long room = folder.toFile().getUsableSpace();
            String cause = Files.isDirectory(folder) && room < NEARLY_FULL_BYTES
                    ? "the disk is full. Make room and run again."
                    : "its files are damaged or cannot be written. For details, run again with"
                            + " JAVA_TOOL_OPTIONS=-Dorg.slf4j.simpleLogger.defaultLogLevel=warn.";
            System.err.println("error: The embedded Kafka broker in " + folder + " had to stop: " + cause);
            Runtime.getRuntime().halt(1);
        };
        Exit.setExitProcedure(explainAndHalt);
        Exit.setHaltProcedure(explainAndHalt);
    }
}
