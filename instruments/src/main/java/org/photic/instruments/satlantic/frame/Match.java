package org.photic.instruments.satlantic.frame;

/** What the bytes after a tag turn out to be. */
sealed interface Match {
    Match INCOMPLETE = new Incomplete();

    record Whole(Frame frame) implements Match {}

    /** {@code cause} is like "a wrong checksum". */
    record Damaged(String cause) implements Match {}

    /** More bytes are needed to tell. */
    record Incomplete() implements Match {}
}
