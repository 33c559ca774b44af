package org.photic.app.deployment;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.photic.agent.Platform;
import org.photic.schemas.Cluster;
import org.photic.schemas.SchemaRegistry;
import org.photic.schemas.TopicSettings;
import org.photic.sinks.ArchiveSettings;

/**
 * Platforms, checked and ready to load.
 *
 * @param kafka the outside cluster to use; empty for the embedded one
 */
public record Deployment(List<Platform> platforms, Optional<Kafka> kafka, ArchiveSettings archive) {

    /**
     * The addresses of a cluster and its schema registry, and properties for Kafka's clients.
     *
     * @param login the registry's user and password
     */
    public record Kafka(
            String bootstrap,
            String registry,
            Optional<Map.Entry<String, String>> login,
            Map<String, String> properties,
            TopicSettings topics) {
        public Cluster cluster() {
            SchemaRegistry schemas = login.map(user -> SchemaRegistry.at(registry, user.getKey(), user.getValue()))
                    .orElseGet(() -> SchemaRegistry.at(registry));
            return new Cluster(bootstrap, schemas, properties, topics);
        }

        /** The registry's address and the properties may hold secrets. */
        @Override
        public String toString() {
            return "Kafka at " + bootstrap;
        }
    }
}
