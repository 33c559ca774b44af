package org.photic.agent;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.photic.agent.spool.Position;
import org.photic.instruments.text.Timestamps;
import org.photic.model.LedgerEntry;

/** What has been published of each platform's files and of each spool, and what follows from that for the next load. */
final class Ledger {
    private final Map<String, Position> spools = new HashMap<>();
    private final Map<String, LedgerEntry.LoadProgress> loads = new HashMap<>();
    /** By platform and instrument, then by key. */
    private final Map<List<String>, Map<String, LedgerEntry.FileProgress>> files = new HashMap<>();

    void note(LedgerEntry entry) {
        if (entry instanceof LedgerEntry.LoadProgress load) {
            loads.put(load.platform(), load);
        } else if (entry instanceof LedgerEntry.FileProgress file) {
            files.computeIfAbsent(List.of(file.platform(), file.instrument()), unused -> new HashMap<>())
                    .put(file.key(), file);
        } else if (entry instanceof LedgerEntry.SpoolProgress spool) {
            spools.put(spool.spool(), new Position(spool.segment(), spool.offset()));
        }
    }

    /** How far a spool is in Kafka. */
    Position spooled(String spool) {
        return spools.getOrDefault(spool, Position.START);
    }

    Optional<LedgerEntry.LoadProgress> interruptedLoad(String platform) {
        return Optional.ofNullable(loads.get(platform)).filter(load -> !load.ended());
    }

    /**
     * What is left to publish.
     *
     * @param ignoredLoad the plan is made as if this load had not begun
     */
    LoadPlan plan(Platform platform, Map<Path, String> hashes, String ignoredLoad) {
        List<LoadPlan.Part> parts = new ArrayList<>();
        for (RawFile file : platform.files()) {
            long skip = 0;
            for (LedgerEntry.FileProgress known : files.getOrDefault(
                            List.of(platform.id(), file.owner().id()), Map.of())
                    .values()) {
                skip = Math.max(
                        skip,
                        published(
                                file,
                                requireNonNull(hashes.get(file.path())),
                                known,
                                known.load().equals(ignoredLoad)));
            }
            parts.add(new LoadPlan.Part(file, skip));
        }
        return new LoadPlan(platform, parts);
    }

    /** How many of a file's pieces an entry accounts for: it may be of this file, or of this file before it grew. */
    private static long published(RawFile file, String hash, LedgerEntry.FileProgress known, boolean ignored) {
        if (known.sha256().equals(hash) && Timestamps.couldNameOneFile(file.name(), known.name())) {
            return ignored ? known.before() : known.whole() ? LoadPlan.Part.ALL : known.published();
        }
        boolean grown = known.name().equals(file.name())
                && known.size() < file.size()
                && file.sha256(known.size()).equals(known.sha256());
        return grown ? known.throughLastFrame() : 0;
    }
}
