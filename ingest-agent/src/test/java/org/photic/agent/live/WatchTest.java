package org.photic.agent.live;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.photic.agent.live.Station.START;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.photic.agent.LiveSpec;
import org.photic.instruments.text.LoggerLine;
import org.photic.model.LinkStatus;
import org.photic.model.RawBody;
import org.photic.testkit.Await;

@Timeout(300)
class WatchTest {
    @TempDir
    Path folder;

    private Station station;

    @BeforeEach
    void makeStation() {
        station = new Station(folder).with("a", new LiveSpec.Watched(folder, "a*"));
    }

    @AfterEach
    void stop() {
        station.close();
    }

    @Test
    void aFileThatGrowsByHalfLinesAcrossARestartGivesEachFrameOnce() throws IOException {
        station.start();
        append("a.log", lines(1, 2) + lines(3).substring(0, 47));
        station.awaitFrames("a", 2);
        station.start();
        append("a.log", lines(3).substring(47) + lines(4));
        station.awaitFrames("a", 4);

        assertThat(station.numbers("a")).containsExactly(1, 2, 3, 4);
        assertThat(station.bodies(RawBody.Stray.class, "a")).isEmpty();
    }

    @Test
    void filesAreFollowedThroughEveryKindOfRotation() throws IOException {
        append("a.log", lines(1));
        station.start();
        station.awaitFrames("a", 1);

        Files.move(folder.resolve("a.log"), folder.resolve("a.log.1"));
        append("a.log.1", lines(2));
        append("a.log", lines(3, 4));
        station.awaitFrames("a", 4);

        Files.copy(folder.resolve("a.log"), folder.resolve("a.log.2"));
        Files.writeString(folder.resolve("a.log"), lines(5));
        station.awaitFrames("a", 5);

        append(".incoming", lines(5, 6));
        Files.move(folder.resolve(".incoming"), folder.resolve("a.log"), StandardCopyOption.ATOMIC_MOVE);
        station.awaitFrames("a", 6);

        station.start();
        append("a-next.log", lines(7));
        station.awaitFrames("a", 7);

        assertThat(station.numbers("a")).containsExactly(1, 2, 3, 4, 5, 6, 7);
    }

    @Test
    void instrumentsAreMergedByTimeAndASilentOneIsWaitedForOnlySoLong() throws IOException {
        append("a.log", lines(1, 3, 5, 7));
        station.with("b", new LiveSpec.Watched(folder, "b*")).start();
        station.awaitState("a", LinkStatus.State.UP);
        append("b.log", lines(2, 4));
        station.awaitFrames("", 4);
        assertThat(station.numbers("")).containsExactly(1, 2, 3, 4);

        station.clock.addAndGet(6000);
        station.awaitFrames("", 6);
        assertThat(station.numbers("")).containsExactly(1, 2, 3, 4, 5, 7);
    }

    @Test
    void aFullSpoolMakesItWaitAndLoseNothing() throws IOException {
        int[] numbers = IntStream.range(0, 12_000).toArray();
        append("a.log", lines(numbers));
        station.start();
        Await.until("a full spool", () -> station.alarms().size() == 2);
        assertThat(station.numbers("a")).hasSizeLessThan(numbers.length);

        Await.until("the rest", () -> {
            station.release();
            return station.numbers("a").size() >= numbers.length;
        });
        assertThat(station.numbers("a")).isEqualTo(IntStream.of(numbers).boxed().toList());
    }

    private void append(String name, String text) throws IOException {
        Files.writeString(folder.resolve(name), text, StandardOpenOption.CREATE, StandardOpenOption.APPEND);
    }

    private static String lines(int... numbers) {
        return IntStream.of(numbers)
                .mapToObj(number -> new String(
                        LoggerLine.stamped(
                                START + 1000L * number, Station.line(number).getBytes(UTF_8)),
                        UTF_8))
                .collect(joining());
    }
}
