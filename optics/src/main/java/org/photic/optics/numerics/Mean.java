package org.photic.optics.numerics;

/** Means that pass over NaN. That of no values is NaN. */
public enum Mean {
    ARITHMETIC,
    /** The mean of the logarithms, for light that falls off exponentially. A value at or below 0 makes it NaN. */
    GEOMETRIC,
    /** Of angles in degrees, taken the short way round from the first. */
    ANGULAR;

    /** The mean from one index up to, but not including, another. */
    public double of(double[] values, int from, int to) {
        double first = Double.NaN;
        double sum = 0;
        int count = 0;
        for (int i = from; i < to; i++) {
            double value = values[i];
            if (!Double.isNaN(value)) {
                first = count++ == 0 ? value : first;
                sum += switch (this) {
                    case ARITHMETIC -> value;
                    case GEOMETRIC -> value > 0 ? StrictMath.log(value) : Double.NaN;
                    case ANGULAR -> first + Math.IEEEremainder(value - first, 360);
                };
            }
        }
        return this == GEOMETRIC ? StrictMath.exp(sum / count) : sum / count;
    }
}
