package org.photic.instruments.eco;

import java.util.Arrays;
import java.util.List;
import org.photic.instruments.backscatter.Signal;
import org.photic.model.Level;
import org.photic.model.Product;
import org.photic.model.ProductBuilder;
import org.photic.model.Quantity;
import org.photic.model.Sample;
import org.photic.model.Variable;

/** L0: a line's counts. Of the calibration it takes only what each column is. */
final class Decoded {
    final Product product;
    private final Calibration calibration;
    private final List<int[]> channels;
    private final List<Variable> counts;
    private final Variable thermistor;

    /** {@code channels} holds, for each signal, the indices of its channels. */
    Decoded(ProductBuilder builder, Calibration calibration, List<Signal.Declared> signals, List<int[]> channels) {
        this.calibration = calibration;
        this.channels = channels;
        counts = signals.stream()
                .map(Signal.Declared::values)
                .map(signal -> builder.measurement(
                        new Quantity(signal.name() + "_counts", "The signal of " + signal.name(), "count"),
                        signal.axis()))
                .toList();
        thermistor = builder.measurement(Calibrated.THERMISTOR);
        product = builder.build(Level.L0);
    }

    Sample of(long time, Reading reading) {
        Sample sample = product.newSample(time);
        for (int i = 0; i < counts.size(); i++) {
            sample.setValues(
                    counts.get(i),
                    Arrays.stream(channels.get(i))
                            .mapToDouble(channel -> calibration.counts(channel, reading))
                            .toArray());
        }
        sample.setValue(thermistor, calibration.thermistor(reading));
        return sample;
    }
}
