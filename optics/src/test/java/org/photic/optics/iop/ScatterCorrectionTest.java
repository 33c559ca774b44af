package org.photic.optics.iop;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.photic.optics.iop.ScatterCorrection.Outcome;
import org.photic.optics.iop.ScatterCorrection.Rottgers;
import org.photic.testkit.Golden;

class ScatterCorrectionTest {
    // Table 1d of OOI's specification 1341-00700, in which c is below a.
    private static final double[] TABLE_A = {9.3155, 4.9206, 2.8848, 1.5303, 0.5297, 0.1338};
    private static final double[] TABLE_C = {9.2260, 4.8312, 2.7955, 1.4412, 0.4406, 0.0447};

    @Test
    void matchesOoisTableWithTheGuardOff() {
        double[] a = TABLE_A.clone();
        new ScatterCorrection.Proportional(Double.NEGATIVE_INFINITY).apply(a, TABLE_C, 5);
        Golden.assertClose("a", a, new double[] {9.1811, 4.7864, 2.7507, 1.3965, 0.3959, 0}, 1e-4);
    }

    @Test
    void leavesOoisTableAloneWithTheGuardOn() {
        double[] a = TABLE_A.clone();
        assertThat(new ScatterCorrection.Proportional(0).apply(a, TABLE_C, 5)).isEqualTo(Outcome.TOO_LITTLE_SCATTERING);
        assertThat(a).isEqualTo(TABLE_A);
    }

    @Test
    void guardsAgainstNoiseAtTheReference() {
        ScatterCorrection proportional = new ScatterCorrection.Proportional(0.02);
        assertThat(proportional.apply(new double[] {0.3, -0.001}, new double[] {1, 1}, 1))
                .isEqualTo(Outcome.NEGATIVE_REFERENCE);
        assertThat(proportional.apply(new double[] {0.3, 0.01}, new double[] {1, 0.025}, 1))
                .isEqualTo(Outcome.TOO_LITTLE_SCATTERING);
        assertThat(proportional.apply(new double[] {0.3, Double.NaN}, new double[] {1, 1}, 1))
                .isEqualTo(Outcome.MISSING_REFERENCE);
    }

    @Test
    void blendedAddsTheEstimatedTrueReference() {
        double[] a = {3, 1};
        new Rottgers(Rottgers.Variant.BLENDED, 0).apply(a, new double[] {7, 5}, 1);
        assertThat(a).containsExactly(new double[] {2.212, 0.212}, within(1e-12));
    }

    @Test
    void baselineCanTakeTheLargestOfThree() {
        double[] a = {1, 0.25, 0.125, 0.5, 0.75};
        new ScatterCorrection.Baseline(1).apply(a, a, 2);
        assertThat(a).containsExactly(0.5, -0.25, -0.375, 0, 0.25);
    }
}
