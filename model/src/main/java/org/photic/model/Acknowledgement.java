package org.photic.model;

/**
 * An operator has seen an alarm.
 *
 * @param alarm the {@link QcEvent.Alarm#id}
 * @param by the name that the operator gave, which nothing has checked
 */
public record Acknowledgement(String platform, String instrument, String alarm, long time, String by, String comment) {
    /** A later acknowledgement replaces an earlier one with the same key. */
    public String key() {
        return keyOf(platform, instrument, alarm);
    }

    public static String keyOf(String platform, String instrument, String alarm) {
        return platform + "/" + instrument + "/" + alarm;
    }
}
