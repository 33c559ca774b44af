package org.photic.instruments.hydroscat;

import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.photic.model.Level;
import org.photic.model.Product;
import org.photic.model.ProductBuilder;
import org.photic.model.Quantity;
import org.photic.model.Sample;
import org.photic.model.Variable;

/** The fields of H packets, as a part of L1. Those of a channel are numbered like the sections of the calibration. */
final class Housekeeping {
    private static final List<Quantity> LEVELS = List.of(
            new Quantity("signal_off", "Receiver with the LED off", "count"),
            new Quantity("reference", "LED monitor with the LED on", "count"),
            new Quantity("reference_off", "LED monitor with the LED off", "count"),
            new Quantity("background", "Background light", "count"));

    final Product product;

    Housekeeping() {
        ProductBuilder builder = new ProductBuilder().attribute("title", "HydroScat housekeeping");
        builder.measurement(new Quantity("supply_a", "Supply A", "V"));
        builder.measurement(new Quantity("supply_b", "Supply B", "V"));
        builder.measurement(new Quantity("supply_backup", "Backup supply", "V"));
        builder.measurement(new Quantity("auxiliary", "Auxiliary input", "count"));
        for (int channel = 1; channel <= Packet.MAX_SLOTS; channel++) {
            for (Quantity level : LEVELS) {
                builder.measurement(new Quantity(
                        level.name() + "_" + channel, level.description() + ", channel " + channel, level.units()));
            }
        }
        product = builder.build(Level.L1, "housekeeping", Product.Dimension.TIME);
    }

    Sample of(long time, Packet packet) {
        Sample sample = product.newSample(time);
        Iterator<Variable> variables = product.variables().iterator();
        Stream.of(
                        Arrays.stream(packet.volts()),
                        DoubleStream.of(packet.auxiliary()),
                        IntStream.range(0, packet.slots())
                                .flatMap(slot -> Arrays.stream(packet.levels(slot)))
                                .asDoubleStream())
                .flatMapToDouble(Function.identity())
                .forEachOrdered(value -> sample.setValue(variables.next(), value));
        return sample;
    }
}
