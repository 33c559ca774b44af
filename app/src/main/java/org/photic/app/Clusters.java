package org.photic.app;

import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.photic.app.deployment.Deployment;
import org.photic.app.deployment.DeploymentFile;
import org.photic.app.embedded.EmbeddedCluster;
import org.photic.model.BadInputException;
import org.photic.schemas.Cluster;

/** Finds the cluster whose topics a command is to read. */
final class Clusters {
    private Clusters() {}

    /** The deployment file's, if it names one, or else the embedded one, which is started if no run is using it. */
    static void use(@Nullable Path deployment, Path data, Terminal terminal, Consumer<Cluster> work) {
        Optional<Cluster> running = running(deployment, data, terminal);
        if (running.isPresent()) {
            work.accept(running.get());
        } else if (EmbeddedCluster.hasDataIn(data)) {
            try (EmbeddedCluster embedded = EmbeddedCluster.start(data)) {
                work.accept(embedded.cluster());
            }
        } else {
            throw new BadInputException(data
                    + " holds no topics. Give the --data folder of a run, or a deployment file that names a cluster.");
        }
    }

    static Optional<Cluster> running(@Nullable Path deployment, Path data, Terminal terminal) {
        return Optional.ofNullable(deployment)
                .flatMap(file -> DeploymentFile.readKafka(file, terminal.environment()))
                .map(Deployment.Kafka::cluster)
                .or(() -> EmbeddedCluster.runningIn(data));
    }
}
