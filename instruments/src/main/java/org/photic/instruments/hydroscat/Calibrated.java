package org.photic.instruments.hydroscat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.photic.instruments.backscatter.BackscatterMethod;
import org.photic.instruments.backscatter.Meter;
import org.photic.instruments.backscatter.Signal;
import org.photic.instruments.stage.QcPlan;
import org.photic.instruments.text.Decimals;
import org.photic.model.Axis;
import org.photic.model.Level;
import org.photic.model.Product;
import org.photic.model.ProductBuilder;
import org.photic.model.Quantity;
import org.photic.model.Sample;
import org.photic.model.Variable;
import org.photic.optics.qc.Qartod;

/** L1: β without σ, fluorescence, depth and the instrument's own state. It waits for nothing. */
final class Calibrated implements Meter {
    static final Quantity ERROR = new Quantity("error_byte", "The packet's error byte; 0 for none", "1");

    private static final Signal.Fault STATUS = new Signal.Fault(
            "status",
            "Instrument status",
            "Suspect if the channel's status bit or the packet's error byte is set. Fails on an undefined gain.");
    private static final Map<Byte, String> GAINS = IntStream.range(0, 8)
            .boxed()
            .collect(Collectors.toMap(
                    Integer::byteValue,
                    gain -> gain == 0 ? "disabled" : (gain > Packet.GAINS ? "undefined_" : "gain_") + gain));

    private final Calibration calibration;
    private final Sigma.Rules sigma;
    private final Product product;
    private final Decoded counts;
    private final QcPlan plan;
    private final List<Group> groups = new ArrayList<>();
    private final List<Signal.Declared> signals;
    private final Variable depth;
    private final Variable celsius;
    private final Variable supply;
    private final Variable error;

    /** The channels of one kind. */
    record Group(List<Calibration.Channel> channels, Signal.Declared declared, Variable gains) {}

    Calibrated(Calibration calibration, HydroScatSettings settings) {
        this.calibration = calibration;
        sigma = settings.sigma();
        ProductBuilder builder = product("calibrated");
        depth = builder.measurement(Quantity.DEPTH);
        plan = new QcPlan(builder, depth);
        declare(
                builder,
                calibration.scattering(),
                Signal.beta(Calibration.wavelengths(calibration.scattering()), settings.beta(), STATUS));
        if (!calibration.fluorescence().isEmpty()) {
            Axis detected = new Axis(
                    "wavelength_fluorescence",
                    "Wavelength at which fluorescence is detected",
                    Calibration.wavelengths(calibration.fluorescence()));
            Quantity quantity = new Quantity("fluorescence", "Fluorescence, in arbitrary units", "1");
            declare(
                    builder,
                    calibration.fluorescence(),
                    new Signal(quantity, detected, settings.fluorescence(), STATUS));
        }
        celsius = builder.measurement(
                new Quantity("internal_temperature", "Temperature inside the meter", "degree_Celsius"));
        supply = builder.measurement(
                new Quantity("supply_voltage", "Highest supply in the latest housekeeping packet", "V"));
        error = builder.measurement(ERROR);
        signals = groups.stream().map(Group::declared).toList();
        product = builder.build(Level.L1);
        counts = new Decoded(product("counts"), groups);
    }

    private void declare(ProductBuilder builder, List<Calibration.Channel> channels, Signal signal) {
        String name = signal.quantity().name();
        groups.add(new Group(
                channels,
                signal.declare(builder, plan),
                builder.codes(
                        name + "_gain",
                        Variable.Role.STATE,
                        signal.axis(),
                        "Gain at which " + name + " was measured",
                        GAINS)));
    }

    Sample of(long time, Packet packet, double volts) {
        Sample sample = product.newSample(time);
        for (Group group : groups) {
            calibrate(packet, group, sample);
        }
        sample.setValue(depth, calibration.depth(packet.depthCounts()));
        sample.setValue(celsius, packet.celsius());
        sample.setValue(supply, volts);
        sample.setValue(error, packet.error());
        return plan.flag(sample);
    }

    /** From a row that HydroSoft has calibrated, which has neither gains nor status. */
    Sample of(long time, DatColumns.Row row) {
        Sample sample = product.newSample(time);
        for (Group group : groups) {
            String kind = group.declared().signal().quantity().equals(Signal.BETA) ? "bb" : "fl";
            byte[] status = new byte[group.channels().size()];
            Arrays.fill(status, Qartod.NOT_EVALUATED);
            sample.setValues(
                    group.declared().values(),
                    group.channels().stream()
                            .mapToDouble(channel -> row.uncorrected(kind, channel))
                            .toArray());
            sample.setFlags(group.declared().faults(), status);
        }
        sample.setValue(depth, row.depth());
        return plan.flag(sample);
    }

    private void calibrate(Packet packet, Group group, Sample sample) {
        double warming = packet.celsius() - calibration.celsius();
        boolean inError = packet.error() != 0;
        double[] values = new double[group.channels().size()];
        byte[] gains = new byte[values.length];
        byte[] status = new byte[values.length];
        for (int i = 0; i < values.length; i++) {
            Calibration.Channel channel = group.channels().get(i);
            int gain = packet.gain(channel.slot());
            gains[i] = (byte) gain;
            if (gain == 0 || gain > Packet.GAINS) {
                values[i] = Double.NaN;
                status[i] = gain == 0 ? Qartod.MISSING : Qartod.FAIL;
            } else {
                values[i] = packet.snorm(channel.slot()) * channel.perCount(gain, warming);
                status[i] = inError || packet.hasStatusBit(channel.slot()) ? Qartod.SUSPECT : Qartod.PASS;
            }
        }
        sample.setValues(group.declared().values(), values);
        sample.setFlags(group.declared().faults(), status);
        sample.setFlags(group.gains(), gains);
    }

    @Override
    public ProductBuilder product(String content) {
        return calibration
                .product("HydroScat backscattering, " + content)
                .attribute("scattering_angle", Decimals.format(Sigma.DEGREES));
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
        return calibrated.value(depth);
    }

    @Override
    public boolean needsWater() {
        return sigma.ofWater() != BackscatterMethod.HYDROSOFT;
    }

    @Override
    public Conversion conversion(ProductBuilder l2, Backscattering variables) {
        return new Sigma(sigma, calibration.scattering(), l2, variables);
    }
}
