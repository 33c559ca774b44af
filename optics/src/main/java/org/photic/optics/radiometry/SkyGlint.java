package org.photic.optics.radiometry;

import java.util.stream.IntStream;
import org.photic.optics.numerics.Polynomial;

/** The sky's light that the surface reflects into a radiometer above the water. */
public final class SkyGlint {
    /** The share reflected in a light wind, seen 40° from the nadir and 135° from the sun. */
    public static final double USUAL_FACTOR = 0.028;

    private static final Polynomial BY_WIND = new Polynomial(0.0256, 0.00039, 0.000034);
    private static final double CLEAR_SKY = 0.05;

    private SkyGlint() {}

    /** The factor of Ruddick et al. (2006), from sky radiance over irradiance at 750 nm and the wind in m/s. */
    public static double ruddick(double skyOverIrradiance, double wind) {
        return Double.isNaN(skyOverIrradiance) ? Double.NaN : BY_WIND.at(skyOverIrradiance < CLEAR_SKY ? wind : 0);
    }

    /** The radiance that leaves the water. */
    public static double removed(double total, double sky, double factor) {
        return total - factor * sky;
    }

    /** What is left of the glint in Rrs, if the water is clear enough to be black from 750 to 800 nm. */
    public static double residual(Spectrum rrs) {
        return IntStream.range(0, rrs.values().length)
                .filter(i ->
                        rrs.wavelengths()[i] >= 750 && rrs.wavelengths()[i] <= 800 && !Double.isNaN(rrs.values()[i]))
                .mapToDouble(i -> rrs.values()[i])
                .min()
                .orElse(Double.NaN);
    }
}
