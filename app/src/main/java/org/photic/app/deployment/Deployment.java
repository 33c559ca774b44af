package org.photic.app.deployment;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.photic.agent.Platform;
import org.photic.schemas.Cluster;
import org.photic.sinks.ArchiveSettings;

/**
 * Platforms, checked and ready to load.
 *
 * @param kafka the outside cluster to use; empty for the embedded one
 */
public record Deployment(List<Platform> platforms, Optional<Kafka> kafka, ArchiveSettings archive) {

    /** The addresses of a cluster and its schema registry, and properties for Kafka's clients. */
    public record Kafka(String bootstrap, String registry, Map<String, String> properties) {
        public Cluster cluster() {
            return new Cluster(bootstrap, registry, properties);
        }

        /** The registry's address and the properties may hold secrets. */
        @Override
        public String toString() {
            return "Kafka at " + bootstrap;
        }
    }
}
