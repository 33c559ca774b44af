package org.photic.optics.laboratory;

/** A running mean and its standard error, by Welford's method. Both are NaN until there are enough values. */
public final class Average {
    private int count;
    private double mean;
    private double squares;

    public void add(double value) {
        double step = value - mean;
        mean += step / ++count;
        squares += step * (value - mean);
    }

    public int count() {
        return count;
    }

    public double mean() {
        return count == 0 ? Double.NaN : mean;
    }

    public double uncertainty() {
        return count < 2 ? Double.NaN : Math.sqrt(squares / (count - 1) / count);
    }
}
