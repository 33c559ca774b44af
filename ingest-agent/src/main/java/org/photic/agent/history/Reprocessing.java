package org.photic.agent.history;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import org.photic.agent.Report;
import org.photic.agent.Transactions;
import org.photic.instruments.Pipeline;
import org.photic.instruments.state.State;
import org.photic.model.RawRecord;
import org.photic.model.Sha256;
import org.photic.schemas.Cluster;

/**
 * Publishes a selection's frames again, as new loads with amended setups. The processors make the new revision of them
 * as of any other load, so the raw topic stays the whole truth.
 */
public final class Reprocessing {
    /** Live frames queue behind a transaction's records, so this many are let in at a time. */
    private static final int RECORDS_PER_COMMIT = 4000;

    private final RawHistory history;
    private final Changes changes = new Changes();
    private final Map<String, RevisedLoad> loads = new LinkedHashMap<>();
    private final SortedSet<Integer> bases = new TreeSet<>();
    private Consumer<RawRecord> publish = record -> {};
    private long frames;

    /** Checks the amendment against every load, and publishes nothing yet. */
    public Reprocessing(RawHistory history, Amendment amendment, Report report) {
        this.history = history;
        Pipeline before = new Pipeline(State.inMemory(), changes.before());
        Pipeline after = new Pipeline(State.inMemory(), changes.after());
        for (Edition base : history.bases(amendment.base())) {
            bases.add(base.revision());
            history.editionsOf(base, amendment.base())
                    .filter(later -> later.revision() > base.revision())
                    .forEach(
                            later -> report.warning(
                                    "Revision " + later.revision()
                                            + " has only some of these frames, so what it corrected is not carried over. Give that again, or keep to its range."));
            loads.put(
                    base.load(),
                    new RevisedLoad(
                            history,
                            base,
                            amendment,
                            before::accept,
                            record -> {
                                after.accept(record);
                                publish.accept(record);
                            },
                            report));
        }
    }

    public int revision() {
        return history.nextRevision();
    }

    /** The revisions that it starts from and is compared with. Frames of different loads may have different ones. */
    public List<Integer> bases() {
        return List.copyOf(bases);
    }

    /** How the setups differ from those that it starts from, in words. */
    public List<String> differences() {
        return loads.values().stream()
                .flatMap(load -> load.differences().stream())
                .distinct()
                .toList();
    }

    /** Works out the changes, and publishes nothing. */
    public Changes rehearse() {
        history.replay(loads.keySet(), record -> {
            frames += history.selection().holds(record) ? 1 : 0;
            requireNonNull(loads.get(record.load())).accept(record);
        });
        loads.values().forEach(RevisedLoad::finish);
        return changes;
    }

    /** {@code letProcessorsCatchUp} is called after each transaction. */
    public Changes publish(Cluster cluster, Runnable letProcessorsCatchUp) {
        String platform = history.selection().platform();
        try (Transactions kafka = new Transactions(
                cluster,
                "photic-reprocess-" + Sha256.of(platform.getBytes(UTF_8)).substring(0, 16))) {
            history.unfinished().forEach(load -> kafka.append(RawRecord.endOf(platform, load, 0)));
            AtomicLong records = new AtomicLong();
            publish = record -> {
                kafka.append(record);
                if (records.incrementAndGet() % RECORDS_PER_COMMIT == 0) {
                    kafka.commit(List.of());
                    letProcessorsCatchUp.run();
                }
            };
            rehearse();
            kafka.commit(List.of());
            letProcessorsCatchUp.run();
        }
        return changes;
    }

    public long frames() {
        return frames;
    }
}
