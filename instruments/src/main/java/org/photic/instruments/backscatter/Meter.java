package org.photic.instruments.backscatter;

import static java.util.Objects.requireNonNull;

import java.util.List;
import org.photic.model.Product;
import org.photic.model.ProductBuilder;
import org.photic.model.Sample;
import org.photic.model.Variable;

/** A meter under one calibration, as the shared stages need to know it. */
public interface Meter {
    /** Starts a product that says which meter and calibration it is of. {@code content} ends its title. */
    ProductBuilder product(String content);

    Product l0();

    Product l1();

    /** What L1 holds. */
    List<Signal.Declared> signals();

    /** In m, by the meter's own sensor; NaN if it has none. */
    double depth(Sample calibrated);

    /** Whether backscattering depends on temperature and salinity. */
    boolean needsWater();

    /** Declares the family's own variables of L2, and gives its way from β to backscattering. */
    Conversion conversion(ProductBuilder l2, Backscattering variables);

    /** The wavelengths of β; none for a meter that only measures fluorescence. */
    default double[] wavelengths() {
        return signals().stream()
                .map(Signal.Declared::signal)
                .filter(signal -> signal.quantity().equals(Signal.BETA))
                .map(signal -> requireNonNull(signal.axis()).wavelengths())
                .findFirst()
                .orElse(new double[0]);
    }

    /** The variables of L2 that every scattering meter has. */
    record Backscattering(Signal.Declared beta, Variable bbp, Variable bb) {}

    /** Completes a sample of L2 that has the β of L1, whose array it must leave as it is. */
    interface Conversion {
        void apply(Sample sample, Surroundings around);
    }
}
