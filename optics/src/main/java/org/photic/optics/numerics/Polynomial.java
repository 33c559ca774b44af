package org.photic.optics.numerics;

/** k0 + k1 x + k2 x² + …, by Horner's rule. */
public final class Polynomial {
    private final double[] coefficients;

    public Polynomial(double... coefficients) {
        this.coefficients = coefficients.clone();
    }

    public double at(double x) {
        double sum = 0;
        for (int i = coefficients.length - 1; i >= 0; i--) {
            sum = sum * x + coefficients[i];
        }
        return sum;
    }
}
