package org.photic.optics.iop;

/**
 * Takes from absorption the light that a reflecting tube loses by scattering. Each method estimates that loss at a
 * reference channel in the near infrared, where particles hardly absorb.
 */
public sealed interface ScatterCorrection {

    /** Whether a spectrum was corrected, and if not, why. */
    enum Outcome {
        NOT_ASKED_FOR,
        APPLIED,
        NEGATIVE_REFERENCE,
        TOO_LITTLE_SCATTERING,
        MISSING_REFERENCE
    }

    /**
     * Corrects absorption in place.
     *
     * @param c attenuation at the wavelengths of {@code a}
     * @param k the index of the reference channel
     */
    Outcome apply(double[] a, double[] c, int k);

    /** Whether the corrected reference channel is a constant 0, which says nothing of the sensor's health. */
    default boolean zeroesReference() {
        return false;
    }

    /** Leaves absorption as it is. */
    record None() implements ScatterCorrection {
        @Override
        public Outcome apply(double[] a, double[] c, int k) {
            return Outcome.NOT_ASKED_FOR;
        }
    }

    /**
     * Zaneveld et al. (1994), with the guards of OOI's specification 1341-00700: the loss is proportional to c - a.
     *
     * @param minScattering in 1/m: at or below it c - a at the reference is noise, and no correction is made
     */
    record Proportional(double minScattering) implements ScatterCorrection {
        @Override
        public Outcome apply(double[] a, double[] c, int k) {
            double scattering = c[k] - a[k];
            if (a[k] < 0) {
                return Outcome.NEGATIVE_REFERENCE;
            }
            if (scattering <= minScattering) {
                return Outcome.TOO_LITTLE_SCATTERING;
            }
            subtractShare(a, c, a[k] / scattering);
            // Rounding leaves about ±1e-16 here, on which a range test from 0 would flicker.
            a[k] = Double.isNaN(a[k]) ? Double.NaN : 0;
            return outcome(a[k]);
        }

        @Override
        public boolean zeroesReference() {
            return true;
        }
    }

    /**
     * The loss is the same at all wavelengths.
     *
     * @param neighbours how many channels on each side of the reference to look at too, taking the largest value
     */
    record Baseline(int neighbours) implements ScatterCorrection {
        @Override
        public Outcome apply(double[] a, double[] c, int k) {
            double loss = a[k];
            for (int i = Math.max(0, k - neighbours); i <= Math.min(a.length - 1, k + neighbours); i++) {
                loss = Math.max(loss, a[i]);
            }
            add(a, -loss);
            return outcome(loss);
        }

        @Override
        public boolean zeroesReference() {
            return true;
        }
    }

    /** The loss is a fixed share of c - a: about 0.14, or 0.18 where sediment dominates. */
    record Fixed(double fraction) implements ScatterCorrection {
        @Override
        public Outcome apply(double[] a, double[] c, int k) {
            subtractShare(a, c, fraction);
            return Outcome.APPLIED;
        }
    }

    /**
     * The methods after Röttgers et al. (2013), which leave an estimate of the true absorption at the reference. That
     * estimate has no value for a negative reference, which is then left uncorrected.
     *
     * @param minScattering as for {@link Proportional}; it guards the variants that divide
     */
    record Rottgers(Variant variant, double minScattering) implements ScatterCorrection {
        /** The share of all scattering that the attenuation tube's acceptance angle lets it see. */
        private static final double SEEN_BY_C = 0.56;

        /** How the loss at the reference is spread over the spectrum. */
        public enum Variant {
            FLAT,
            /** As acspype has it, with the estimate in the denominator. */
            PROPORTIONAL,
            /** Zaneveld's correction plus the estimate, as InLineAnalysis has it. */
            BLENDED
        }

        @Override
        public Outcome apply(double[] a, double[] c, int k) {
            double reference = a[k];
            if (reference < 0) {
                return Outcome.NEGATIVE_REFERENCE;
            }
            if (variant != Variant.FLAT && c[k] - reference <= minScattering) {
                return Outcome.TOO_LITTLE_SCATTERING;
            }
            double trueReference = 0.212 * StrictMath.pow(reference, 1.135);
            switch (variant) {
                case FLAT -> add(a, trueReference - reference);
                case PROPORTIONAL -> {
                    double share = (reference - trueReference) / (c[k] / SEEN_BY_C - trueReference);
                    for (int i = 0; i < a.length; i++) {
                        a[i] -= share * (c[i] / SEEN_BY_C - a[i]);
                    }
                }
                case BLENDED -> {
                    subtractShare(a, c, reference / (c[k] - reference));
                    add(a, trueReference);
                }
            }
            return outcome(a[k]);
        }
    }

    private static void subtractShare(double[] a, double[] c, double share) {
        for (int i = 0; i < a.length; i++) {
            a[i] -= share * (c[i] - a[i]);
        }
    }

    private static void add(double[] a, double offset) {
        for (int i = 0; i < a.length; i++) {
            a[i] += offset;
        }
    }

    private static Outcome outcome(double reference) {
        return Double.isNaN(reference) ? Outcome.MISSING_REFERENCE : Outcome.APPLIED;
    }
}
