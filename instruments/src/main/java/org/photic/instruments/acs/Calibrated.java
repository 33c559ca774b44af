package org.photic.instruments.acs;

import org.photic.instruments.stage.QcPlan;
import org.photic.model.Level;
import org.photic.model.Product;
import org.photic.model.ProductBuilder;
import org.photic.model.Quantity;
import org.photic.model.Sample;
import org.photic.model.Variable;
import org.photic.optics.qc.Qartod;

/** L1: a and c with the clean-water offsets and the internal temperature term. It waits for nothing. */
final class Calibrated {
    static final Quantity ELAPSED = new Quantity("elapsed_time", "Time since the meter was powered up", "ms");

    final Product product;
    final Spectra spectra;
    final Variable elapsed;
    final Variable external;
    final Variable depth;
    final FrameTests tests;

    private final Sample blank;
    private final Variable internal;
    private final Calibration calibration;
    private final AcsSettings.OwnTests limits;
    private final Calibrator calibrator;
    private final QcPlan plan;

    Calibrated(Calibration calibration, AcsSettings settings) {
        this.calibration = calibration;
        limits = settings.tests();
        calibrator = new Calibrator(calibration, settings.compat());
        ProductBuilder builder = Spectra.product("ac-s absorption and attenuation, calibrated", calibration);
        spectra = Spectra.declare(builder, calibration);
        elapsed = builder.measurement(ELAPSED);
        internal = builder.measurement(
                new Quantity("internal_temperature", "Temperature inside the meter", "degree_Celsius"));
        external = builder.measurement(
                new Quantity("external_temperature", "Temperature at the meter's housing", "degree_Celsius"));
        depth = builder.measurement(
                new Quantity("logged_depth", "Depth from the meter's own sensor or its logger", "m"));
        plan = new QcPlan(builder, depth);
        tests = FrameTests.declare(plan, limits);
        plan.check(spectra.absorption()).range(settings.absorption().range());
        plan.check(spectra.attenuation()).range(settings.attenuation().range());
        product = builder.build(Level.L1);
        blank = product.newSample(0);
    }

    /** {@code sincePowerUp} is the packet's counter, with any wraps undone. */
    Sample of(long time, Reading reading, long sincePowerUp) {
        Sample sample = blank.copyAt(time);
        sample.setValue(depth, reading.depth());
        boolean countsGood =
                reading.scan() instanceof DatRow row ? copy(row, sample) : calibrate(reading.packet(), sample);
        sample.setValue(elapsed, (double) sincePowerUp);

        double celsius = sample.value(internal);
        boolean noValues = Double.isNaN(celsius) || (countsGood && Double.isNaN(sample.value(spectra.attenuation())));
        sample.setFlag(tests.warmUp(), warmUp(sincePowerUp));
        sample.setFlag(
                tests.internalTemperature(),
                noValues ? Qartod.FAIL : calibrator.covers(celsius) ? Qartod.PASS : Qartod.SUSPECT);
        sample.setFlag(tests.counts(), countsGood ? Qartod.PASS : Qartod.FAIL);
        return sample;
    }

    /** Adds the range tests and aggregates, which L2 does not need. */
    Sample flag(Sample sample) {
        return plan.flag(sample);
    }

    /** Says whether every count measured something. */
    private boolean calibrate(Packet packet, Sample sample) {
        Packet.Housekeeping header = packet.housekeeping();
        double celsius = Thermistors.internal(header.internal());
        double[] c = new double[packet.wavelengths()];
        double[] a = new double[packet.wavelengths()];
        calibrator.calibrate(packet, celsius, c, a);
        sample.setValues(spectra.attenuation(), c);
        sample.setValues(spectra.absorption(), a);
        sample.setValue(internal, celsius);
        sample.setValue(external, Thermistors.external(header.external()));
        if (Double.isNaN(sample.value(depth))) {
            sample.setValue(depth, calibration.depth().of(header.pressure()));
        }
        return packet.hasNoZeroCount();
    }

    /** The same for a row that the vendor's program has calibrated. */
    private boolean copy(DatRow row, Sample sample) {
        sample.setValues(spectra.attenuation(), row.attenuation());
        sample.setValues(spectra.absorption(), row.absorption());
        sample.setValue(internal, row.internal());
        sample.setValue(external, row.external());
        return row.isWhole();
    }

    private byte warmUp(long sincePowerUp) {
        return sincePowerUp <= limits.warmUp()
                ? Qartod.FAIL
                : sincePowerUp <= limits.warmUpSuspect() ? Qartod.SUSPECT : Qartod.PASS;
    }
}
