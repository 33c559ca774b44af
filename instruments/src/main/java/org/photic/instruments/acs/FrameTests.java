package org.photic.instruments.acs;

import org.photic.instruments.stage.QcPlan;
import org.photic.model.Sample;
import org.photic.model.Variable;
import org.photic.optics.qc.Qartod;

/** The tests of a frame as a measurement, which L1 and L2 both carry. A frame that fails one enters no bin. */
record FrameTests(Variable warmUp, Variable internalTemperature, Variable counts) {

    static FrameTests declare(QcPlan plan) {
        return new FrameTests(
                plan.sampleTest("warm_up", "Test of the time since power-up"),
                plan.sampleTest("internal_temperature", "Test that internal temperature lies within the calibration"),
                plan.sampleTest("counts", "Test that no count is zero"));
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
