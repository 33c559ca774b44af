package org.photic.instruments.acs;

/** One turn of the meter's filter wheel, as counts or as the vendor's program has calibrated it. */
sealed interface Scan permits Packet, DatRow {
    int serial();

    int wavelengths();

    /** The meter's counter, in ms. */
    long elapsed();
}
