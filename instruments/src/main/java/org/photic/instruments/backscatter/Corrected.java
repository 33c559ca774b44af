package org.photic.instruments.backscatter;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.photic.instruments.stage.Checks;
import org.photic.instruments.stage.QcPlan;
import org.photic.instruments.stage.WaterJoin;
import org.photic.model.Axis;
import org.photic.model.Level;
import org.photic.model.Product;
import org.photic.model.ProductBuilder;
import org.photic.model.Quantity;
import org.photic.model.Sample;
import org.photic.model.Variable;
import org.photic.optics.qc.TimeGap;

/** L2: the signals with every quality test, and backscattering with the water that it was worked out for. */
final class Corrected {
    static final Quantity BBP = new Quantity("bbp", "Backscattering coefficient of particles", "m-1");
    static final Quantity BB = new Quantity(
            "bb",
            "Backscattering coefficient of water and particles",
            "m-1",
            "volume_backwards_scattering_coefficient_of_radiative_flux_in_sea_water");
    static final Quantity BP = new Quantity("bp", "Scattering coefficient of particles, from the ac-s", "m-1");

    final Product product;
    final QcPlan plan;
    final Variable depth;
    final List<Signal.Declared> signals = new ArrayList<>();

    /** Null for a meter that only measures fluorescence. */
    final @Nullable Scattering scattering;

    private final Meter meter;

    Corrected(Meter meter, SharedSettings settings) {
        this.meter = meter;
        ProductBuilder builder = describe(meter, settings, "corrected");
        depth = builder.measurement(Quantity.DEPTH);
        plan = new QcPlan(builder, depth);
        plan.gap(new TimeGap(settings.cadence().gapLimit()));
        for (Signal.Declared calibrated : meter.signals()) {
            Signal signal = calibrated.signal();
            signals.add(signal.declare(builder, plan, checks -> checks.all(signal.limits())));
        }
        scattering = signals.stream()
                .filter(declared -> declared.signal().quantity().equals(Signal.BETA))
                .findFirst()
                .map(beta -> new Scattering(builder, beta, settings))
                .orElse(null);
        product = builder.build(Level.L2);
    }

    /** Starts a product that also says where the water's temperature and salinity came from, if they count. */
    static ProductBuilder describe(Meter meter, SharedSettings settings, String content) {
        ProductBuilder builder = meter.product(content);
        return meter.needsWater()
                ? builder.attribute(
                        "temperature_salinity_source", settings.water().describe())
                : builder;
    }

    /** The tests that need the sample's neighbours are still to be run. */
    Sample of(Sample calibrated, Surroundings around) {
        Sample sample = product.newSample(calibrated.time());
        sample.setValue(
                depth,
                Double.isNaN(around.water().depth())
                        ? meter.depth(calibrated)
                        : around.water().depth());
        for (int i = 0; i < signals.size(); i++) {
            Signal.Declared from = meter.signals().get(i);
            sample.setValues(signals.get(i).values(), calibrated.values(from.values()));
            sample.setFlags(signals.get(i).faults(), calibrated.flags(from.faults()));
        }
        if (scattering != null) {
            scattering.fill(sample, around);
        }
        return sample;
    }

    /** The part of the product that follows from β. */
    final class Scattering {
        final Meter.Backscattering variables;
        final @Nullable Variable bp;
        private final @Nullable Water water;
        private final Meter.Conversion conversion;

        private Scattering(ProductBuilder builder, Signal.Declared beta, SharedSettings settings) {
            Axis axis = beta.signal().axis();
            variables = new Meter.Backscattering(beta, builder.measurement(BBP, axis), builder.measurement(BB, axis));
            bp = settings.hasAcs() ? builder.measurement(BP, axis) : null;
            conversion = meter.conversion(builder, variables);
            water = meter.needsWater() ? Water.declare(builder, plan) : null;
            Checks ofParticles =
                    plan.check(variables.bbp()).range(settings.range()).follows(beta.checks());
            plan.check(variables.bb()).follows(ofParticles);
        }

        private void fill(Sample sample, Surroundings around) {
            conversion.apply(sample, around);
            if (water != null) {
                water.fill(sample, around.water());
            }
            if (bp != null) {
                double[] difference = new double[bp.width()];
                Arrays.setAll(difference, i -> around.attenuation()[i] - around.absorption()[i]);
                sample.setValues(bp, difference);
            }
        }
    }

    private record Water(Variable temperature, Variable salinity, Variable source, Variable flag) {
        static Water declare(ProductBuilder builder, QcPlan plan) {
            return new Water(
                    builder.measurement(Quantity.TEMPERATURE),
                    builder.measurement(Quantity.SALINITY),
                    builder.state("water_source", "Where temperature and salinity came from", WaterJoin.Origin.class),
                    plan.sampleTest("water", "Test that the CTD, if there is one, had a record near this time"));
        }

        void fill(Sample sample, WaterJoin.Water water) {
            sample.setValue(temperature, water.seawater().celsius());
            sample.setValue(salinity, water.seawater().salinity());
            sample.setState(source, water.origin());
            sample.setFlag(flag, water.flag());
        }
    }
}
