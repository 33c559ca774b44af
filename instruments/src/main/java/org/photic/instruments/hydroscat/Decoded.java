package org.photic.instruments.hydroscat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.photic.model.Axis;
import org.photic.model.Level;
import org.photic.model.Product;
import org.photic.model.ProductBuilder;
import org.photic.model.Quantity;
import org.photic.model.Sample;
import org.photic.model.Variable;

/** L0: a data packet's fields. Of the calibration it takes only the wavelengths. */
final class Decoded {
    final Product product;
    private final List<Channels> groups = new ArrayList<>();
    private final Variable depth;
    private final Variable temperature;
    private final Variable error;

    private record Channels(int[] slots, Variable counts, Variable gain, Variable status) {}

    Decoded(ProductBuilder builder, List<Calibrated.Group> calibrated) {
        for (Calibrated.Group group : calibrated) {
            String name = group.declared().values().name();
            Axis axis = group.declared().values().axis();
            groups.add(new Channels(
                    group.channels().stream()
                            .mapToInt(Calibration.Channel::slot)
                            .toArray(),
                    builder.measurement(
                            new Quantity(name + "_counts", "Normalised signal of " + name + " (Snorm)", "count"), axis),
                    builder.measurement(new Quantity(name + "_gain", "Its gain; 0 if switched off", "1"), axis),
                    builder.measurement(new Quantity(name + "_status", "Its status bit", "1"), axis)));
        }
        depth = builder.measurement(new Quantity("depth_counts", "The depth sensor", "count"));
        temperature = builder.measurement(new Quantity("temperature_counts", "The thermometer inside", "count"));
        error = builder.measurement(Calibrated.ERROR);
        product = builder.build(Level.L0);
    }

    Sample of(long time, Packet packet) {
        Sample sample = product.newSample(time);
        for (Channels group : groups) {
            sample.setValues(
                    group.counts(),
                    Arrays.stream(group.slots()).mapToDouble(packet::snorm).toArray());
            sample.setValues(
                    group.gain(),
                    Arrays.stream(group.slots()).mapToDouble(packet::gain).toArray());
            sample.setValues(
                    group.status(),
                    Arrays.stream(group.slots())
                            .mapToDouble(slot -> packet.hasStatusBit(slot) ? 1 : 0)
                            .toArray());
        }
        sample.setValue(depth, packet.depthCounts());
        sample.setValue(temperature, packet.temperatureCounts());
        sample.setValue(error, packet.error());
        return sample;
    }
}
