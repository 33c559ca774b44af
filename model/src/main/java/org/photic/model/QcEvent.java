package org.photic.model;

import java.util.List;

/** Something that an operator should know of an instrument, at a time of measurement. */
public record QcEvent(String platform, String instrument, long time, Detail detail) {

    /** Whom it concerns: {@code platform/instrument}, or the platform alone. */
    public String subject() {
        return instrument.isEmpty() ? platform : platform + "/" + instrument;
    }

    /** What happened. */
    public sealed interface Detail {}

    /**
     * The worst QARTOD flag of a variable, over its wavelengths, has changed from one sample to the next.
     *
     * @param flags the name of the aggregate, such as {@code absorption_qc}
     * @param tests the names of the tests that gave the new flag, if it is suspect or fail
     */
    public record FlagChange(String series, String flags, byte from, byte to, List<String> tests) implements Detail {}

    /** A warning in words. */
    public record Notice(String text) implements Detail {}

    /**
     * A condition that needs an operator has begun or ended. The event's instrument is empty if the condition is the
     * whole platform's.
     *
     * @param id names one episode: the event that clears it has the id of the one that raised it
     * @param text what is wrong and what to do about it, or that it is over
     */
    public record Alarm(String id, Kind kind, Severity severity, boolean raised, String text) implements Detail {
        public static String idOf(String platform, String instrument, Kind kind, long raisedAt) {
            return String.join("/", platform, instrument, kind.name(), Long.toString(raisedAt));
        }

        /** What is wrong. An instrument has at most one open alarm of a kind. */
        public enum Kind {
            SILENT,
            FAILED_VALUES,
            REJECTED_FRAMES,
            MISSING_PARTNER,
            SPOOL_FILLING,
            SPOOL_FULL
        }

        /** How urgent it is, least first. */
        public enum Severity {
            /** Data are in doubt or at risk. */
            WARNING,
            /** Data are being missed. */
            CRITICAL
        }
    }
}
