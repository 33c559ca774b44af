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
    }

    /** {@code sincePowerUp} is the packet's counter, with any wraps undone. */
    Sample of(long time, Reading reading, long sincePowerUp) {
        Packet packet = reading.packet();
        Packet.Housekeeping header = packet.housekeeping();
        double celsius = Thermistors.internal(header.internal());
        double[] c = new double[packet.wavelengths()];
        double[] a = new double[packet.wavelengths()];
        calibrator.calibrate(packet, celsius, c, a);

        Sample sample = product.newSample(time);
        sample.setValues(spectra.attenuation(), c);
        sample.setValues(spectra.absorption(), a);
        sample.setValue(elapsed, (double) sincePowerUp);
        sample.setValue(internal, celsius);
        sample.setValue(external, Thermistors.external(header.external()));
        sample.setValue(
                depth, Double.isNaN(reading.depth()) ? calibration.depth().of(header.pressure()) : reading.depth());

        boolean countsGood = packet.hasNoZeroCount();
        boolean noValues = Double.isNaN(celsius) || (countsGood && Double.isNaN(c[0]));
        sample.setFlag(tests.warmUp(), warmUp(sincePowerUp));
        sample.setFlag(
                tests.internalTemperature(),
                noValues ? Qartod.FAIL : calibrator.covers(celsius) ? Qartod.PASS : Qartod.SUSPECT);
        sample.setFlag(tests.counts(), countsGood ? Qartod.PASS : Qartod.FAIL);
        return plan.flag(sample);
    }

    private byte warmUp(long sincePowerUp) {
        return sincePowerUp <= limits.warmUp()
                ? Qartod.FAIL
                : sincePowerUp <= limits.warmUpSuspect() ? Qartod.SUSPECT : Qartod.PASS;
    }
}
