package org.photic.instruments.acs;

import java.util.List;
import org.photic.model.Product;

/** The levels of product that one calibration gives. */
record Levels(Decoded l0, Calibrated l1, Corrected l2, Binned l3, Derived l4) {

    static Levels of(Calibration calibration, AcsSettings settings) {
        Calibrated l1 = new Calibrated(calibration, settings);
        Corrected l2 = new Corrected(l1, calibration, settings);
        Binned l3 = new Binned(l2, calibration, settings);
        Derived.Inputs inputs = settings.derivation().input() == Derivation.Input.BINS
                ? l3.inputs
                : new Derived.Inputs(
                        l2.spectra, l2.absorption.checks.aggregate(), l2.attenuation.checks.aggregate(), l2.depth);
        return new Levels(
                new Decoded(calibration), l1, l2, l3, new Derived(inputs, l2.corrector, calibration, settings));
    }

    List<Product> products() {
        return List.of(l0.product, l1.product, l2.product, l3.product, l4.product);
    }
}
