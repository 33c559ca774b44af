package org.photic.instruments.backscatter;

import java.util.Arrays;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.photic.instruments.stage.QcPlan;
import org.photic.model.Level;
import org.photic.model.Product;
import org.photic.model.ProductBuilder;
import org.photic.model.Quantity;
import org.photic.model.Sample;
import org.photic.model.Variable;
import org.photic.optics.iop.PowerLaw;
import org.photic.optics.qc.GrossRange;
import org.photic.optics.qc.Span;

/** L4, of each bin: the spectral slope of bbp and, with an ac-s, the backscattering ratio. */
final class Derived {
    private static final double REFERENCE_NM = 532;

    /** Particles give ratios from some 0.002 (large cells) to 0.04 (minerals), and slopes from near 0 to 3. */
    private static final GrossRange RATIOS = new GrossRange(new Span(0, 0.5), new Span(0.001, 0.1));

    private static final GrossRange SLOPES = new GrossRange(new Span(-10, 10), new Span(-1, 5));

    final Product product;
    private final Binned l3;
    private final Variable bbp;
    private final double[] wavelengths;
    private final double leastScattering;
    private final Variable depth;
    private final QcPlan plan;
    private final @Nullable Law law;
    private final @Nullable Ratio ratio;

    private record Law(Variable slope, Variable amplitude) {}

    private record Ratio(Variable bp, Variable values) {}

    /** Empty for a meter with one wavelength and no ac-s, or with none. */
    static Optional<Derived> of(Meter meter, Binned l3, SharedSettings settings) {
        return meter.wavelengths().length >= (settings.hasAcs() ? 1 : 2)
                ? Optional.of(new Derived(meter, l3, settings))
                : Optional.empty();
    }

    private Derived(Meter meter, Binned l3, SharedSettings settings) {
        this.l3 = l3;
        bbp = l3.product.variable(Corrected.BBP.name()).orElseThrow();
        wavelengths = meter.wavelengths();
        leastScattering = settings.leastScattering();
        ProductBuilder builder = Corrected.describe(meter, settings, "derived from bins");
        depth = builder.measurement(Quantity.DEPTH);
        plan = new QcPlan(builder, depth);
        law = wavelengths.length > 1 ? declareLaw(builder) : null;
        ratio = l3.product
                .variable(Corrected.BP.name())
                .map(bp -> declareRatio(builder, bp))
                .orElse(null);
        product = builder.build(Level.L4);
    }

    private Law declareLaw(ProductBuilder builder) {
        Variable slope =
                builder.measurement(new Quantity("backscattering_slope", "Exponent of a power law fitted to bbp", "1"));
        plan.check(slope).range(SLOPES);
        return new Law(slope, builder.measurement(new Quantity("bbp_532", "That power law at 532 nm", "m-1")));
    }

    private Ratio declareRatio(ProductBuilder builder, Variable bp) {
        Variable values = builder.measurement(new Quantity("backscattering_ratio", "bbp over bp", "1"), bp.axis());
        plan.check(values).range(RATIOS);
        return new Ratio(bp, values);
    }

    Sample of(Sample bin) {
        Sample sample = product.newSample(bin.time());
        sample.setValues(depth, bin.values(l3.depth));
        double[] backward = bin.values(bbp);
        if (law != null) {
            PowerLaw fitted = PowerLaw.through(wavelengths, backward, REFERENCE_NM);
            sample.setValue(law.slope(), fitted.slope());
            sample.setValue(law.amplitude(), fitted.amplitude());
        }
        if (ratio != null) {
            double[] bp = bin.values(ratio.bp());
            double[] ratios = new double[bp.length];
            Arrays.setAll(ratios, i -> bp[i] > leastScattering ? backward[i] / bp[i] : Double.NaN);
            sample.setValues(ratio.values(), ratios);
        }
        return plan.flag(sample);
    }
}
