package org.photic.instruments.family;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ArrivalClockTest {
    private static final long START = 1_700_000_000_000L;
    private static final int FRAMES_AN_HOUR = 4 * 3600;

    private long arrival = START;
    private final ArrivalClock clock = new ArrivalClock(() -> arrival);

    @Test
    void jitterAndAStallOnTheWayDoNotMoveTheTimes() {
        Random random = new Random(1);
        clock.next(-1);
        for (int frame = 1; frame < FRAMES_AN_HOUR; frame++) {
            long measured = START + 250L * frame;
            boolean stalled = frame > 1000 && frame < 1120;
            arrival = stalled ? START + 250L * 1120 : measured + random.nextInt(200);
            assertThat(clock.next(250)).isEqualTo(measured);
        }
    }

    @ParameterizedTest
    @ValueSource(doubles = {-500e-6, 500e-6})
    void aCounterThatDriftsIsHeldToTheArrivalsWithoutAJump(double drift) {
        long time = clock.next(-1);
        for (int frame = 1; frame < 24 * FRAMES_AN_HOUR; frame++) {
            arrival = START + Math.round(250.0 * frame * (1 + drift));
            long next = clock.next(250);
            assertThat(next - time).isBetween(247L, 253L);
            time = next;
        }
        assertThat(time).isCloseTo(arrival, within(400L));
    }

    @ParameterizedTest
    @ValueSource(longs = {-86_400_000, 86_400_000})
    void followsAComputerWhoseClockIsSet(long change) {
        clock.next(-1);
        arrival += change;
        long time = 0;
        for (int frame = 0; frame < 500; frame++) {
            arrival += 250;
            time = clock.next(250);
        }
        assertThat(time).isEqualTo(arrival);
    }

    @Test
    void aRestartedInstrumentIsDatedAnew() {
        clock.next(-1);
        arrival += 3_600_000;
        assertThat(clock.next(-1)).isEqualTo(arrival);
    }
}
