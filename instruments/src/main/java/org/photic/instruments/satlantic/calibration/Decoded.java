package org.photic.instruments.satlantic.calibration;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import org.photic.instruments.satlantic.frame.Frame;
import org.photic.model.Level;
import org.photic.model.Product;
import org.photic.model.ProductBuilder;
import org.photic.model.Sample;
import org.photic.model.Variable;

/** The level 0 product of one tag: its numbers as they were sent. */
public final class Decoded {
    private final Product product;
    private final List<BiConsumer<Frame, Sample>> fillers = new ArrayList<>();

    Decoded(ProductBuilder builder, String part, List<Calibrated.Spectral> spectra, List<Scalars.Reading> readings) {
        for (Calibrated.Spectral head : spectra) {
            Variable counts = head.label().counts().declare(builder, head.axis());
            fillers.add((frame, sample) ->
                    sample.setValues(counts, frame.counts(head.calibrator().sensor())));
        }
        for (Scalars.Reading reading : readings) {
            Variable count = (reading.field().fit().canBeApplied()
                            ? reading.label().counts()
                            : reading.label())
                    .declare(builder, null);
            fillers.add((frame, sample) -> sample.setValue(count, frame.count(reading.field())));
        }
        product = builder.build(Level.L0, part, Product.Dimension.TIME);
    }

    public Product product() {
        return product;
    }

    public Sample of(long time, Frame frame) {
        Sample sample = product.newSample(time);
        fillers.forEach(filler -> filler.accept(frame, sample));
        return sample;
    }
}
