package org.photic.model;

/** A spectral dimension: rising wavelengths in nm. */
public record Axis(String name, String description, double[] wavelengths) {
    public int length() {
        return wavelengths.length;
    }
}
