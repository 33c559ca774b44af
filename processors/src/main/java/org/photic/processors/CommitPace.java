package org.photic.processors;

import static java.util.Objects.requireNonNull;

import java.time.Duration;
import org.apache.kafka.streams.processor.Cancellable;
import org.apache.kafka.streams.processor.PunctuationType;
import org.apache.kafka.streams.processor.api.ProcessingContext;
import org.jspecify.annotations.Nullable;

/**
 * Says when a task commits. Readers see nothing before that, so a calm task commits soon after a record. But each commit
 * also saves the state of every instrument that has sent one, so a busy task leaves it to the slower, regular commits.
 */
final class CommitPace {
    static final Duration CALM = Duration.ofMillis(50);
    static final Duration BUSY = Duration.ofSeconds(1);

    /** About a hundred ac-s with their CTDs. */
    private static final int BUSY_RECORDS_A_SECOND = 500;

    /** A task that is this far behind is busy however few records it gets through, and commits would slow it further. */
    private static final long BEHIND_MILLIS = 2000;

    private final ProcessingContext context;
    private @Nullable Cancellable due;
    private long second;
    private int records;
    private int recordsOfLastSecond;

    CommitPace(ProcessingContext context) {
        this.context = context;
    }

    /** {@code ingested} is the record's timestamp. */
    void noteRecord(long ingested) {
        long now = context.currentSystemTimeMs();
        if (now / 1000 != second) {
            recordsOfLastSecond = now / 1000 == second + 1 ? records : 0;
            records = 0;
            second = now / 1000;
        }
        records++;
        boolean busy =
                Math.max(records, recordsOfLastSecond) >= BUSY_RECORDS_A_SECOND || now - ingested > BEHIND_MILLIS;
        if (due == null && !busy) {
            due = context.schedule(CALM, PunctuationType.WALL_CLOCK_TIME, time -> commit());
        }
    }

    /** Once only, since a punctuation is itself a reason to commit, and an idle task would never rest. */
    private void commit() {
        requireNonNull(due).cancel();
        due = null;
        context.commit();
    }
}
