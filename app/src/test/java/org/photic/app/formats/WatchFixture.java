package org.photic.app.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.photic.app.formats.SimulatedLoad.PLATFORM;
import static org.photic.app.formats.SimulatedLoad.START;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import org.photic.agent.Report;
import org.photic.agent.live.Acquisition;
import org.photic.agent.spool.Batch;
import org.photic.agent.spool.Position;
import org.photic.agent.spool.Spool;
import org.photic.app.deployment.DeploymentFile;
import org.photic.model.QcEvent;
import org.photic.model.RawBody;
import org.photic.model.RawRecord;
import org.photic.testkit.Await;

/** The notes of an agent that was stopped with a load open, a watched file begun and an alarm raised. */
final class WatchFixture implements Fixture {
    private static final long LIMIT = 1 << 20;
    private static final String LOG = "ctd.log";
    private static final String DEPLOYMENT = "watch.yaml";

    private static final class Agent implements Report {
        final AtomicLong clock = new AtomicLong(START);
        final AtomicInteger frames = new AtomicInteger();
        final AtomicInteger alarms = new AtomicInteger();

        Acquisition start(Path folder) {
            return new Acquisition(
                    DeploymentFile.read(folder.resolve(DEPLOYMENT), Map.of(), this)
                            .platforms(),
                    new Acquisition.Options(folder.resolve("spool"), LIMIT, clock::get, false),
                    this);
        }

        @Override
        public void warning(String text) {
            throw new AssertionError(text);
        }

        @Override
        public void error(String text) {
            warning(text);
        }

        @Override
        public void published(RawRecord record) {
            frames.addAndGet(record.body() instanceof RawBody.Frame ? 1 : 0);
        }

        @Override
        public void alarm(QcEvent event) {
            alarms.incrementAndGet();
        }
    }

    @Override
    public void write(Path folder) throws IOException {
        Files.writeString(
                folder.resolve(DEPLOYMENT),
                "platforms: [{id: " + PLATFORM + ", instruments: [{id: ctd, type: ctd, source: {watch: " + LOG
                        + "}}]}]\n");
        log(folder, 1, 2);
        Agent agent = new Agent();
        try (Acquisition acquisition = agent.start(folder)) {
            Await.until("the frames", () -> agent.frames.get() == 2);
            Await.until("the alarm", () -> {
                agent.clock.addAndGet(3_600_000);
                return agent.alarms.get() == 1;
            });
        }
        Files.delete(folder.resolve("spool/lock"));
    }

    @Override
    public void check(Path folder) throws IOException {
        log(folder, 3, 4, 5);
        Agent agent = new Agent();
        try (Acquisition acquisition = agent.start(folder)) {
            Await.until("the new frames", () -> agent.frames.get() >= 3);
            acquisition.finish();
        }

        Batch all = spooled(folder);
        assertThat(all.records())
                .filteredOn(record -> record.body() instanceof RawBody.Frame)
                .extracting(record -> (((RawBody.Frame) record.body()).time() - START) / 1000)
                .containsExactly(1L, 2L, 3L, 4L, 5L);
        assertThat(all.records()).anySatisfy(record -> {
            assertThat(record.load()).isEqualTo(all.records().get(0).load());
            assertThat(record.body() instanceof RawBody.Mark mark && mark.kind() == RawBody.Mark.Kind.LOAD_END)
                    .isTrue();
        });
        List<QcEvent.Alarm> alarms = all.events().stream()
                .map(event -> (QcEvent.Alarm) event.detail())
                .toList();
        assertThat(alarms).extracting(QcEvent.Alarm::raised).containsExactly(true, false);
        assertThat(alarms.get(1).id()).isEqualTo(alarms.get(0).id());
    }

    private static void log(Path folder, int... seconds) throws IOException {
        for (int second : seconds) {
            Files.writeString(
                    folder.resolve(LOG),
                    "2025/06/01 12:00:0" + second + ".000 # 12.0000, 3.50000, 7.000\r\n",
                    StandardOpenOption.CREATE,
                    StandardOpenOption.APPEND);
        }
    }

    private static Batch spooled(Path folder) {
        Batch all = new Batch();
        try (Spool spool = Spool.open(folder.resolve("spool"), LIMIT, new Agent()::warning)) {
            for (Spool.Reading reading = spool.read(Position.START, LIMIT);
                    !reading.batches().isEmpty();
                    reading = spool.read(reading.next(), LIMIT)) {
                for (Batch batch : reading.batches()) {
                    all.records().addAll(batch.records());
                    all.events().addAll(batch.events());
                }
            }
        }
        return all;
    }
}
