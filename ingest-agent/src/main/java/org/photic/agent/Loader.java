package org.photic.agent;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.photic.model.LedgerEntry;
import org.photic.model.RawRecord;
import org.photic.model.Sha256;

/** Publishes what the raw log lacks of a platform's files: each piece exactly once, however often it is interrupted. */
final class Loader {
    private static final int LOAD_ID_LENGTH = 12;

    private final Ledger ledger;
    private final RawLog log;
    private final int recordsPerCommit;
    private final Report report;

    Loader(Ledger ledger, RawLog log, int recordsPerCommit, Report report) {
        this.ledger = ledger;
        this.log = log;
        this.recordsPerCommit = recordsPerCommit;
        this.report = report;
    }

    /** Returns the number of files that were in the log already. */
    long load(Platform platform) {
        Map<Path, String> hashes = new HashMap<>();
        platform.files().forEach(file -> hashes.put(file.path(), file.sha256(file.size())));
        ledger.interruptedLoad(platform.id()).ifPresent(interrupted -> resume(platform, hashes, interrupted));

        LoadPlan plan = ledger.plan(platform, hashes, "");
        long known =
                plan.parts().stream().filter(part -> !part.hasFreshPieces()).count();
        if (known < plan.parts().size()) {
            new Publication(plan, hashes, 0).run();
        }
        return known;
    }

    /** If the files or settings have changed meanwhile, the old load is ended where it stopped, and a new one goes on. */
    private void resume(Platform platform, Map<Path, String> hashes, LedgerEntry.LoadProgress interrupted) {
        Publication again =
                new Publication(ledger.plan(platform, hashes, interrupted.load()), hashes, interrupted.records());
        if (again.load.equals(interrupted.load())) {
            again.run();
        } else {
            log.append(RawRecord.endOf(platform.id(), interrupted.load(), 0));
            commit(List.of(
                    new LedgerEntry.LoadProgress(platform.id(), interrupted.load(), interrupted.records() + 1, true)));
        }
    }

    private void commit(List<LedgerEntry> entries) {
        log.commit(entries);
        entries.forEach(ledger::note);
    }

    /** One load on its way into the log. */
    private final class Publication implements LoadPlan.Log {
        private final LoadPlan plan;
        private final Map<Path, String> hashes;
        private final String load;
        private final Map<Path, Cursor> moved = new HashMap<>();
        private long committed;
        private long records;

        Publication(LoadPlan plan, Map<Path, String> hashes, long committed) {
            this.plan = plan;
            this.hashes = hashes;
            this.committed = committed;
            String inputs = plan.platform().instruments().stream()
                            .map(one -> one.id() + one.setup())
                            .collect(joining("\n"))
                    + plan.parts().stream()
                            .map(part -> List.of(
                                    part.file().owner().id(),
                                    part.file().name(),
                                    hash(part.file()),
                                    part.file().start(),
                                    part.skip()))
                            .toList();
            load = Sha256.of(inputs.getBytes(UTF_8)).substring(0, LOAD_ID_LENGTH);
        }

        void run() {
            plan.write(load, this, report);
            commitProgress(true);
        }

        @Override
        public void append(RawRecord record) {
            if (records++ >= committed) {
                log.append(record);
                report.published(record);
            }
        }

        @Override
        public void moved(Cursor cursor) {
            if (cursor.part().hasFreshPieces()) {
                moved.put(cursor.part().file().path(), cursor);
            }
            if (records - committed >= recordsPerCommit) {
                commitProgress(false);
            }
        }

        private void commitProgress(boolean ended) {
            List<LedgerEntry> entries = new ArrayList<>();
            for (Cursor cursor : moved.values()) {
                RawFile file = cursor.part().file();
                long before = cursor.part().skip();
                entries.add(new LedgerEntry.FileProgress(
                        plan.platform().id(),
                        file.owner().id(),
                        file.name(),
                        file.size(),
                        hash(file),
                        load,
                        before,
                        Math.max(before, cursor.taken()),
                        Math.max(before, cursor.throughLastFrame()),
                        !cursor.hasNext()));
            }
            entries.add(new LedgerEntry.LoadProgress(plan.platform().id(), load, records, ended));
            commit(entries);
            moved.clear();
            committed = records;
        }

        private String hash(RawFile file) {
            return requireNonNull(hashes.get(file.path()));
        }
    }
}
