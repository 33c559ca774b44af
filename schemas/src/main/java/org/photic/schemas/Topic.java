package org.photic.schemas;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import org.photic.model.Level;

/** The topics. Those that are not compacted are keyed by platform, so a platform's records stay in order. */
public enum Topic {
    RAW,
    L0,
    L1,
    L2,
    L2S,
    L3,
    L4,
    QC,
    /** Keyed by the series' id. */
    CATALOG,
    /** Keyed by the file's SHA-256. */
    ATTACHMENTS,
    REJECTED,
    /** Keyed by {@link org.photic.model.LedgerEntry#key}. */
    LEDGER,
    /** Keyed by {@link org.photic.model.LinkStatus#key}. */
    STATUS,
    /** Keyed by {@link org.photic.model.Acknowledgement#key}. */
    ACKNOWLEDGEMENTS;

    private static final String PREFIX = "photic.";

    private final String topicName = PREFIX + name().toLowerCase(Locale.ROOT);

    public static Topic of(Level level) {
        return switch (level) {
            case L0 -> L0;
            case L1 -> L1;
            case L2 -> L2;
            case L2s -> L2S;
            case L3 -> L3;
            case L4 -> L4;
        };
    }

    /** The topic called {@code photic.l2}, or {@code l2} for short, in any letter case. */
    public static Optional<Topic> named(String name) {
        return Arrays.stream(values())
                .filter(topic ->
                        topic.topicName.equalsIgnoreCase(name) || topic.name().equalsIgnoreCase(name))
                .findFirst();
    }

    public String topicName() {
        return topicName;
    }

    /** Whether a record replaces the earlier ones of its key. */
    public boolean isCompacted() {
        return this == CATALOG || this == ATTACHMENTS || this == LEDGER || this == STATUS || this == ACKNOWLEDGEMENTS;
    }

    String subject() {
        return topicName + "-value";
    }
}
