package org.photic.processors;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import org.apache.kafka.streams.processor.api.MockProcessorContext;
import org.junit.jupiter.api.Test;

class CommitPaceTest {
    private final MockProcessorContext<String, byte[]> context = new MockProcessorContext<>();
    private final CommitPace pace = new CommitPace(context);
    private long age;

    /** Whether so many records, at this time in ms, are followed by a commit that was asked for. */
    private boolean commitsAfter(int records, long time) {
        context.resetCommit();
        context.setCurrentSystemTimeMs(time);
        IntStream.range(0, records).forEach(i -> pace.noteRecord(time - age));
        context.scheduledPunctuators().stream()
                .filter(due -> !due.cancelled())
                .forEach(due -> due.getPunctuator().punctuate(time));
        return context.committed();
    }

    @Test
    void commitsEarlyWhileCalmAndNeitherWhenBusyNorWhenIdle() {
        assertThat(commitsAfter(3, 10_000)).as("calm").isTrue();
        assertThat(commitsAfter(0, 10_100)).as("idle").isFalse();
        commitsAfter(1000, 10_200);
        assertThat(commitsAfter(3, 11_200)).as("after a busy second").isFalse();
        assertThat(commitsAfter(3, 12_200)).as("calm again").isTrue();
        age = 5000;
        assertThat(commitsAfter(3, 13_200)).as("behind").isFalse();
    }
}
