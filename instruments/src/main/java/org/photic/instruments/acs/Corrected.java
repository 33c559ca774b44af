package org.photic.instruments.acs;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.photic.instruments.stage.Checks;
import org.photic.instruments.stage.Criterion;
import org.photic.instruments.stage.FlagSlate;
import org.photic.instruments.stage.QcLimits;
import org.photic.instruments.stage.QcPlan;
import org.photic.instruments.stage.WaterJoin;
import org.photic.model.BadInputException;
import org.photic.model.Level;
import org.photic.model.Product;
import org.photic.model.ProductBuilder;
import org.photic.model.Quantity;
import org.photic.model.Sample;
import org.photic.model.Variable;
import org.photic.optics.iop.ScatterCorrection;
import org.photic.optics.iop.StepCorrection;
import org.photic.optics.qc.Qartod;
import org.photic.optics.qc.TimeGap;

/** L2: OOI's OPTABSN and OPTATTN, with the water that they were corrected for, and every quality test. */
final class Corrected {
    final Product product;
    final QcPlan plan;
    final Corrector corrector;
    final Spectra spectra;
    final Variable temperature;
    final Variable salinity;
    final Variable depth;
    final Variable elapsed;
    final Variable waterFlag;
    final FrameTests tests;
    final Channel absorption;
    final Channel attenuation;

    private final Sample blank;
    private final Calibrated l1;
    private final Variable waterSource;
    private final Variable scatterOutcome;
    private final Variable aboveAttenuation;
    private final FlagSlate comparison;

    /** Room for attenuation at the wavelengths of absorption. */
    private final double[] cOnA;

    Corrected(Calibrated l1, Calibration calibration, AcsSettings settings) {
        this.l1 = l1;
        comparison = new FlagSlate(calibration.wavelengths());
        cOnA = new double[calibration.wavelengths()];
        corrector = new Corrector(calibration, settings.corrections(), settings.compat());
        ProductBuilder builder = Spectra.correctedProduct(
                "ac-s absorption (OPTABSN) and attenuation (OPTATTN), corrected", calibration, settings);
        spectra = Spectra.declare(builder, calibration);
        temperature = builder.measurement(Quantity.TEMPERATURE);
        salinity = builder.measurement(Quantity.SALINITY);
        depth = builder.measurement(Quantity.DEPTH);
        elapsed = builder.measurement(Calibrated.ELAPSED);
        waterSource = builder.state("water_source", "Where temperature and salinity came from", WaterJoin.Origin.class);
        scatterOutcome = builder.state(
                "scatter_correction", "Whether absorption was corrected for scatter", ScatterCorrection.Outcome.class);

        plan = new QcPlan(builder, depth);
        plan.gap(new TimeGap(settings.cadence().gapLimit()));
        tests = FrameTests.declare(plan, settings.tests());
        waterFlag = plan.sampleTest("water", "Test that the CTD, if there is one, had a record near this time");
        absorption = new Channel(builder, spectra.absorption(), settings.absorption(), calibration, settings);
        attenuation = new Channel(builder, spectra.attenuation(), settings.attenuation(), calibration, settings);
        aboveAttenuation = absorption.checks.given(
                "above_attenuation",
                "Absorption above attenuation",
                new Criterion(spectra.absorption().name(), "Suspect above the attenuation at the same wavelength."));
        if (settings.corrections().scatter().zeroesReference()) {
            absorption.checks.constantAt(corrector.reference());
        }
        product = builder.build(Level.L2);
        blank = product.newSample(0);
    }

    /** The tests that need the sample's neighbours are still to be run. */
    Sample of(Sample calibrated, WaterJoin.Water water) {
        Sample sample = blank.copyAt(calibrated.time());
        double[] c = attenuation.start(sample, calibrated.values(l1.spectra.attenuation()));
        double[] a = absorption.start(sample, calibrated.values(l1.spectra.absorption()));

        sample.setState(scatterOutcome, corrector.correct(c, a, water.seawater(), cOnA));

        sample.setValue(temperature, water.seawater().celsius());
        sample.setValue(salinity, water.seawater().salinity());
        sample.setValue(depth, Double.isNaN(water.depth()) ? calibrated.value(l1.depth) : water.depth());
        sample.setValues(elapsed, calibrated.values(l1.elapsed));
        sample.setState(waterSource, water.origin());

        l1.tests.copy(calibrated, tests, sample);
        sample.setFlag(waterFlag, water.flag());
        sample.setFlags(aboveAttenuation, compare(a, cOnA));
        return sample;
    }

    private byte[] compare(double[] a, double[] c) {
        byte[] flags = comparison.draft();
        Arrays.fill(flags, Qartod.PASS);
        for (int i = 0; i < a.length; i++) {
            if (!(a[i] <= c[i])) {
                flags[i] = a[i] > c[i] ? Qartod.SUSPECT : Double.isNaN(a[i]) ? Qartod.MISSING : Qartod.NOT_EVALUATED;
            }
        }
        return comparison.result();
    }

    /** What absorption and attenuation have in common: the step correction, and their tests. */
    final class Channel {
        final Checks checks;
        final byte[] held;

        private final Variable variable;
        private final Variable heldFlags;
        private final @Nullable Step step;

        private record Step(StepCorrection correction, Variable offset) {}

        private Channel(
                ProductBuilder builder,
                Variable variable,
                QcLimits limits,
                Calibration calibration,
                AcsSettings settings) {
            this.variable = variable;
            double[] wavelengths = requireNonNull(variable.axis()).wavelengths();
            AcsSettings.OwnTests own = settings.tests();
            checks = plan.check(variable).all(limits).share(own.spectrumSuspect(), own.spectrumFail());
            own.variance().ifPresent(test -> checks.test("variance", "Variance", test));
            heldFlags = checks.given(
                    "ts_table",
                    "Water coefficients",
                    new Criterion(
                            "", "Suspect at wavelengths beyond the table of temperature and salinity coefficients."));
            held = Spectra.heldCoefficients(wavelengths, settings.corrections().table());
            if (settings.corrections().step()) {
                int joint = StepCorrection.joint(
                                calibration.a().wavelengths(), calibration.c().wavelengths())
                        .orElseThrow(() -> new BadInputException(calibration.name()
                                + " has no wavelengths from 535 to 600 nm, so set discontinuity to false."));
                Variable offset = builder.measurement(new Quantity(
                        variable.name() + "_step",
                        "Shift of the upper half of " + variable.name() + " that closes its step",
                        "m-1"));
                step = new Step(new StepCorrection(wavelengths, joint), offset);
                checks.test("discontinuity", "Mid-spectrum step", own.step(), offset);
            } else {
                step = null;
            }
        }

        /** Puts a copy of the calibrated spectrum in the sample, closes its step, and returns it. */
        private double[] start(Sample sample, double[] calibrated) {
            double[] spectrum = calibrated.clone();
            sample.setValues(variable, spectrum);
            sample.setFlags(heldFlags, held);
            if (step != null) {
                sample.setValue(step.offset(), step.correction().apply(spectrum));
            }
            return spectrum;
        }
    }
}
