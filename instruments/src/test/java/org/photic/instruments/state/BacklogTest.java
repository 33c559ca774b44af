package org.photic.instruments.state;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Random;
import org.junit.jupiter.api.Test;

class BacklogTest {
    @Test
    void whatIsSavedComesBackWhateverWasAddedAndTakenBetweenSaves() {
        Random random = new Random(7);
        MemoryStorage storage = new MemoryStorage();
        Deque<String> expected = new ArrayDeque<>();
        State state = State.in(storage);
        Backlog<String> backlog = state.backlog("queue", Codec.STRING);
        for (int round = 0; round < 400; round++) {
            for (int added = random.nextInt(12); added > 0; added--) {
                expected.add(round + "x".repeat(random.nextInt(30_000)));
                backlog.add(expected.getLast());
            }
            for (int taken = Math.min(expected.size(), random.nextInt(14)); taken > 0; taken--) {
                assertThat(backlog.take()).isEqualTo(expected.remove());
            }
            state.save();
            if (random.nextBoolean()) {
                state = State.in(storage);
                backlog = state.backlog("queue", Codec.STRING);
            }
            assertThat(backlog).containsExactlyElementsOf(expected);
            assertThat(storage.entries().values()).allMatch(value -> value.length < 100_000);
        }
        backlog.clear();
        state.save();
        assertThat(storage.entries()).isEmpty();
    }

    @Test
    void stateOfALaterFormatIsRefused() {
        MemoryStorage storage = new MemoryStorage();
        storage.put("count/0", new byte[] {2, 0});
        assertThatThrownBy(() -> State.in(storage).cell("count", Codec.LONG, 0L))
                .isInstanceOf(UnreadableStateException.class)
                .hasMessageContaining("later Photic");
    }
}
