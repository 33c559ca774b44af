package org.photic.console.live;

import static org.assertj.core.api.Assertions.assertThat;
import static org.photic.console.Simulated.NOON;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.photic.console.Simulated;
import org.photic.console.web.Json;
import org.photic.model.Level;
import org.photic.model.LinkStatus;
import org.photic.model.LinkStatus.State;
import org.photic.model.QcEvent;
import org.photic.model.QcEvent.Alarm.Severity;
import org.photic.model.RawBody;
import org.photic.model.Rejection;
import org.photic.model.Series;
import org.photic.schemas.SampleRecord;

class ObservatoryTest {
    private static final int BUDGET = 1_000_000;

    private final Observatory observatory = new Observatory(BUDGET, NOON);
    private final Series live = Simulated.series("lamp", Level.L2, "live");

    @Test
    void theWorstInstrumentComesFirst() {
        Map.of("a", State.FILES, "b", State.UP, "c", State.UP, "d", State.DOWN)
                .forEach((instrument, state) -> observatory.link(Simulated.link(instrument, state)));
        AlarmBook alarms = new AlarmBook();
        QcEvent event = Simulated.alarm("c", "1", NOON, Severity.WARNING, true);
        alarms.record(event, (QcEvent.Alarm) event.detail());

        assertThat(observatory.instruments(alarms.open(), NOON))
                .map(instrument -> instrument.instrument() + " " + instrument.health())
                .containsExactly("d CRITICAL", "c WARNING", "b OK", "a IDLE");
    }

    @Test
    void aLinkWhoseAgentHasGoneQuietIsNoLongerUp() {
        observatory.link(Simulated.link("lamp", State.UP));

        assertThat(at(NOON + 60_000).health()).isEqualTo(Health.CRITICAL);
        assertThat(at(NOON + 60_000).link().state()).isEqualTo("overdue");
    }

    @Test
    void theRateIsThatOfLateAndFallsToNothingInSilence() {
        Series frames = Simulated.series("lamp", Level.L1, "frames");
        IntStream.range(0, 400).forEach(row -> add(frames, row, NOON + 250L * row));

        assertThat(at(NOON + 100_000).rate()).isEqualTo(4);
        assertThat(at(NOON + 200_000).rate()).isZero();
        assertThat(at(NOON + 200_000).lastFrame()).isEqualTo(NOON + 99_750);
    }

    @Test
    void framesThatArriveButAreNotProcessedAreAWarning() {
        Series frames = Simulated.series("lamp", Level.L1, "frames");
        add(frames, 0, NOON);
        heardAt(NOON);
        assertThat(at(NOON + 100_000).health()).isEqualTo(Health.OK);

        heardAt(NOON + 100_000);
        assertThat(at(NOON + 110_000).health()).isEqualTo(Health.OK);
        assertThat(at(NOON + 200_000).health()).isEqualTo(Health.WARNING);

        add(frames, 1, NOON + 100_000);
        assertThat(at(NOON + 200_000).health()).isEqualTo(Health.OK);
    }

    @Test
    void sharesCountValuesNotSamples() {
        observatory.sample(live, SampleRecord.of(live, 0, Simulated.sample(0, NOON, 1, 1, 1)), NOON);
        observatory.sample(live, SampleRecord.of(live, 1, Simulated.sample(1, NOON, 3, 4, 4)), NOON);

        assertThat(at(NOON).shares()).isEqualTo(new Overview.Shares(3 / 6.0, 1 / 6.0, 2 / 6.0));
    }

    @Test
    void aCursorGetsOnlyTheRowsThatFollowIt() {
        add(live, 0, NOON);
        String cursor = rows("").cursor();
        add(live, 1, NOON + 1);

        assertThat(rows(cursor).continues()).isTrue();
        assertThat(rows(cursor).table().times()).containsExactly(NOON + 1);
        assertThat(Json.write(rows(cursor).table().variables().get(2).values())).isEqualTo("[[7.0]]");
        assertThat(rows("of-another-run:1").continues()).isFalse();
        assertThat(rows("of-another-run:1").table().times()).containsExactly(NOON, NOON + 1);
    }

    @Test
    void aReaderThatHasFallenBehindStartsAfresh() {
        add(live, 0, NOON);
        String cursor = rows("").cursor();
        IntStream.rangeClosed(1, 5000).forEach(row -> add(live, row, NOON + row));

        assertThat(rows(cursor).continues()).isFalse();
        assertThat(rows(cursor).table().times()).hasSize(History.MAX_ROWS).endsWith(NOON + 5000);
    }

    @Test
    void oldFilesLoadedBesideLiveDataDoNotTakeItsPlace() {
        add(live, 0, NOON);
        add(
                Simulated.series("lamp", Level.L2, "last year"),
                0,
                NOON - Duration.ofDays(365).toMillis());
        add(live, 1, NOON + 1);

        assertThat(rows("").table().times()).containsExactly(NOON, NOON + 1);
    }

    @Test
    void aFrameDatedFarAheadDoesNotKeepOutTheNextSeries() {
        long ahead = Instant.parse("2099-01-01T00:00:00Z").toEpochMilli();
        observatory.sample(live, SampleRecord.of(live, 0, Simulated.sample(0, ahead, 1, 1, 1)), NOON);
        add(Simulated.series("lamp", Level.L2, "restarted"), 0, NOON + 1);

        assertThat(rows("").table().times()).endsWith(NOON + 1);
    }

    @Test
    void twoHundredInstrumentsShareTheBudgetEvenly() {
        List<Series> all = IntStream.range(0, 200)
                .mapToObj(i -> Simulated.series("lamp" + i, Level.L2, "s" + i))
                .toList();
        IntStream.range(0, 100).forEach(row -> all.forEach(series -> add(series, row, NOON + row)));

        assertThat(observatory.bytes()).isBetween(BUDGET * 9L / 10, (long) BUDGET);
        assertThat(all)
                .allSatisfy(series -> assertThat(observatory
                                .rows("shelf", series.origin().instrument(), "L2", "")
                                .orElseThrow()
                                .table()
                                .times())
                        .hasSizeBetween(25, 45)
                        .endsWith(NOON + 99));
    }

    @Test
    void onlyTheStartOfTheLatestDamagedBytesIsKept() {
        for (int i = 0; i < 50; i++) {
            observatory.rejection(
                    new Rejection("shelf", "lamp", new RawBody.Stray("udp 9", i, new byte[5000], "checksum", i < 49)),
                    NOON);
        }

        List<Dossier.Rejected> kept =
                observatory.details("shelf", "lamp").orElseThrow().rejected();
        assertThat(kept)
                .hasSize(12)
                .first()
                .isEqualTo(new Dossier.Rejected(NOON, "udp 9", 48, "checksum", 5000, "00".repeat(96)));
    }

    private void heardAt(long time) {
        LinkStatus.Traffic traffic = new LinkStatus.Traffic(1, 0, time);
        observatory.link(new LinkStatus(
                "shelf", "lamp", "lamp", "udp 9", State.UP, "", time, 0, traffic, LinkStatus.SpoolUse.NONE));
    }

    private void add(Series series, int row, long time) {
        observatory.sample(series, SampleRecord.of(series, row, Simulated.sample(row, time, 1, 1, 1)), time);
    }

    private Overview.Instrument at(long now) {
        return observatory.instruments(List.of(), now).get(0);
    }

    private History.Page rows(String cursor) {
        return observatory.rows("shelf", "lamp", "L2", cursor).orElseThrow();
    }
}
