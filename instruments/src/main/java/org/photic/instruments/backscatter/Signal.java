package org.photic.instruments.backscatter;

import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.photic.instruments.stage.Checks;
import org.photic.instruments.stage.Criterion;
import org.photic.instruments.stage.QcLimits;
import org.photic.instruments.stage.QcPlan;
import org.photic.model.Axis;
import org.photic.model.ProductBuilder;
import org.photic.model.Quantity;
import org.photic.model.Variable;

/**
 * Something that a meter measures, in one channel or in one for each wavelength of an axis.
 *
 * @param fault the test by which the meter's own frames speak against a channel
 */
public record Signal(Quantity quantity, @Nullable Axis axis, QcLimits limits, Fault fault) {
    public static final Quantity BETA = new Quantity(
            "beta",
            "Volume scattering function at the meter's angle",
            "m-1 sr-1",
            "volume_scattering_function_of_radiative_flux_in_sea_water");

    /** A test that the family makes itself. A value that fails it is left out of the bins. */
    public record Fault(String name, String title, String rule) {}

    /** A signal's place in one product. */
    public record Declared(Signal signal, Variable values, Variable faults, Checks checks) {}

    /** Volume scattering at some rising wavelengths. */
    public static Signal beta(double[] wavelengths, QcLimits limits, Fault fault) {
        return new Signal(BETA, new Axis("wavelength", "Wavelength of scattering", wavelengths), limits, fault);
    }

    /** Declares it with the tests of L1. */
    public Declared declare(ProductBuilder product, QcPlan plan) {
        return declare(product, plan, checks -> checks.range(limits.range()));
    }

    Declared declare(ProductBuilder product, QcPlan plan, UnaryOperator<Checks> tests) {
        Variable values = product.measurement(quantity, axis);
        Checks checks = tests.apply(plan.check(values));
        return new Declared(
                this, values, checks.given(fault.name(), fault.title(), new Criterion("", fault.rule())), checks);
    }
}
