package org.photic.app.embedded;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.apache.avro.Schema;
import org.apache.avro.SchemaCompatibility;

/** What a subject asks of a new schema. A transitive level holds it to every earlier version, not only the latest. */
enum Compatibility {
    NONE,
    /** It can read what the old one wrote. */
    BACKWARD,
    BACKWARD_TRANSITIVE,
    /** The old one can read what it writes. */
    FORWARD,
    FORWARD_TRANSITIVE,
    /** Both. */
    FULL,
    FULL_TRANSITIVE;

    /** Why a schema may not follow these versions, the oldest first; empty if it may. */
    List<String> objections(Schema candidate, List<Schema> versions) {
        List<String> objections = new ArrayList<>();
        int first = isTransitive() ? 0 : Math.max(0, versions.size() - 1);
        for (Schema old : versions.subList(first, versions.size())) {
            if (isBackward()) {
                faults(candidate, old).forEach(fault -> objections.add("it cannot read older records: " + fault));
            }
            if (isForward()) {
                faults(old, candidate).forEach(fault -> objections.add("older readers cannot read it: " + fault));
            }
        }
        return objections;
    }

    private boolean isBackward() {
        return this != NONE && this != FORWARD && this != FORWARD_TRANSITIVE;
    }

    private boolean isForward() {
        return this != NONE && this != BACKWARD && this != BACKWARD_TRANSITIVE;
    }

    private boolean isTransitive() {
        return this == BACKWARD_TRANSITIVE || this == FORWARD_TRANSITIVE || this == FULL_TRANSITIVE;
    }

    private static Stream<String> faults(Schema reader, Schema writer) {
        return SchemaCompatibility.checkReaderWriterCompatibility(reader, writer)
                .getResult()
                .getIncompatibilities()
                .stream()
                .map(fault -> fault.getType() + " at " + fault.getLocation() + " (" + fault.getMessage() + ")");
    }
}
