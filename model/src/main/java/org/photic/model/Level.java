package org.photic.model;

/** How far a product is from the raw bytes. */
public enum Level {
    /** Calibrated. */
    L1,
    /** Corrected and flagged. */
    L2,
    /** Binned in time or depth. */
    L3,
    /** Derived. */
    L4
}
