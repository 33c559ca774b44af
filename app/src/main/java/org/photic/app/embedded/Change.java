package org.photic.app.embedded;

import org.apache.avro.Schema;

/** Something that the registry has accepted, and must remember. */
sealed interface Change {

    /** A schema's place in a subject; {@code version} counts from 1. */
    record Version(String subject, int version, int id, Schema schema) implements Change {}

    /** The compatibility level of one subject, or of {@link Subjects#GLOBAL}. */
    record Config(String subject, Compatibility level) implements Change {}
}
