package org.photic.optics.water;

/** Water of a temperature in °C (ITS-90) and a practical salinity. */
public record Seawater(double celsius, double salinity) {
    /** The formulas of 1978 and 1980 take temperature on the scale of 1968. */
    public static final double IPTS68_PER_ITS90 = 1.00024;
}
