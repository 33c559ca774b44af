package org.photic.sinks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.apache.kafka.clients.consumer.OffsetAndMetadata;
import org.junit.jupiter.api.Test;
import org.photic.model.BadInputException;

class CheckpointTest {
    /** The text is what the first release stored, and stays as it is. */
    @Test
    void readsVersionOne() {
        Checkpoint checkpoint = Checkpoint.of(new OffsetAndMetadata(1000, "v1;a,10;0;2s"));

        assertThat(checkpoint.starts()).containsExactly(1010L, 1046L);
        assertThat(checkpoint.heads()).containsExactly(1000L);
        assertThat(checkpoint.readTo()).isEqualTo(1100);
    }

    @Test
    void refusesALaterVersion() {
        assertThatThrownBy(() -> Checkpoint.of(new OffsetAndMetadata(1000, "v2;a,10;0;2s")))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("Use a newer Photic");
    }
}
