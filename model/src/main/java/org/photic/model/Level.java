package org.photic.model;

import java.util.Collections;
import java.util.EnumSet;
import java.util.Set;

/** How far a product is from the raw bytes. */
public enum Level {
    /** Decoded, as the instrument sent it. */
    L0,
    /** Calibrated. */
    L1,
    /** Corrected and flagged. */
    L2,
    /** An instrument's sensors on one grid. */
    L2s,
    /** Binned in time or depth. */
    L3,
    /** Derived. */
    L4;

    /** The levels that are always made. The others are made on request. */
    public static final Set<Level> USUAL = Collections.unmodifiableSet(EnumSet.of(L1, L2, L3, L4));
}
