package org.photic.app.embedded;

import static java.util.Objects.requireNonNull;

import java.net.BindException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.photic.console.web.Binding;
import org.photic.model.BadInputException;
import org.photic.schemas.Cluster;

/**
 * A one-node cluster on loopback that keeps its data in a folder between runs. Like any other cluster, it has Photic's
 * topics only after {@link Cluster#prepare}.
 */
public final class EmbeddedCluster implements AutoCloseable {
    /** Another program can take a port between our choosing and binding it. */
    private static final int ATTEMPTS = 3;

    private static final int SHARED_REGISTRY_PORT = 8081;

    private final Ports ports;
    private final Cluster cluster;
    /** How to stop what has been started, the latest first. */
    private final Deque<Runnable> stops = new ArrayDeque<>();

    private @Nullable RegistryRoutes registry;

    private EmbeddedCluster(Ports ports) {
        this.ports = ports;
        this.cluster = ports.cluster();
    }

    /**
     * Starts on the ports of the folder's last run, where they are free.
     *
     * @throws BadInputException if the folder is in use, cannot be written, or holds data that cannot be read
     */
    public static EmbeddedCluster start(Path dataDir) {
        return start(dataDir, false);
    }

    /** A {@code durable} broker forces each write to disk, so that what has left a spool outlasts a power cut. */
    public static EmbeddedCluster start(Path dataDir, boolean durable) {
        for (int attempt = 1; ; attempt++) {
            try {
                return startIn(DataFolder.claim(dataDir), durable);
            } catch (BadInputException e) {
                if (attempt == ATTEMPTS || !(rootCause(e) instanceof BindException)) {
                    throw e;
                }
            }
        }
    }

    /** The cluster that this or another process is running in a folder, if one has finished starting. */
    public static Optional<Cluster> runningIn(Path dataDir) {
        return DataFolder.portsInService(dataDir).map(Ports::cluster);
    }

    /** Whether a folder has ever held a cluster. */
    public static boolean hasDataIn(Path dataDir) {
        return DataFolder.hasBeenUsed(dataDir);
    }

    public String bootstrap() {
        return ports.bootstrap();
    }

    public String registryUrl() {
        return ports.registryUrl();
    }

    public Cluster cluster() {
        return cluster;
    }

    /** Serves the registry at a second address too, and gives that address. */
    public synchronized String shareRegistry(Binding binding) {
        RegistryServer server =
                RegistryServer.start(binding, binding.port().orElse(SHARED_REGISTRY_PORT), requireNonNull(registry));
        stops.push(server::close);
        return binding.url(server.address().getPort());
    }

    /** Stops everything and frees the folder. It may be called again, and from a shutdown hook. */
    @Override
    public synchronized void close() {
        Runnable stop = stops.poll();
        if (stop != null) {
            try {
                stop.run();
            } finally {
                close();
            }
        }
    }

    private static EmbeddedCluster startIn(DataFolder folder, boolean durable) {
        Runnable undo = folder::close;
        try {
            EmbeddedCluster embedded = new EmbeddedCluster(Ports.free(folder.lastPorts()));
            undo = embedded::close;
            embedded.startServers(folder, durable);
            return embedded;
        } catch (RuntimeException e) {
            undo.run();
            throw e;
        }
    }

    private void startServers(DataFolder folder, boolean durable) {
        stops.push(folder::close);
        folder.save(ports);
        stops.push(startBroker(folder.brokerFolder(), durable)::close);
        SchemaTopic topic = SchemaTopic.open(cluster);
        stops.push(topic::close);
        Subjects subjects = new Subjects(topic.readAll(), topic::append);
        registry = new RegistryRoutes(subjects);
        stops.push(RegistryServer.start(ports.registry(), registry)::close);
        folder.announce();
    }

    private Broker startBroker(Path folder, boolean durable) {
        try {
            return Broker.start(folder, ports, durable);
        } catch (Exception e) {
            throw new BadInputException("Cannot start the embedded Kafka broker in " + folder + ": " + reason(e), e);
        }
    }

    /** The deepest cause that has something to say, on one line. */
    private static String reason(Throwable failure) {
        String reason = failure.toString();
        for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
            reason = Objects.requireNonNullElse(cause.getMessage(), reason);
        }
        return reason.replaceAll("\\s+", " ");
    }

    private static Throwable rootCause(Throwable failure) {
        return failure.getCause() == null ? failure : rootCause(failure.getCause());
    }
}
