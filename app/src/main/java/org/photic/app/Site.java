package org.photic.app;

import java.nio.file.Path;
import java.util.function.Consumer;
import org.photic.app.deployment.Operations;
import org.photic.model.BadInputException;
import org.photic.schemas.Cluster;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** A deployment file and a data folder, as the commands that work on a cluster take them. */
final class Site {
    static final Path DEFAULT_DATA = Path.of("photic-data");

    @Parameters(index = "0+", paramLabel = "FILE.yaml", description = "The deployment file.")
    private Path file = Path.of("");

    @Option(
            names = "--data",
            paramLabel = "DIR",
            description =
                    "The folder of the spool, and of the embedded Kafka if the file names no cluster (default: ${DEFAULT-VALUE}).")
    private Path data = DEFAULT_DATA;

    private boolean started;

    Path file() {
        return file;
    }

    Path data() {
        return data;
    }

    Operations operations(Terminal terminal) {
        return Operations.read(file, terminal.environment());
    }

    /** The cluster that the file names, or else the embedded one of a run that is under way. */
    Cluster running(Terminal terminal) {
        return Clusters.running(file, data, terminal)
                .orElseThrow(() -> new BadInputException(file + " names no cluster, and no run is using " + data
                        + ". Add kafka to the file, or give a run's folder with --data."));
    }

    /** The same, but if no run is using the data folder, its embedded cluster is started for the work. */
    void use(Terminal terminal, Consumer<Cluster> work) {
        started = Clusters.running(file, data, terminal).isEmpty();
        Clusters.use(file, data, terminal, work);
    }

    /** Then no other process is at work on it, whatever its groups remember. */
    boolean hasStartedCluster() {
        return started;
    }
}
