package org.photic.instruments.acs;

import org.photic.instruments.stage.Checks;
import org.photic.instruments.stage.QcPlan;
import org.photic.model.Level;
import org.photic.model.Product;
import org.photic.model.ProductBuilder;
import org.photic.model.Quantity;
import org.photic.model.Sample;
import org.photic.model.Variable;
import org.photic.optics.qc.Qartod;

/** L3: medians of the frames that passed as measurements. Range flags keep no value out, for that would bias clear water. */
final class Binned {
    final Product product;
    final Variable depth;
    final Variable count;
    final Derived.Inputs inputs;

    private final Sample blank;
    private final Corrected l2;
    private final Spectra spectra;
    private final Variable temperature;
    private final Variable salinity;
    private final Variable withoutCtd;
    private final QcPlan plan;
    private final Variable waterFlag;
    private final Variable heldOfA;
    private final Variable heldOfC;

    Binned(Corrected l2, Calibration calibration, AcsSettings settings) {
        this.l2 = l2;
        ProductBuilder builder =
                Spectra.correctedProduct("ac-s absorption and attenuation, medians of bins", calibration, settings);
        spectra = Spectra.declare(builder, calibration);
        temperature = builder.measurement(Quantity.TEMPERATURE);
        salinity = builder.measurement(Quantity.SALINITY);
        depth = builder.measurement(Quantity.DEPTH);
        count = builder.measurement(new Quantity("frame_count", "Number of frames in the bin", "1"));
        withoutCtd = builder.measurement(
                new Quantity("ctd_absent", "1 if most frames lacked the CTD that they should have had, else 0", "1"));
        plan = new QcPlan(builder, depth);
        waterFlag = plan.sampleTest("water", "Test that the CTD, if there is one, had records for most of the bin");
        Checks a = plan.check(spectra.absorption()).ranges(settings.absorption());
        Checks c = plan.check(spectra.attenuation()).ranges(settings.attenuation());
        heldOfA = a.given("ts_table", "Water coefficients");
        heldOfC = c.given("ts_table", "Water coefficients");
        inputs = new Derived.Inputs(spectra, a.aggregate(), c.aggregate(), depth);
        product = builder.build(Level.L3);
        blank = product.newSample(0);
    }

    /** A frame of L2, as a bin of one. */
    Sample of(Sample corrected) {
        Sample sample = blank.copyAt(corrected.time());
        sample.setValues(spectra.absorption(), corrected.values(l2.spectra.absorption()));
        sample.setValues(spectra.attenuation(), corrected.values(l2.spectra.attenuation()));
        sample.setValues(temperature, corrected.values(l2.temperature));
        sample.setValues(salinity, corrected.values(l2.salinity));
        sample.setValues(depth, corrected.values(l2.depth));
        sample.setValue(withoutCtd, corrected.flag(l2.waterFlag) == Qartod.PASS ? 0 : 1);
        return sample;
    }

    Sample flag(Sample bin) {
        bin.setFlag(waterFlag, bin.value(withoutCtd) > 0 ? Qartod.SUSPECT : Qartod.PASS);
        bin.setFlags(heldOfA, l2.absorption.held);
        bin.setFlags(heldOfC, l2.attenuation.held);
        return plan.flag(bin);
    }
}
