package org.photic.console.live;

/** How well the console knows the topics, worst first. */
public enum FeedState {
    /** Kafka or the schema registry does not answer. */
    DISCONNECTED,
    /** History is still being read. */
    LOADING,
    CURRENT
}
