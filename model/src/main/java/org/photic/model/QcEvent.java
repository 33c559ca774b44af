package org.photic.model;

import java.util.List;

/** Something that an operator should know of an instrument, at a time of measurement. */
public record QcEvent(String platform, String instrument, long time, Detail detail) {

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
}
