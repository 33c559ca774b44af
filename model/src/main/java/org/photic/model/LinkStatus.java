package org.photic.model;

import org.jspecify.annotations.Nullable;

/**
 * How an instrument's link is doing, as its agent last said. Times are by the agent's clock.
 *
 * @param type the instrument's type, as in the deployment file
 * @param link where its bytes come from, such as {@code tcp 10.0.0.5:4001}
 * @param text the state in an operator's words, with the cause if it is a bad one
 * @param time when this was said
 * @param heartbeat the time in ms within which the agent will say more; 0 if it has nothing more to say
 */
public record LinkStatus(
        String platform,
        String instrument,
        String type,
        String link,
        State state,
        String text,
        long time,
        long heartbeat,
        Traffic traffic,
        SpoolUse spool) {

    private static final int MISSED_HEARTBEATS = 3;

    /** What the link is doing. */
    public enum State {
        /** Being opened, or listening for the instrument to call. */
        CONNECTING,
        /** Open. */
        UP,
        /** Open, but no frame has come for longer than the instrument may be silent. */
        SILENT,
        /** Failed; it will be tried again. */
        DOWN,
        /** The agent was stopped in good order. */
        STOPPED,
        /** The instrument has no link: its files have been loaded. */
        FILES
    }

    /**
     * What has come since the agent started.
     *
     * @param rejected stretches of damaged bytes
     * @param lastFrame when the latest frame arrived, if one has
     */
    public record Traffic(
            long frames, long rejected, @Nullable Long lastFrame) {
        public static final Traffic NONE = new Traffic(0, 0, null);
    }

    /** The bytes on disk in the agent's spool, which all of its links share, and the most that it may hold. */
    public record SpoolUse(long bytes, long limit) {
        public static final SpoolUse NONE = new SpoolUse(0, 0);
    }

    /** A later status replaces an earlier one with the same key. */
    public String key() {
        return platform + "/" + instrument;
    }

    /** Whether the agent has missed several heartbeats: it is dead, or cannot reach Kafka. */
    public boolean isOverdue(long now) {
        return heartbeat > 0 && now - time > MISSED_HEARTBEATS * heartbeat;
    }
}
