package org.photic.instruments.acs;

import org.photic.optics.numerics.Polynomial;

/** The meter's two temperatures in °C, from their counts, by the vendor's formulas. */
final class Thermistors {
    private static final Polynomial EXTERNAL =
            new Polynomial(95.8241397, -3.87065673e-3, 7.09341920e-8, -7.1023317e-13);
    private static final Polynomial STEINHART_HART = new Polynomial(0.00093135, 0.000221631, 0, 0.000000125741);

    /** The results so far, by counts; 0 where there is none yet. Threads that race write the same. */
    private static final double[] INTERNAL = new double[1 << 16];

    private Thermistors() {}

    static double external(int counts) {
        return EXTERNAL.at(counts);
    }

    /** NaN for counts that no resistance gives: 0, and from 59192 up. */
    static double internal(int counts) {
        if (INTERNAL[counts] == 0) {
            INTERNAL[counts] = steinhartHart(counts);
        }
        return INTERNAL[counts];
    }

    private static double steinhartHart(int counts) {
        double volts = 5.0 * counts / 65535;
        double ohms = 10_000 * volts / (4.516 - volts);
        return ohms > 0 ? 1 / STEINHART_HART.at(StrictMath.log(ohms)) - 273.15 : Double.NaN;
    }
}
