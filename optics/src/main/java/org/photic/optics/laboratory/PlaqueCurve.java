package org.photic.optics.laboratory;

import java.util.Arrays;
import org.photic.optics.backscatter.Morel1974;
import org.photic.optics.backscatter.SigmaCorrection;
import org.photic.optics.numerics.Grid;
import org.photic.optics.water.PureWater;

/**
 * A backscattering sensor's response to a plaque that is moved away through clean water, after HOBI Labs' Backscattering
 * Sensor Calibration Manual. Its integral gives the sensitivity μ, and its shape the σ correction. Lengths are in m.
 */
public final class PlaqueCurve {
    /** The plaque's ρ under water. */
    public static final double USUAL_REFLECTIVITY = 1.1;

    /** What ρ was once taken to be. */
    public static final double OLD_REFLECTIVITY = 0.98;

    private static final double TAIL = 0.01;

    /** The K, in 1/m above that of the tank's water, at which the exponential is made to meet σ. */
    private static final double MATCHING_K = 3;

    /** Distances that were given in cm are not exact in m. */
    private static final double ROUNDING = 1e-9;

    private final double[] distances;
    private final double[] signals;
    private final double separation;
    private final double firstValid;

    /**
     * Takes at least two points. The last is where the plaque is no longer seen.
     *
     * @param distances from the sensor's face, rising
     * @param signals normalised by the LED's monitor
     * @param separation H, between the centres of the beam and of the receiver's view
     * @param firstValid nearer than this, the signal is multiple reflections
     */
    public PlaqueCurve(double[] distances, double[] signals, double separation, double firstValid) {
        this.distances = distances;
        this.signals = signals;
        this.separation = separation;
        this.firstValid = firstValid;
    }

    public double baseline() {
        return signals[signals.length - 1];
    }

    public double integral() {
        return integral(0);
    }

    /** From a plaque's reflectivity ρ. */
    public static double mu(double reflectivity, double integral) {
        return reflectivity / (Math.PI * integral);
    }

    /** The share by which the integral differs from that of the curve cut 1 cm shorter, with its own baseline. */
    public double tailSlope() {
        double end = distances[distances.length - 1];
        int kept = Grid.floor(distances, end - TAIL + ROUNDING) + 1;
        if (kept < 2) {
            return Double.POSITIVE_INFINITY;
        }
        PlaqueCurve shorter =
                new PlaqueCurve(Arrays.copyOf(distances, kept), Arrays.copyOf(signals, kept), separation, firstValid);
        return Math.abs(shorter.integral() / integral() - 1) * TAIL / (end - distances[kept - 1]);
    }

    /** σ in water whose K is higher than the tank's by this much, in 1/m. */
    public double sigma(double addedK) {
        return integral() / integral(addedK);
    }

    /** k_exp, in m. The manual divides by K_w + 3, but only 3 agrees with its own k0 and with its maker's results. */
    public double sigmaExponent() {
        return StrictMath.log(sigma(MATCHING_K)) / MATCHING_K;
    }

    /** k0, for a K that includes the water's own. */
    public double sigmaFactor(double waterK) {
        return StrictMath.exp(-sigmaExponent() * waterK);
    }

    /** K_w in 1/m: the tank is taken to absorb like pure water, and to scatter twice as much. */
    public static double tankAttenuation(double nm) {
        return PureWater.absorption(nm)
                + SigmaCorrection.LOST_SCATTERING * 2 * Morel1974.total(nm, Morel1974.Medium.FRESH);
    }

    private double integral(double addedK) {
        double sum = 0;
        for (int i = 0; i < distances.length; i++) {
            if (isValid(i)) {
                double slant = StrictMath.hypot(distances[i], separation / 2);
                double weight = (signals[i] - baseline()) * slant / distances[i];
                sum += weight * StrictMath.exp(-addedK * 2 * slant) * widthAt(i);
            }
        }
        return sum;
    }

    private boolean isValid(int i) {
        return distances[i] > 0 && distances[i] >= firstValid - ROUNDING;
    }

    /** The step, if steps are even; a skipped position is made up for by its neighbours. */
    private double widthAt(int i) {
        int before = Math.max(0, i - 1);
        int after = Math.min(distances.length - 1, i + 1);
        return (distances[after] - distances[before]) / (after - before);
    }
}
