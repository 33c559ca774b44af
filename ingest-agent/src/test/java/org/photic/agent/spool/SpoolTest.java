package org.photic.agent.spool;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.photic.agent.FileSearch;
import org.photic.model.RawBody;
import org.photic.model.RawRecord;

class SpoolTest {
    private static final long LIMIT = 1_000_000;

    private final List<String> warnings = new ArrayList<>();

    @TempDir
    Path folder;

    @Test
    void batchesAndNotesOutlastRestartsAndSegments() {
        String id;
        try (Spool spool = open()) {
            id = spool.id();
            LongStream.range(0, 200).forEach(time -> spool.offer(frame(time)));
        }
        try (Spool spool = open()) {
            spool.offer(frame(200));
            assertThat(spool.id()).isEqualTo(id);
            assertThat(spool.note("last")).contains("200");
            assertThat(drain(spool))
                    .isEqualTo(LongStream.rangeClosed(0, 200).boxed().toList());
            assertThat(segments()).hasSize(1);
            assertThat(spool.use().bytes()).isZero();
        }
        assertThat(warnings).isEmpty();
    }

    @Test
    void aWriteTornAtAnyByteCostsOnlyThatBatch() throws IOException {
        long whole;
        try (Spool spool = open()) {
            spool.offer(frame(0));
            whole = Files.size(segments().get(0));
            spool.offer(frame(1));
        }
        Path segment = segments().get(0);
        byte[] bytes = Files.readAllBytes(segment);
        for (int cut = (int) whole; cut < bytes.length; cut += cut < whole + 16 ? 1 : 199) {
            for (Path old : segments()) {
                Files.delete(old);
            }
            // A file system may also keep the length, and lose the bytes.
            Files.write(segment, Arrays.copyOf(Arrays.copyOf(bytes, cut), cut % 2 == 0 ? cut : bytes.length));
            try (Spool spool = open()) {
                assertThat(spool.note("last")).contains("0");
                spool.offer(frame(2));
                assertThat(drain(spool)).containsExactly(0L, 2L);
            }
        }
    }

    @Test
    void damageInTheMiddleIsReportedAndTheRestIsRead() throws IOException {
        try (Spool spool = open()) {
            LongStream.range(0, 3).forEach(time -> spool.offer(frame(time)));
        }
        byte[] bytes = Files.readAllBytes(segments().get(0));
        bytes[bytes.length - 1500] ^= 1;
        Files.write(segments().get(0), bytes);

        try (Spool spool = open()) {
            assertThat(drain(spool)).containsExactly(0L, 2L);
        }
        assertThat(warnings).singleElement().asString().contains("torn or damaged");
    }

    @Test
    void atItsLimitItKeepsTheOldestAndTakesMoreOnceTheyAreSent() {
        try (Spool spool = open()) {
            long taken = LongStream.iterate(0, time -> time + 1)
                    .takeWhile(time -> spool.offer(frame(time)))
                    .count();

            assertThat(spool.refusal()).contains("it has reached its limit");
            assertThat(segments().stream()
                            .mapToLong(path -> path.toFile().length())
                            .sum())
                    .isBetween(LIMIT, LIMIT + 10_000);
            assertThat(drain(spool))
                    .isEqualTo(LongStream.range(0, taken).boxed().toList());
            assertThat(spool.offer(frame(-1))).isTrue();
            assertThat(spool.refusal()).isEmpty();
        }
    }

    @Test
    void aDiskThatCannotBeWrittenRefusesBatchesAndCorruptsNothing() throws IOException {
        try (Spool spool = open()) {
            Path obstacle = Files.createDirectory(folder.resolve("next.tmp"));
            assertThat(spool.offer(frame(0))).isFalse();
            assertThat(spool.refusal().orElseThrow()).startsWith("its disk cannot be written");
            assertThat(spool.note("last")).isEmpty();

            Files.delete(obstacle);
            assertThat(spool.offer(frame(1))).isTrue();
            assertThat(drain(spool)).containsExactly(1L);
        }
    }

    @Test
    void oneAgentAtATimeUsesItAndNoneUsesThatOfALaterVersion() throws IOException {
        try (Spool spool = open()) {
            spool.offer(frame(0));
            assertThatThrownBy(this::open).hasMessageContaining("Another Photic is using the spool");
        }
        Files.writeString(segments().get(0), "PHOTIC-SPOOL-2\n");
        assertThatThrownBy(this::open).hasMessageContaining("written by a later Photic");
    }

    private Spool open() {
        return Spool.open(folder, LIMIT, warnings::add);
    }

    private List<Path> segments() {
        return FileSearch.matching(folder, "*.spool");
    }

    private static Batch frame(long time) {
        byte[] bytes = new byte[1000];
        new Random(time).nextBytes(bytes);
        Batch batch = Batch.of(new RawRecord("p", "l", "i", false, new RawBody.Frame(time, "link", 0, "", bytes)));
        batch.notes().put("last", Long.toString(time));
        return batch;
    }

    private static List<Long> drain(Spool spool) {
        List<Long> times = new ArrayList<>();
        Position position = Position.START;
        for (Spool.Reading next = spool.read(position, 10_000);
                !next.next().equals(position);
                next = spool.read(position, 10_000)) {
            next.batches()
                    .forEach(batch ->
                            times.add(((RawBody.Frame) batch.records().get(0).body()).time()));
            position = next.next();
            spool.release(position);
        }
        return times;
    }
}
