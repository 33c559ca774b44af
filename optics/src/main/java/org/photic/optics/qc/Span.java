package org.photic.optics.qc;

/** The numbers from one to another, both included. */
public record Span(double min, double max) {
    public static final Span ALL = new Span(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);

    static final Span NONE = new Span(Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY);

    /** False for NaN. */
    public boolean contains(double x) {
        return x >= min && x <= max;
    }

    public boolean encloses(Span other) {
        return contains(other.min) && contains(other.max);
    }
}
