package org.photic.instruments.acs;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.photic.instruments.stage.QcPlan;
import org.photic.model.Level;
import org.photic.model.Product;
import org.photic.model.ProductBuilder;
import org.photic.model.Quantity;
import org.photic.model.Sample;
import org.photic.model.Variable;
import org.photic.optics.iop.Band;
import org.photic.optics.iop.LineHeight;
import org.photic.optics.iop.PowerLaw;
import org.photic.optics.qc.GrossRange;

/** L4: chlorophyll, particulate organic carbon, the slope of attenuation, pigment ratios and scattering. */
final class Derived {
    private static final double SLOPE_REFERENCE_NM = 532;
    private static final Map<String, Integer> RATIO_NUMERATORS =
            new TreeMap<>(Map.of("cdom", 412, "carotenoid", 490, "phycobilin", 530, "qband", 676));

    /** The variables of the level that it is derived from. */
    record Inputs(Spectra spectra, Variable absorptionFlags, Variable attenuationFlags, Variable depth) {}

    /** A result, and the flag that it inherits from the channel that it rests on. */
    private record Result(Variable value, Variable inherited) {
        void set(Sample sample, double result, byte flag) {
            sample.setValue(value, result);
            sample.setFlag(inherited, flag);
        }
    }

    final Product product;

    private final Inputs inputs;
    private final Derivation derivation;
    private final Corrector corrector;
    private final double[] cGrid;
    private final LineHeight peak;
    private final Band c660;
    private final Band c532;
    private final Band a440;
    private final QcPlan plan;
    private final Variable depth;
    private final Result chlorophyll;
    private final Result poc;
    private final Result slope;
    private final Variable lineHeight;
    private final Variable fitted;
    private final Variable scattering;
    private final List<Map.Entry<Variable, Band>> ratios = new ArrayList<>();

    Derived(Inputs inputs, Corrector corrector, Calibration calibration, AcsSettings settings) {
        this.inputs = inputs;
        this.corrector = corrector;
        derivation = settings.derivation();
        double[] aGrid = calibration.a().wavelengths();
        cGrid = calibration.c().wavelengths();
        peak = LineHeight.on(aGrid, derivation.bands());
        c660 = new Band(cGrid, 660, derivation.bands());
        c532 = new Band(cGrid, SLOPE_REFERENCE_NM, Band.Method.NEAREST);
        a440 = new Band(aGrid, 440, Band.Method.NEAREST);

        ProductBuilder builder = Spectra.correctedProduct(
                "Products derived from ac-s absorption and attenuation", calibration, settings);
        depth = builder.measurement(Quantity.DEPTH);
        plan = new QcPlan(builder, depth);
        chlorophyll = result(
                builder,
                derivation.chlorophyllRange(),
                new Quantity(
                        "chlorophyll",
                        "Chlorophyll a, from the absorption line height",
                        "mg m-3",
                        "mass_concentration_of_chlorophyll_a_in_sea_water"));
        poc = result(
                builder,
                derivation.pocRange(),
                new Quantity("poc", "Particulate organic carbon, from attenuation at 660 nm", "mg m-3"));
        slope = result(
                builder,
                derivation.slopeRange(),
                new Quantity("attenuation_slope", "Exponent of a power law fitted to attenuation", "1"));
        fitted = builder.measurement(new Quantity("attenuation_532", "That power law at 532 nm", "m-1"));
        lineHeight = builder.measurement(new Quantity("line_height", "Height of the absorption peak at 676 nm", "m-1"));
        RATIO_NUMERATORS.forEach((name, nm) -> ratios.add(Map.entry(
                builder.measurement(
                        new Quantity("ratio_" + name, "Absorption at " + nm + " nm over that at 440 nm", "1")),
                new Band(aGrid, nm, Band.Method.NEAREST))));
        scattering = builder.measurement(
                new Quantity("scattering", "Scattering coefficient, less pure water", "m-1"),
                Spectra.absorptionAxis(calibration));
        product = builder.build(Level.L4);
    }

    private Result result(ProductBuilder builder, GrossRange range, Quantity quantity) {
        Variable value = builder.measurement(quantity);
        return new Result(value, plan.check(value).range(range).given("input", "Input channel"));
    }

    Sample of(Sample input) {
        double[] a = input.values(inputs.spectra().absorption());
        double[] c = input.values(inputs.spectra().attenuation());
        byte[] aFlags = input.flags(inputs.absorptionFlags());
        byte[] cFlags = input.flags(inputs.attenuationFlags());
        PowerLaw law = PowerLaw.fit(cGrid, c, SLOPE_REFERENCE_NM);
        double[] b = corrector.onAbsorptionGrid(c);
        Arrays.setAll(b, i -> b[i] - a[i]);

        Sample sample = product.newSample(input.time());
        sample.setValues(depth, input.values(inputs.depth()));
        sample.setValue(lineHeight, peak.of(a));
        chlorophyll.set(
                sample, derivation.chlorophyll(peak.of(a)), aFlags[peak.at676().channel()]);
        poc.set(sample, derivation.poc(c660.of(c)), cFlags[c660.channel()]);
        slope.set(sample, law.slope(), cFlags[c532.channel()]);
        sample.setValue(fitted, law.amplitude());
        ratios.forEach(ratio -> sample.setValue(
                ratio.getKey(), a440.of(a) == 0 ? Double.NaN : ratio.getValue().of(a) / a440.of(a)));
        sample.setValues(scattering, b);
        return plan.flag(sample);
    }
}
