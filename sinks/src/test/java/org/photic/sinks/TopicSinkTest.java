package org.photic.sinks;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.photic.sinks.Examples.START;
import static org.photic.sinks.Examples.listing;
import static org.photic.sinks.Examples.row;
import static org.photic.sinks.Examples.spectra;
import static org.photic.sinks.FakeKafka.PARTITIONS;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.function.Consumer;
import java.util.stream.LongStream;
import org.apache.kafka.clients.consumer.OffsetAndMetadata;
import org.apache.kafka.common.errors.InterruptException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.photic.model.Level;
import org.photic.model.Product;
import org.photic.model.ProductBuilder;
import org.photic.model.ProductListener;
import org.photic.model.QcEvent;
import org.photic.model.Quantity;
import org.photic.model.Sample;
import org.photic.model.Series;

@Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class TopicSinkTest implements ProductListener {
    private static final long HOUR = 3_600_000;

    private final List<ArchivedFile> files = new ArrayList<>();
    private final List<String> seen = new ArrayList<>();
    private final List<String> notices = new ArrayList<>();
    private FakeKafka kafka = new FakeKafka(1);
    private Cuts cuts = Cuts.DAILY;

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3, 4, 5, 6, 7, 8})
    void killsAndRebalancesAtAnyMomentGiveTheFilesOfADirectRun(long seed) throws IOException {
        kafka = new FakeKafka(seed);
        Path direct = folder.resolve("direct");
        sendInterleavedSeries(new Random(seed), direct);

        kafka.faultRate = 0.04;
        cuts = new Cuts(cuts.period(), cuts.maxBytes(), seed % 2 == 0 ? Duration.ZERO : cuts.flush());
        int kills = 0;
        while (!survivesDrain()) {
            kills++;
        }

        assertThat(kills).isPositive();
        assertThat(digests(out())).hasSizeGreaterThan(20).isEqualTo(digests(direct));
        assertThat(notices).isEmpty();
        PARTITIONS.forEach(
                partition -> assertThat(kafka.commits.get(partition).offset()).isEqualTo(kafka.end(partition)));
    }

    @Test
    void aRestartRereadsOnlyTheRowsOfOpenFiles() {
        Series slow = series("slow");
        Series quick = series("quick");
        kafka.describe(quick, 3L);
        kafka.describe(slow, null);
        kafka.send(0, quick, 0, row(START, 0));
        kafka.send(0, slow, 0, row(START, 0));
        kafka.send(0, quick, 1, row(START + 1, 1));
        kafka.send(0, slow, 1, row(START + 1, 1));
        kafka.send(0, quick, 2, row(START + 2, 2));
        drain();

        assertThat(files).extracting(file -> file.series().id()).containsExactly("quick");
        assertThat(kafka.commits).containsEntry(PARTITIONS.get(0), new OffsetAndMetadata(2, "v1;0;;8"));

        seen.clear();
        kafka.describe(slow, 2L);
        drain();

        assertThat(seen).containsExactly("slow 0", "slow 1", "slow has 2");
        assertThat(files).extracting(ArchivedFile::rows).containsExactly(3L, 2L);
    }

    @Test
    void theCurrentHourIsOnDiskAndLateRowsGetAFileOfTheirOwn() throws IOException {
        cuts = Cuts.HOURLY;
        Series series = series("acs");
        String name = "shelf/acs/shelf_acs_L2_20150809T";
        kafka.describe(series, null);
        kafka.send(0, series, 0, row(START, 0));
        kafka.send(0, series, 1, row(START + 1000, 1));
        drain();
        assertThat(listing(out())).containsExactly(name + "075841Z_open.nc");
        try (ProductFile open = ProductFile.open(out().resolve(name + "075841Z_open.nc"))) {
            assertThat(open.times()).containsExactly(START, START + 1000);
        }

        kafka.send(0, series, 2, row(START + 2000, 2));
        kafka.send(0, series, 3, row(START + 120_000, 3));
        kafka.send(0, series, 4, row(START + 3000, 4));
        drain();

        assertThat(listing(out())).containsExactly(name + "075841Z.nc", name + "075844Z_open.nc", name + "080041Z.nc");
        assertThat(files).extracting(ArchivedFile::rows).containsExactly(3L, 1L);
    }

    @Test
    void badRecordsAreReportedAndStopNothingEvenAsTheLastRow() {
        Series series = series("acs");
        kafka.describe(series, 3L);
        kafka.send(0, series, 0, row(START, 0));
        kafka.append(PARTITIONS.get(0), null);
        kafka.send(0, series("stranger"), 0, row(START, 0));
        kafka.send(0, series, 1, row(START + 1, 1));
        kafka.append(PARTITIONS.get(0), "garbage".getBytes(UTF_8));
        drain();

        assertThat(files).extracting(ArchivedFile::rows).containsExactly(2L);
        assertThat(notices)
                .hasSize(3)
                .contains("The sink skipped offset 4 of photic.l2, partition 0."
                        + " Its series, stranger, is not in photic.catalog.");
    }

    @Test
    void aFolderThatHasGoneIsFilledAgainEvenIfTheSinkIsKilledAtItsFirstFile() throws IOException {
        for (int partition = 0; partition < 2; partition++) {
            kafka.describe(series("acs" + partition), 1L);
            kafka.send(partition, series("acs" + partition), 0, row(START, 0));
        }
        drain();
        Path old = Files.move(out(), folder.resolve("old"));

        TopicSink doomed = sink(file -> {
            throw new FakeKafka.Killed();
        });
        assertThatThrownBy(doomed::run).isInstanceOf(FakeKafka.Killed.class);
        drain();

        assertThat(listing(out())).hasSize(2).isEqualTo(listing(old));
    }

    @Test
    void stopEndsARunThatIsWaiting() throws Exception {
        kafka.describe(series("acs"), 1L);
        kafka.send(0, series("acs"), 0, row(START, 0));
        CompletableFuture<Void> waiting = new CompletableFuture<>();
        TopicSink sink = sink(file -> {
            waiting.complete(null);
            assertThatThrownBy(() -> new CountDownLatch(1).await()).isInstanceOf(InterruptedException.class);
            throw new InterruptException("while waiting");
        });
        CompletableFuture<Boolean> leftInterrupted = CompletableFuture.supplyAsync(() -> {
            sink.run();
            return Thread.currentThread().isInterrupted();
        });

        waiting.get();
        sink.stop();

        assertThat(leftInterrupted.get()).isFalse();
    }

    @Test
    void aThousandOpenFilesFitInTheMetadataThatABrokerAllows() {
        TreeSet<Long> starts = new TreeSet<>();
        LongStream.range(0, 1000).forEach(i -> starts.add(5_000_000_000L + i * 1000));
        Checkpoint checkpoint = new Checkpoint(starts, new TreeSet<>(Set.of(7L, 90L)), 6_000_000_000L);

        assertThat(checkpoint.toCommit().metadata()).hasSizeLessThan(4096);
        assertThat(Checkpoint.of(checkpoint.toCommit())).isEqualTo(checkpoint);
        assertThatThrownBy(() -> Checkpoint.of(new OffsetAndMetadata(0, "v2;"))).hasMessageContaining("newer Photic");
    }

    @Test
    void theGroupIsThatOfTheFolderHoweverItIsSpelt() {
        assertThat(KafkaConnection.groupId(Path.of("out")))
                .isEqualTo(KafkaConnection.groupId(Path.of("other/../out").toAbsolutePath()))
                .isNotEqualTo(KafkaConnection.groupId(Path.of("other")));
    }

    @Override
    public void sample(Series series, long row, Sample sample) {
        seen.add(series.id() + " " + row);
    }

    @Override
    public void complete(Series series, long rows) {
        seen.add(series.id() + " has " + rows);
    }

    @Override
    public void event(QcEvent event) {
        notices.add(((QcEvent.Notice) event.detail()).text());
    }

    /** Sends series of several days each, half of them with values of their own, and archives them directly too. */
    private void sendInterleavedSeries(Random random, Path direct) {
        ProductBuilder builder = new ProductBuilder();
        builder.measurement(Quantity.TEMPERATURE);
        Product plain = builder.build(Level.L2);
        int[] rows = new int[8];
        try (Archive archive = new Archive(direct, Examples.ALL_LEVELS, file -> {})) {
            for (int unfinished = rows.length; unfinished > 0; ) {
                int i = random.nextInt(rows.length);
                int length = 15 + 4 * i;
                if (rows[i] == length) {
                    continue;
                }
                int row = rows[i]++;
                long time = START + row * HOUR * 3;
                Series series = i < 4 ? series("acs" + i) : Examples.series("ctd" + i, "ctd" + i, plain);
                Sample sample = i < 4 ? row(time, row) : new Sample(time, new double[][] {{row}}, new byte[0][]);
                if (row == 0) {
                    kafka.describe(series, null);
                }
                kafka.send(i % 2, series, row, sample);
                archive.sample(series, row, sample);
                if (rows[i] == length) {
                    kafka.describe(series, (long) length);
                    archive.complete(series, length);
                    unfinished--;
                }
            }
        }
    }

    private boolean survivesDrain() {
        try {
            drain();
            return true;
        } catch (FakeKafka.Killed e) {
            return false;
        }
    }

    private void drain() {
        TopicSink sink = sink(file -> {
            files.add(file);
            kafka.maybeKill();
        });
        sink.drain();
        sink.run();
    }

    private TopicSink sink(Consumer<ArchivedFile> onFile) {
        return new TopicSink(
                kafka::connect,
                kafka.wire,
                out(),
                ArchiveSettings.USUAL.withLevels(Set.of(Level.L2)),
                cuts,
                onFile,
                this,
                Duration.ZERO);
    }

    private Path out() {
        return folder.resolve("out");
    }

    private static Series series(String name) {
        return Examples.series(name, name, spectra(Level.L2));
    }

    private static Map<String, String> digests(Path out) throws IOException {
        Map<String, String> digests = new TreeMap<>();
        for (String name : listing(out)) {
            try (ProductFile file = ProductFile.open(out.resolve(name))) {
                digests.put(name, requireNonNull(file.attributes().get("content_digest")));
            }
        }
        return digests;
    }
}
