package org.photic.agent.spool;

/** A place between two batches of the spool. */
public record Position(long segment, long offset) {
    public static final Position START = new Position(0, 0);

    boolean isAfter(Position other) {
        return segment != other.segment ? segment > other.segment : offset > other.offset;
    }
}
