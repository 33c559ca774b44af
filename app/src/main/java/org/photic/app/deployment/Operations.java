package org.photic.app.deployment;

import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import java.util.Set;
import org.photic.schemas.TopicSettings;
import org.photic.sinks.ArchiveSettings;
import org.photic.sinks.Cuts;

/**
 * What a deployment file says of how its roles run. None of it needs the instruments' files.
 *
 * @param spoolLimit in bytes
 */
public record Operations(long spoolLimit, TopicSettings topics, ArchiveSettings archive, Cuts cuts) {
    private static final double MEGA = 1e6;
    private static final long DAY_MILLIS = 86_400_000;

    /** The length of a file of a time series. */
    private enum Period {
        HOUR,
        DAY
    }

    public static Operations read(Path file, Map<String, String> environment) {
        return of(DeploymentFile.top(file, environment));
    }

    static Operations of(Yaml.Fields top) {
        Yaml.Fields spool = top.section("spool", "limit_mb");
        return new Operations(
                Math.round(MEGA * spool.number("limit_mb", 2000, 1, 1e8)),
                topics(top),
                ArchiveKeys.settings(top),
                cuts(top));
    }

    static TopicSettings topics(Yaml.Fields top) {
        Yaml.Fields fields = top.section("topics", "partitions", "replicas", "raw_days", "product_days");
        return new TopicSettings(
                fields.whole("partitions", TopicSettings.DEFAULT.partitions(), 1, 10_000),
                fields.optional("replicas").map(value -> value.whole(1, 9)),
                fields.optional("raw_days").map(Operations::retention),
                fields.optional("product_days").map(Operations::retention));
    }

    /** Less than two days could take rows away before their day's file is closed. */
    private static long retention(Yaml days) {
        return days.text().equalsIgnoreCase("forever")
                ? TopicSettings.FOREVER
                : Math.round(DAY_MILLIS * days.number(2, 100_000));
    }

    private static Cuts cuts(Yaml.Fields top) {
        Yaml.Fields fields = DeploymentFile.archive(top);
        boolean hourly = fields.choice("period", hasLinks(top) ? Period.HOUR : Period.DAY) == Period.HOUR;
        Cuts usual = hourly ? Cuts.HOURLY : Cuts.DAILY;
        return new Cuts(
                usual.period(),
                fields.optional("max_file_mb")
                        .map(value -> Math.round(MEGA * value.number(1, 2000)))
                        .orElse(usual.maxBytes()),
                Duration.ofMillis(fields.millis("flush", (double) usual.flush().toSeconds(), 1, 86_400)));
    }

    private static boolean hasLinks(Yaml.Fields top) {
        return top.map().itemsOf("platforms").stream()
                .flatMap(platform -> platform.itemsOf("instruments").stream())
                .flatMap(instrument -> instrument.itemsOf("source").stream())
                .anyMatch(source -> !source.entries().keySet().equals(Set.of("files")));
    }
}
