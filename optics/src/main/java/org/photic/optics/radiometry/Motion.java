package org.photic.optics.radiometry;

import org.photic.optics.numerics.Mean;

/** How a profiler leans and falls. */
public final class Motion {
    private static final int STEPS_AVERAGED = 5;

    private Motion() {}

    /** The angle from the vertical, from those about two axes. */
    public static double tilt(double x, double y) {
        return Math.toDegrees(StrictMath.atan(
                StrictMath.hypot(StrictMath.tan(Math.toRadians(x)), StrictMath.tan(Math.toRadians(y)))));
    }

    /** In m/s downwards: at each frame, the mean over the last five steps. A step of no time does not count. */
    public static double[] velocities(double[] seconds, double[] depths) {
        double[] steps = new double[depths.length];
        double[] velocities = new double[depths.length];
        for (int i = 1; i < depths.length; i++) {
            steps[i] = seconds[i] > seconds[i - 1]
                    ? (depths[i] - depths[i - 1]) / (seconds[i] - seconds[i - 1])
                    : Double.NaN;
            velocities[i] = Mean.ARITHMETIC.of(steps, Math.max(1, i + 1 - STEPS_AVERAGED), i + 1);
        }
        return velocities;
    }
}
