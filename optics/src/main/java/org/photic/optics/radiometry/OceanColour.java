package org.photic.optics.radiometry;

import java.util.Arrays;
import org.photic.optics.numerics.Polynomial;

/** The algorithms that read chlorophyll, in mg/m³, and Kd(490), in 1/m, from the colour of the water. */
public final class OceanColour {
    private static final Polynomial OC2 = new Polynomial(0.2974, -2.2429, 0.8358, -0.0077);

    private OceanColour() {}

    /** NASA's maximum band ratio algorithms. */
    public enum BandRatio {
        /** The current coefficients for SeaWiFS's bands. */
        OC4(new double[] {443, 490, 510}, 555, 0.32814, -3.20725, 3.22969, -1.36769, -0.81739),
        OC4_V6(new double[] {443, 490, 510}, 555, 0.3272, -2.9940, 2.7218, -1.2259, -0.5683),
        /** Version 6, for MODIS's bands. */
        OC3M(new double[] {443, 488}, 547, 0.2424, -2.7423, 1.8017, 0.0015, -1.2280);

        @SuppressWarnings("ImmutableEnumChecker") // Never written.
        private final Quartic quartic;

        BandRatio(double[] blues, double green, double... coefficients) {
            quartic = new Quartic(blues, green, new Polynomial(coefficients));
        }

        public double chlorophyll(Spectrum rrs) {
            return quartic.of(rrs);
        }
    }

    /** NASA's algorithms for Kd(490). */
    public enum Kd490 {
        SEAWIFS(490, 555, -0.8515, -1.8263, 1.8714, -2.4414, -1.0690),
        MODIS(488, 547, -0.8813, -2.0584, 2.5878, -3.4885, -1.5061);

        private static final double WATER = 0.0166;

        @SuppressWarnings("ImmutableEnumChecker") // Never written.
        private final Quartic quartic;

        Kd490(double blue, double green, double... coefficients) {
            quartic = new Quartic(new double[] {blue}, green, new Polynomial(coefficients));
        }

        public double of(Spectrum rrs) {
            return WATER + quartic.of(rrs);
        }
    }

    private record Quartic(double[] blues, double green, Polynomial polynomial) {
        double of(Spectrum rrs) {
            double ratio = Arrays.stream(blues).map(rrs::at).max().orElseThrow() / rrs.at(green);
            return rrs.at(green) > 0 ? StrictMath.pow(10, polynomial.at(StrictMath.log10(ratio))) : Double.NaN;
        }
    }

    /** SeaBAM's OC2, version 2. It is negative in the very clearest water. */
    public static double oc2(Spectrum rrs) {
        return StrictMath.pow(10, OC2.at(StrictMath.log10(rrs.ratio(490, 555)))) - 0.0929;
    }

    /** Gordon et al. (1988), from normalised water-leaving radiance. */
    public static double gordon88(Spectrum lwn) {
        return gordon88UsesGreen(lwn) ? 3.64 * StrictMath.pow(lwn.ratio(500, 560), -2.62) : gordon88Blue(lwn);
    }

    /** Whether the ratio at 443 nm gives over 1 mg/m³, so that the one at 500 nm is used. */
    public static boolean gordon88UsesGreen(Spectrum lwn) {
        return gordon88Blue(lwn) > 1;
    }

    private static double gordon88Blue(Spectrum lwn) {
        return 1.15 * StrictMath.pow(lwn.ratio(443, 560), -1.42);
    }

    /** The colour index in 1/sr: how far green lies below the line from blue to red. */
    static double colourIndex(Spectrum rrs) {
        return Math.min(0, rrs.at(555) - rrs.at(443) - 112.0 / 227 * (rrs.at(670) - rrs.at(443)));
    }

    /** OCI: the colour index up to 0.25 mg/m³, the band ratio from 0.35, and a blend between. */
    public static double oci(Spectrum rrs, BandRatio bandRatio) {
        double low = StrictMath.pow(10, -0.4287 + 230.47 * colourIndex(rrs));
        if (low <= 0.25) {
            return low;
        }
        double high = bandRatio.chlorophyll(rrs);
        return low >= 0.35 ? high : (low * (0.35 - low) + high * (low - 0.25)) / 0.1;
    }
}
