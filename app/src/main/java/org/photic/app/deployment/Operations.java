package org.photic.app.deployment;

import java.nio.file.Path;
import java.util.Map;
import org.photic.schemas.TopicSettings;
import org.photic.sinks.ArchiveSettings;
import org.photic.sinks.Cuts;

/**
 * What a deployment file says of how its roles run. None of it needs the instruments' files.
 *
 * @param spoolLimit in bytes
 */
public record Operations(long spoolLimit, TopicSettings topics, ArchiveSettings archive, Cuts cuts) {

    private static final long USUAL_SPOOL_LIMIT = 2_000_000_000;

    public static Operations read(Path file, Map<String, String> environment) {
        return of(DeploymentFile.top(file, environment));
    }

    static Operations of(Yaml.Fields top) {
        Yaml.Fields spool = top.section("spool", "limit_mb");
        return new Operations(
                spool.optional("limit_mb").map(value -> value.bytes(1, 1e8)).orElse(USUAL_SPOOL_LIMIT),
                KafkaKeys.topics(top),
                ArchiveKeys.settings(top),
                ArchiveKeys.cuts(top));
    }
}
