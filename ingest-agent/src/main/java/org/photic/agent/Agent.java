package org.photic.agent;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import java.util.List;
import org.photic.model.LinkStatus;
import org.photic.model.Sha256;
import org.photic.schemas.Cluster;

/** Publishes platforms' files to Kafka, in transactions that also keep the ledger. */
public final class Agent {
    private static final int RECORDS_PER_COMMIT = 2000;

    private final Cluster cluster;
    private final List<Platform> platforms;
    private final Report report;

    public Agent(Cluster cluster, List<Platform> platforms, Report report) {
        this.cluster = cluster;
        this.platforms = platforms.stream()
                .filter(platform -> !platform.files().isEmpty())
                .toList();
        this.report = report;
    }

    /**
     * Publishes all that is not yet in the raw log, and returns the number of files that were there already. After a
     * failure it can be called again.
     */
    public long load() {
        if (platforms.isEmpty()) {
            return 0;
        }
        String names = platforms.stream().map(Platform::id).sorted().collect(joining("\n"));
        try (Transactions kafka = new Transactions(
                cluster, "photic-agent-" + Sha256.of(names.getBytes(UTF_8)).substring(0, 16))) {
            Loader loader = new Loader(kafka.ledger(report), kafka, RECORDS_PER_COMMIT, report);
            long known = platforms.stream().mapToLong(loader::load).sum();
            for (Platform platform : platforms) {
                platform.instruments().stream()
                        .filter(instrument -> instrument.spec().live().isEmpty())
                        .forEach(instrument -> kafka.append(status(platform, instrument)));
            }
            kafka.commit(List.of());
            return known;
        }
    }

    private static LinkStatus status(Platform platform, Deployed instrument) {
        return new LinkStatus(
                platform.id(),
                instrument.id(),
                instrument.setup().type(),
                "files",
                LinkStatus.State.FILES,
                "Files loaded: " + platform.fileCount(instrument) + ".",
                System.currentTimeMillis(),
                0,
                LinkStatus.Traffic.NONE,
                LinkStatus.SpoolUse.NONE);
    }
}
