package org.photic.agent;

import org.photic.model.QcEvent;
import org.photic.model.RawRecord;

/** Hears how the agent's work goes. */
public interface Report {
    /** Something that the user should know, though no data are left out. */
    void warning(String text);

    /** A file cannot be used. The others are still loaded, and the run fails at its end. */
    void error(String text);

    /** So many more bytes are going to be read. */
    default void expect(long bytes) {}

    default void read(long bytes) {}

    /** A record has been added to the raw log. */
    default void published(RawRecord record) {}

    /** A link, or the agent's own way to Kafka, has changed its state. */
    default void link(String name, String text) {}

    /** The agent has raised or cleared an alarm. Kafka may not hear of it until much later. */
    default void alarm(QcEvent event) {}
}
