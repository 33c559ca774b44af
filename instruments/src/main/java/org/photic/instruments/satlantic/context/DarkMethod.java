package org.photic.instruments.satlantic.context;

/** What a sensor's signal in darkness is taken to be. */
public enum DarkMethod {
    /** {@link #SHUTTER} for a sensor that has a dark file, else {@link #CAL}. */
    AUTO,
    /** The calibration's dark counts. */
    CAL,
    /** No counts at all. */
    NULL,
    /** The lowest mean of a few frames in a row. */
    BIN,
    /** The frames taken with the shutter closed. */
    SHUTTER
}
