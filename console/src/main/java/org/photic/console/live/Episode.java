package org.photic.console.live;

import java.util.Comparator;
import org.jspecify.annotations.Nullable;
import org.photic.model.Acknowledgement;
import org.photic.model.QcEvent.Alarm;

/**
 * One alarm, from its raising to its clearing.
 *
 * @param instrument empty if the alarm is the whole platform's
 * @param cleared null while it is open
 */
record Episode(
        String platform,
        String instrument,
        String id,
        Alarm.Kind kind,
        Alarm.Severity severity,
        String text,
        long raised,
        @Nullable Long cleared,
        @Nullable Acknowledgement acknowledgement) {

    static final Comparator<Episode> MOST_URGENT_FIRST = Comparator.comparing(
                    (Episode alarm) -> alarm.acknowledgement() != null)
            .thenComparing(Episode::severity, Comparator.reverseOrder())
            .thenComparing(Episode::raised, Comparator.reverseOrder());

    String key() {
        return Acknowledgement.keyOf(platform, instrument, id);
    }

    boolean concerns(String itsPlatform, String itsId) {
        return platform.equals(itsPlatform) && (instrument.isEmpty() || instrument.equals(itsId));
    }

    Episode clearedAt(long time) {
        return new Episode(platform, instrument, id, kind, severity, text, raised, time, acknowledgement);
    }

    Episode with(@Nullable Acknowledgement seen) {
        return new Episode(platform, instrument, id, kind, severity, text, raised, cleared, seen);
    }
}
