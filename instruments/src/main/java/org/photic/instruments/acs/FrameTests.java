package org.photic.instruments.acs;

import org.photic.instruments.stage.Criterion;
import org.photic.instruments.stage.QcPlan;
import org.photic.model.Sample;
import org.photic.model.Variable;
import org.photic.optics.qc.Qartod;

/** The tests of a frame as a measurement, which L1 and L2 both carry. A frame that fails one enters no bin. */
record FrameTests(Variable warmUp, Variable internalTemperature, Variable counts) {

    static FrameTests declare(QcPlan plan, AcsSettings.OwnTests limits) {
        String warmUp = "Fails up to " + limits.warmUp() + " ms after power-up, and is suspect up to "
                + limits.warmUpSuspect() + " ms.";
        return new FrameTests(
                plan.sampleTest(
                        "warm_up", "Test of the time since power-up", new Criterion(Calibrated.ELAPSED.name(), warmUp)),
                plan.sampleTest(
                        "internal_temperature",
                        "Test that internal temperature lies within the calibration",
                        new Criterion(
                                "internal_temperature",
                                "Suspect outside the calibration's temperatures. Fails if no values can be made.")),
                plan.sampleTest(
                        "counts",
                        "Test that no count is zero",
                        new Criterion("", "Fails if any signal or reference count is 0.")));
    }

    boolean passedBy(Sample sample) {
        return sample.flag(warmUp) != Qartod.FAIL
                && sample.flag(internalTemperature) != Qartod.FAIL
                && sample.flag(counts) != Qartod.FAIL;
    }

    void copy(Sample from, FrameTests target, Sample to) {
        to.setFlags(target.warmUp, from.flags(warmUp));
        to.setFlags(target.internalTemperature, from.flags(internalTemperature));
        to.setFlags(target.counts, from.flags(counts));
    }
}
