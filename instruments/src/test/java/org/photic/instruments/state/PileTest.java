package org.photic.instruments.state;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class PileTest {
    private final MemoryStorage storage = new MemoryStorage();

    @Test
    void givesBackAnyStretchWhateverWasAddedDroppedAndRestored() {
        Random random = new Random(8);
        List<String> all = new ArrayList<>();
        int first = 0;
        State state = State.in(storage);
        Pile<String> pile = state.pile("pile", Codec.STRING);
        for (int round = 0; round < 400; round++) {
            for (int added = random.nextInt(25); added > 0; added--) {
                all.add(all.size() + "x".repeat(8000));
                assertThat(pile.add(all.get(all.size() - 1))).isEqualTo(all.size() - 1);
            }
            if (random.nextInt(4) == 0) {
                first = random.nextInt(first, all.size() + 1);
                pile.dropBefore(first);
            }
            if (random.nextBoolean()) {
                state.save();
                if (random.nextBoolean()) {
                    state = State.in(storage);
                    pile = state.pile("pile", Codec.STRING);
                }
            }
            int from = random.nextInt(first, all.size() + 1);
            int to = random.nextInt(from, all.size() + 1);
            assertThat(pile.read(from, to)).isEqualTo(all.subList(from, to));
        }
        pile.dropBefore(pile.end());
        state.save();
        assertThat(storage.entries().values())
                .as("all but the count")
                .singleElement()
                .matches(value -> value.length < 10);
    }

    @Test
    void itemsThatComeOneASaveEndUpInLargePages() {
        State state = State.in(storage);
        Pile<String> pile = state.pile("pile", Codec.STRING);
        for (int i = 0; i < 1000; i++) {
            pile.add("x".repeat(1500));
            state.save();
        }

        assertThat(storage.entries().values().stream()
                        .mapToInt(value -> value.length)
                        .filter(length -> length < 64 * 1024)
                        .sum())
                .isLessThan(70_000);
    }
}
