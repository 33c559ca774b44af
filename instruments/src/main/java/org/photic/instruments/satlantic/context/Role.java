package org.photic.instruments.satlantic.context;

import org.photic.instruments.satlantic.definition.Sensor;

/** What an instrument is part of. */
public enum Role {
    /** Goes up and down with a pressure sensor or, without one, hangs in the water. */
    PROFILER,
    /** Stays at the surface, on deck or on a buoy. */
    REFERENCE,
    /** Looks at sea and sky from above the water. */
    SAS,
    /** Hangs at a fixed depth. */
    CHAIN,
    /** Its frames are calibrated and corrected, but enter no bin. */
    UNUSED;

    /** What a sensor in this role counts as on the grid, whatever its file calls it. */
    Sensor.Kind rename(Sensor.Kind kind) {
        boolean atSurface = this == REFERENCE || this == SAS;
        return switch (kind) {
            case ED -> atSurface ? Sensor.Kind.ES : kind;
            case LU -> this == REFERENCE ? Sensor.Kind.LS : kind;
            case EU -> this == REFERENCE ? Sensor.Kind.EV : kind;
            case LS -> this == SAS ? Sensor.Kind.LI : kind;
            default -> kind;
        };
    }
}
