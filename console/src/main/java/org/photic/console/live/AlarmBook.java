package org.photic.console.live;

import static java.util.Objects.requireNonNull;

import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.photic.model.Acknowledgement;
import org.photic.model.QcEvent;
import org.photic.model.QcEvent.Alarm;

/** The open alarms and the latest cleared ones. An acknowledgement may be read before its alarm. It is thread-safe. */
final class AlarmBook {
    static final int KEPT_CLEARED = 500;
    private static final int KEPT_UNMATCHED = 10_000;

    private final Map<String, Episode> open = new HashMap<>();
    private final Map<String, Episode> cleared = new HashMap<>();
    private final Map<String, Acknowledgement> unmatched = new LinkedHashMap<>();

    synchronized void record(QcEvent event, Alarm alarm) {
        String key = Acknowledgement.keyOf(event.platform(), event.instrument(), alarm.id());
        Episode known = open.get(key);
        if (alarm.raised() && !cleared.containsKey(key)) {
            Episode raised = new Episode(
                    event.platform(),
                    event.instrument(),
                    alarm.id(),
                    alarm.kind(),
                    alarm.severity(),
                    alarm.text(),
                    known == null ? event.time() : known.raised(),
                    null,
                    known == null ? unmatched.remove(key) : known.acknowledgement());
            predecessorOf(raised).ifPresent(earlier -> clear(earlier, event.time()));
            open.put(key, raised);
        } else if (known != null) {
            clear(known, event.time());
        }
    }

    synchronized void record(Acknowledgement seen) {
        Map<String, Episode> holder = open.containsKey(seen.key()) ? open : cleared;
        if (holder.computeIfPresent(seen.key(), (key, alarm) -> alarm.with(seen)) == null) {
            unmatched.put(seen.key(), seen);
            if (unmatched.size() > KEPT_UNMATCHED) {
                unmatched.remove(unmatched.keySet().iterator().next());
            }
        }
    }

    synchronized boolean has(String key) {
        return open.containsKey(key) || cleared.containsKey(key);
    }

    synchronized List<Episode> open() {
        return open.values().stream().sorted(Episode.MOST_URGENT_FIRST).toList();
    }

    /** The last cleared first. */
    synchronized List<Episode> cleared() {
        return cleared.values().stream().sorted(byClearing().reversed()).toList();
    }

    /** An instrument has one open alarm of a kind at most, so a new one ends another whose clearing was never sent. */
    private Optional<Episode> predecessorOf(Episode next) {
        return open.values().stream()
                .filter(alarm -> alarm.kind() == next.kind() && !alarm.id().equals(next.id()))
                .filter(alarm -> alarm.platform().equals(next.platform())
                        && alarm.instrument().equals(next.instrument()))
                .findAny();
    }

    private void clear(Episode alarm, long time) {
        open.remove(alarm.key());
        cleared.put(alarm.key(), alarm.clearedAt(time));
        if (cleared.size() > KEPT_CLEARED) {
            cleared.remove(Collections.min(cleared.values(), byClearing()).key());
        }
    }

    private static Comparator<Episode> byClearing() {
        return Comparator.comparing(alarm -> requireNonNull(alarm.cleared()));
    }
}
