package org.photic.console.live;

import static org.assertj.core.api.Assertions.assertThat;
import static org.photic.console.Simulated.NOON;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.photic.console.Simulated;
import org.photic.model.Level;
import org.photic.model.LinkStatus;
import org.photic.model.QcEvent;
import org.photic.model.Series;
import org.photic.schemas.SampleRecord;
import org.photic.testkit.Outside;

class MetricsTest {
    private final String scrape = scrape();

    @Test
    void anInstrumentsStateIsExposed() {
        assertThat(scrape.lines())
                .contains(
                        "photic_console_ready 1.0",
                        "photic_link_state{instrument=\"lamp\",platform=\"shelf\",state=\"silent\"} 1.0",
                        "photic_frames_total{instrument=\"lamp\",platform=\"shelf\"} 12.0",
                        "photic_spool_ratio{instrument=\"lamp\",platform=\"shelf\"} 0.25",
                        "photic_values_ratio{flag=\"fail\",instrument=\"lamp\",platform=\"shelf\"} 1.0",
                        "photic_alarm_open{acknowledged=\"false\",instrument=\"lamp\",kind=\"silent\",platform=\"shelf\",severity=\"critical\"} 1.0");
    }

    @Test
    void theAlertRulesAndTheManualNameOnlyMetricsThatExist() throws IOException {
        for (String file : List.of("deploy/alerts.yml", "docs/api.md")) {
            String text = Files.readString(Outside.checkout().resolve(file));

            assertThat(Pattern.compile("photic_[a-z_]+")
                            .matcher(text)
                            .results()
                            .map(name -> "# TYPE " + name.group() + " "))
                    .isNotEmpty()
                    .allSatisfy(type -> assertThat(scrape).contains(type));
        }
    }

    private static String scrape() {
        Observatory observatory = new Observatory(Long.MAX_VALUE, NOON);
        observatory.link(Simulated.link("lamp", LinkStatus.State.SILENT));
        for (Level level : Level.values()) {
            Series series = Simulated.series("lamp", level, level.name());
            observatory.sample(series, SampleRecord.of(series, 0, Simulated.sample(0, NOON, 4, 4, 4)), NOON);
        }
        AlarmBook alarms = new AlarmBook();
        QcEvent event = Simulated.alarm("lamp", "a", NOON, QcEvent.Alarm.Severity.CRITICAL, true);
        alarms.record(event, (QcEvent.Alarm) event.detail());
        return Metrics.of(
                new Overview(
                        NOON, FeedState.CURRENT, observatory.instruments(alarms.open(), NOON), alarms.open(), null),
                0);
    }
}
