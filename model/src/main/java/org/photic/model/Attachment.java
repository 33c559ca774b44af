package org.photic.model;

/**
 * A calibration file or table, whole.
 *
 * @param name the file's name, without its folder
 */
public record Attachment(String name, String sha256, byte[] bytes) implements RawBody {
    /** The largest file that fits a Kafka record of the default size with room to spare. */
    public static final int MAX_BYTES = 1_000_000;

    public static Attachment of(String name, byte[] bytes) {
        return new Attachment(name, Sha256.of(bytes), bytes);
    }
}
