package org.photic.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletionException;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.photic.model.BadInputException;

class RelayTest {
    @ParameterizedTest
    @ValueSource(ints = {0, 1, 128, 10_000})
    void everyItemHasArrivedInOrderWhenItIsClosed(int count) {
        List<Integer> arrived = new ArrayList<>();
        try (Relay<Integer> relay = new Relay<>("test", arrived::add)) {
            IntStream.range(0, count).forEach(relay::accept);
        }

        assertThat(arrived).isEqualTo(IntStream.range(0, count).boxed().toList());
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 10_000})
    void theConsumersFailureReachesTheCaller(int count) {
        BadInputException failure = new BadInputException("The disk is full.");

        assertThatThrownBy(() -> {
                    try (Relay<Integer> relay = new Relay<>("test", item -> {
                        throw failure;
                    })) {
                        IntStream.range(0, count).forEach(relay::accept);
                    }
                })
                .isInstanceOf(CompletionException.class)
                .hasCauseReference(failure);
    }
}
