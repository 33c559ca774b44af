package org.photic.instruments.eco;

import java.util.ArrayList;
import java.util.List;
import org.photic.instruments.backscatter.Meter;
import org.photic.instruments.backscatter.Signal;
import org.photic.instruments.stage.QcPlan;
import org.photic.instruments.text.Decimals;
import org.photic.model.Level;
import org.photic.model.Product;
import org.photic.model.ProductBuilder;
import org.photic.model.Quantity;
import org.photic.model.Sample;
import org.photic.model.Variable;
import org.photic.optics.qc.Qartod;

/** L1: counts less the dark, times the scale. Negative values are noise, and are kept. */
final class Calibrated implements Meter {
    static final Quantity THERMISTOR = new Quantity("thermistor", "The meter's thermistor", "count");

    private final Calibration calibration;
    private final EcoSettings settings;
    private final Product product;
    private final Decoded counts;
    private final QcPlan plan;
    private final List<Signal.Declared> signals = new ArrayList<>();

    /** For each signal, the indices of its channels. */
    private final List<int[]> channels = new ArrayList<>();

    private final Variable thermistor;
    private final Variable clockOffset;

    Calibrated(Calibration calibration, EcoSettings settings) {
        this.calibration = calibration;
        this.settings = settings;
        ProductBuilder builder = product("calibrated");
        plan = new QcPlan(builder, null);
        Signal.Fault saturation =
                new Signal.Fault("saturation", "Saturation", "Fails from " + settings.saturation() + " counts up.");
        for (Kind kind : Kind.values()) {
            if (calibration.indicesOf(kind).length > 0) {
                Signal signal = kind == Kind.SCATTERING
                        ? Signal.beta(calibration.wavelengths(), settings.limitsOf(kind), saturation)
                        : new Signal(kind.quantity, null, settings.limitsOf(kind), saturation);
                signals.add(signal.declare(builder, plan));
                channels.add(calibration.indicesOf(kind));
            }
        }
        thermistor = builder.measurement(THERMISTOR);
        clockOffset = builder.measurement(
                new Quantity("clock_offset", "How far the clock in the line is ahead of time", "s"));
        product = builder.build(Level.L1);
        counts = new Decoded(product("counts"), calibration, signals, channels);
    }

    Sample of(long time, Reading reading) {
        Sample sample = product.newSample(time);
        for (int i = 0; i < signals.size(); i++) {
            calibrate(reading, channels.get(i), signals.get(i), sample);
        }
        sample.setValue(thermistor, calibration.thermistor(reading));
        sample.setValue(
                clockOffset, reading.clock().isPresent() ? (reading.clock().getAsLong() - time) / 1000.0 : Double.NaN);
        return plan.flag(sample);
    }

    private void calibrate(Reading reading, int[] indices, Signal.Declared signal, Sample sample) {
        double[] values = new double[indices.length];
        byte[] flags = new byte[indices.length];
        for (int i = 0; i < indices.length; i++) {
            Calibration.Channel channel = calibration.channels().get(indices[i]);
            int raw = calibration.counts(indices[i], reading);
            values[i] = (raw - channel.dark()) * channel.scale();
            flags[i] = raw >= settings.saturation() ? Qartod.FAIL : Qartod.PASS;
        }
        sample.setValues(signal.values(), values);
        sample.setFlags(signal.faults(), flags);
    }

    @Override
    public ProductBuilder product(String content) {
        ProductBuilder builder = calibration.product("ECO scattering and fluorescence, " + content);
        Calibration.Geometry geometry = settings.conversion().geometry(calibration.geometry());
        return needsWater()
                ? builder.attribute("scattering_angle", Decimals.format(geometry.degrees()))
                        .attribute("chi", Decimals.format(geometry.chi()))
                : builder;
    }

    Decoded counts() {
        return counts;
    }

    @Override
    public Product l0() {
        return counts.product;
    }

    @Override
    public Product l1() {
        return product;
    }

    @Override
    public List<Signal.Declared> signals() {
        return signals;
    }

    @Override
    public double depth(Sample calibrated) {
        return Double.NaN;
    }

    @Override
    public boolean needsWater() {
        return calibration.wavelengths().length > 0;
    }

    @Override
    public Conversion conversion(ProductBuilder l2, Backscattering variables) {
        return new WaterRemoval(settings.conversion(), calibration, l2, variables);
    }
}
