package org.photic.optics.iop;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Finds an error in water temperature from the shape of absorption between 710 and 750 nm, as InLineAnalysis does for
 * underway data: the δ that minimises the sum of |a - Ψt δ - (a_r - Ψt_r δ) b / b_r|, where b is c - a.
 */
public final class ResidualTemperature {
    private final WaterCorrection water;
    private final int[] channels;
    private final int reference;

    /** All three arguments are those of absorption. */
    public ResidualTemperature(WaterCorrection water, double[] wavelengths, int reference) {
        this.water = water;
        this.reference = reference;
        channels = IntStream.range(0, wavelengths.length)
                .filter(i -> i != reference && wavelengths[i] >= 710 && wavelengths[i] <= 750)
                .toArray();
    }

    /**
     * The error in °C, or NaN if no channel tells it. Each term is |misfit - slope δ|, so the least sum is at the
     * median of misfit / slope, weighted by |slope|.
     */
    public double degrees(double[] a, double[] c) {
        List<Term> terms = new ArrayList<>();
        double total = 0;
        for (int i : channels) {
            double shape = (c[i] - a[i]) / (c[reference] - a[reference]);
            double slope = water.perDegree(i) - water.perDegree(reference) * shape;
            double zero = (a[i] - a[reference] * shape) / slope;
            if (Double.isFinite(zero)) {
                terms.add(new Term(zero, Math.abs(slope)));
                total += Math.abs(slope);
            }
        }
        terms.sort(Comparator.comparingDouble(Term::zero));
        double passed = 0;
        for (Term term : terms) {
            passed += term.weight();
            if (passed >= total / 2) {
                return term.zero();
            }
        }
        return Double.NaN;
    }

    private record Term(double zero, double weight) {}
}
