package org.photic.console.live;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.photic.console.Simulated;
import org.photic.model.Acknowledgement;
import org.photic.model.QcEvent;
import org.photic.model.QcEvent.Alarm.Severity;

class AlarmBookTest {
    private final AlarmBook book = new AlarmBook();
    private final Acknowledgement seen = new Acknowledgement("shelf", "lamp", "a", 15, "watch", "Cable");

    @Test
    void aClearedAlarmKeepsItsTimesAndItsAcknowledgement() {
        record("lamp", "a", 10, Severity.CRITICAL, true);
        book.record(seen);
        record("lamp", "a", 20, Severity.CRITICAL, false);

        assertThat(book.open()).isEmpty();
        assertThat(book.cleared())
                .containsExactly(new Episode(
                        "shelf",
                        "lamp",
                        "a",
                        QcEvent.Alarm.Kind.SILENT,
                        Severity.CRITICAL,
                        "No frames.",
                        10,
                        20L,
                        seen));
    }

    @Test
    void anAcknowledgementMayBeReadBeforeItsAlarm() {
        book.record(seen);
        record("lamp", "a", 10, Severity.CRITICAL, true);

        assertThat(book.open()).map(Episode::acknowledgement).containsExactly(seen);
    }

    @Test
    void aNewEpisodeEndsTheLastAndIsNotAcknowledged() {
        record("lamp", "a", 10, Severity.CRITICAL, true);
        book.record(seen);
        record("lamp", "b", 30, Severity.CRITICAL, true);

        assertThat(book.open())
                .singleElement()
                .matches(alarm -> alarm.id().equals("b") && alarm.acknowledgement() == null);
        assertThat(book.cleared()).map(Episode::cleared).containsExactly(30L);
    }

    @Test
    void thoseThatNobodyHasSeenComeFirstAndThenTheMostSevere() {
        record("lamp", "a", 10, Severity.CRITICAL, true);
        record("mild", "a", 30, Severity.WARNING, true);
        record("grave", "a", 20, Severity.CRITICAL, true);
        book.record(seen);

        assertThat(book.open()).map(Episode::instrument).containsExactly("grave", "mild", "lamp");
    }

    @Test
    void historyIsBoundedAndAnOldOpenAlarmOutlastsIt() {
        record("old", "a", 0, Severity.WARNING, true);
        for (int i = 1; i <= 2000; i++) {
            record("lamp", "n" + i, i, Severity.WARNING, true);
            record("lamp", "n" + i, i, Severity.WARNING, false);
        }

        assertThat(book.cleared())
                .hasSize(AlarmBook.KEPT_CLEARED)
                .first()
                .extracting(Episode::id)
                .isEqualTo("n2000");
        assertThat(book.open()).map(Episode::instrument).containsExactly("old");
    }

    private void record(String instrument, String id, long time, Severity severity, boolean raised) {
        QcEvent event = Simulated.alarm(instrument, id, time, severity, raised);
        book.record(event, (QcEvent.Alarm) event.detail());
    }
}
