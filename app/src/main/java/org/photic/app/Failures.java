package org.photic.app;

import java.util.Optional;
import org.apache.kafka.common.KafkaException;
import org.photic.instruments.state.UnreadableStateException;
import org.photic.model.BadInputException;
import org.photic.schemas.RegistryUnavailableException;

/** Tells the failures that a user can act on from faults in Photic. */
final class Failures {
    private Failures() {}

    /** A message of a line or two, or empty if the failure is Photic's own. */
    static Optional<String> explain(Throwable failure) {
        String ofKafka = null;
        for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
            if (cause instanceof BadInputException
                    || cause instanceof RegistryUnavailableException
                    || cause instanceof UnreadableStateException) {
                return Optional.ofNullable(cause.getMessage());
            }
            if (cause instanceof OutOfMemoryError) {
                return Optional.of("Java has run out of memory. Give it more, as in JAVA_OPTS=-Xmx2g.");
            }
            if (cause instanceof KafkaException) {
                ofKafka = String.valueOf(cause.getMessage()).lines().findFirst().orElse("");
            }
        }
        return Optional.ofNullable(ofKafka)
                .map(reason -> "Kafka has failed: " + reason + "\nNothing is lost: run the command again to go on.");
    }
}
