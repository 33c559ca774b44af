package org.photic.model;

/** What the agent remembers of a platform's files or of its spool, written in the same transaction as their frames. */
public sealed interface LedgerEntry {
    String platform();

    /** A later entry replaces an earlier one with the same key. */
    String key();

    /** How far an agent's spool, which all of its platforms share, is in Kafka. */
    record SpoolProgress(String spool, long segment, long offset) implements LedgerEntry {
        @Override
        public String platform() {
            return "";
        }

        @Override
        public String key() {
            return "spool/" + spool;
        }
    }

    /** The platform's latest load, and how many of its records are in the raw log. */
    record LoadProgress(String platform, String load, long records, boolean ended) implements LedgerEntry {
        @Override
        public String key() {
            return platform;
        }
    }

    /**
     * How much of a file is in the raw log, counted in pieces: frames and strays.
     *
     * @param load the latest load that took from it
     * @param before the pieces that were there before that load
     * @param published the pieces that are there now
     * @param throughLastFrame the same, less any strays after the last frame, which may be a frame once the file grows
     * @param whole true once the file has been read to its end
     */
    record FileProgress(
            String platform,
            String instrument,
            String name,
            long size,
            String sha256,
            String load,
            long before,
            long published,
            long throughLastFrame,
            boolean whole)
            implements LedgerEntry {
        @Override
        public String key() {
            return platform + "/" + instrument + "/" + sha256 + "/" + name;
        }
    }
}
