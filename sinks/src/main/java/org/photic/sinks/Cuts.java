package org.photic.sinks;

import java.time.Duration;

/**
 * Where a time series is cut into files, and how soon its open file is on disk.
 *
 * @param period files end at its multiples, in UTC
 * @param maxBytes the most data that a file holds
 * @param flush the longest that a row which a sink has read is in no file
 */
public record Cuts(Duration period, long maxBytes, Duration flush) {
    public static final Cuts DAILY = new Cuts(Duration.ofDays(1), 32L << 20, Duration.ofMinutes(1));

    /** Room for an hour of the widest spectra. */
    public static final Cuts HOURLY = new Cuts(Duration.ofHours(1), 256L << 20, Duration.ofMinutes(1));
}
