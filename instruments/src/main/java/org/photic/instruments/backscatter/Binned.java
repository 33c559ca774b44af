package org.photic.instruments.backscatter;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.photic.instruments.stage.Checks;
import org.photic.instruments.stage.QcPlan;
import org.photic.model.Level;
import org.photic.model.Product;
import org.photic.model.ProductBuilder;
import org.photic.model.Quantity;
import org.photic.model.Sample;
import org.photic.model.Variable;
import org.photic.optics.qc.Qartod;

/** L3: medians, less the values that failed as measurements. Range flags keep none out, for that would bias clear water. */
final class Binned {
    final Product product;
    final Variable depth;
    final Variable count;
    private final List<Column> columns = new ArrayList<>();
    private final QcPlan plan;

    /** A variable of L2, the flags that can keep its values out, and its place here. */
    private record Column(Variable from, @Nullable Variable faults, Variable to) {}

    Binned(Meter meter, Corrected l2, SharedSettings settings) {
        ProductBuilder builder = Corrected.describe(meter, settings, "medians of bins");
        depth = add(builder, Quantity.DEPTH, l2.depth, null);
        count = builder.measurement(new Quantity("frame_count", "Number of frames in the bin", "1"));
        plan = new QcPlan(builder, depth);
        for (Signal.Declared declared : l2.signals) {
            Signal signal = declared.signal();
            plan.check(add(builder, signal.quantity(), declared.values(), declared.faults()))
                    .ranges(signal.limits());
        }
        Corrected.Scattering scattering = l2.scattering;
        if (scattering != null) {
            Variable faults = scattering.variables.beta().faults();
            Checks ofParticles = plan.check(add(builder, Corrected.BBP, scattering.variables.bbp(), faults))
                    .range(settings.range());
            plan.check(add(builder, Corrected.BB, scattering.variables.bb(), faults))
                    .follows(ofParticles);
            if (scattering.bp != null) {
                add(builder, Corrected.BP, scattering.bp, null);
            }
        }
        product = builder.build(Level.L3);
    }

    private Variable add(ProductBuilder builder, Quantity quantity, Variable from, @Nullable Variable faults) {
        Variable to = builder.measurement(quantity, from.axis());
        columns.add(new Column(from, faults, to));
        return to;
    }

    /** A frame of L2, as a bin of one. */
    Sample of(Sample corrected) {
        Sample sample = product.newSample(corrected.time());
        for (Column column : columns) {
            double[] values = corrected.values(column.from());
            sample.setValues(
                    column.to(),
                    column.faults() == null ? values : lessFailed(values, corrected.flags(column.faults())));
        }
        return sample;
    }

    Sample flag(Sample bin) {
        return plan.flag(bin);
    }

    private static double[] lessFailed(double[] values, byte[] faults) {
        double[] kept = values;
        for (int i = 0; i < values.length; i++) {
            if (faults[i] == Qartod.FAIL) {
                kept = kept.clone();
                kept[i] = Double.NaN;
            }
        }
        return kept;
    }
}
