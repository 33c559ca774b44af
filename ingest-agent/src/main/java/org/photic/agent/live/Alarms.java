package org.photic.agent.live;

import java.util.List;
import java.util.Map;
import java.util.function.LongSupplier;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.photic.agent.Report;
import org.photic.agent.spool.Batch;
import org.photic.agent.spool.Spool;
import org.photic.model.QcEvent;
import org.photic.model.QcEvent.Alarm;

/**
 * The agent's own alarms. They go through the spool, so that those of an outage arrive after it, and one that was open
 * at a restart is still cleared. One that the disk refuses is not open, and its caller will raise it again.
 */
final class Alarms {
    private static final String NOTE = "alarm/";

    private final Spool spool;
    private final LongSupplier clock;
    private final Report report;

    /** What an alarm is about. The instrument is empty for the whole platform. */
    record Subject(String platform, String instrument, Alarm.Kind kind) {
        String key() {
            return NOTE + String.join("/", platform, instrument, kind.name());
        }

        static Subject of(String key) {
            String[] parts = key.split("/", -1);
            return new Subject(parts[1], parts[2], Alarm.Kind.valueOf(parts[3]));
        }
    }

    Alarms(Spool spool, LongSupplier clock, Report report) {
        this.spool = spool;
        this.clock = clock;
        this.report = report;
    }

    void raise(Subject subject, Supplier<String> text) {
        if (spool.note(subject.key()).isEmpty()) {
            long now = clock.getAsLong();
            send(subject, Alarm.idOf(subject.platform(), subject.instrument(), subject.kind(), now), true, text.get());
        }
    }

    void clear(Subject subject, Supplier<String> text) {
        spool.note(subject.key()).ifPresent(id -> send(subject, id, false, text.get()));
    }

    void clearAll(Predicate<Subject> which, String text) {
        spool.notesUnder(NOTE).keySet().stream()
                .map(Subject::of)
                .filter(which)
                .forEach(subject -> clear(subject, () -> text));
    }

    private void send(Subject subject, String id, boolean raised, String text) {
        Alarm.Severity severity =
                subject.kind() == Alarm.Kind.SPOOL_FILLING ? Alarm.Severity.WARNING : Alarm.Severity.CRITICAL;
        QcEvent event = new QcEvent(
                subject.platform(),
                subject.instrument(),
                clock.getAsLong(),
                new Alarm(id, subject.kind(), severity, raised, text));
        if (spool.insist(new Batch(List.of(), List.of(event), Map.of(subject.key(), raised ? id : "")))) {
            report.alarm(event);
        }
    }
}
