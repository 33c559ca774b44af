package org.photic.instruments.ctd;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.photic.instruments.family.Chain;
import org.photic.instruments.family.Output;
import org.photic.instruments.stage.QcPlan;
import org.photic.instruments.stage.QualityControl;
import org.photic.instruments.stage.WaterJoin;
import org.photic.instruments.state.State;
import org.photic.model.Level;
import org.photic.model.Product;
import org.photic.model.ProductBuilder;
import org.photic.model.Quantity;
import org.photic.model.RawBody;
import org.photic.model.Sample;
import org.photic.model.Variable;
import org.photic.optics.qc.Qartod;
import org.photic.optics.qc.TimeGap;
import org.photic.optics.water.Eos80;
import org.photic.optics.water.Pss78;
import org.photic.optics.water.Seawater;

/** Decode, work out salinity, density and depth, offer the water to the optical instruments, flag. */
final class CtdChain implements Chain {
    static final Quantity CONDUCTIVITY =
            new Quantity("conductivity", "Electrical conductivity", "S m-1", "sea_water_electrical_conductivity");
    static final Quantity PRESSURE =
            new Quantity("pressure", "Pressure below the surface", "dbar", "sea_water_pressure_due_to_sea_water");

    private static final double LATITUDE_IF_UNKNOWN = 45;

    private final CtdSettings settings;
    private final double latitude;
    private final Output output;
    private final Measured l1;
    private final Measured l2;
    private final QualityControl qc;
    private final Product calibrated;
    private final Product corrected;
    private final Variable salinity;
    private final Variable density;
    private final Variable depth;
    private final Variable statedSalinity;
    private final Map<String, Columns> formats = new HashMap<>();

    /** What the instrument measures itself, declared in one product. */
    private record Measured(Variable temperature, Variable conductivity, Variable pressure, QcPlan plan) {
        static Measured declare(ProductBuilder product, @Nullable Variable depth) {
            return new Measured(
                    product.measurement(Quantity.TEMPERATURE),
                    product.measurement(CONDUCTIVITY),
                    product.measurement(PRESSURE),
                    new QcPlan(product, depth));
        }

        List<Variable> variables() {
            return List.of(temperature, conductivity, pressure);
        }

        Sample fill(Sample sample, Columns.Reading reading) {
            sample.setValue(temperature, reading.temperature());
            sample.setValue(conductivity, reading.conductivity());
            sample.setValue(pressure, reading.pressure());
            return sample;
        }
    }

    CtdChain(CtdSettings settings, double latitude, State state, Output output) {
        this.settings = settings;
        this.latitude = Double.isNaN(latitude) ? LATITUDE_IF_UNKNOWN : latitude;
        this.output = output;

        ProductBuilder first = new ProductBuilder().attribute("title", "CTD temperature, conductivity and pressure");
        l1 = Measured.declare(first, null);
        l1.variables()
                .forEach(variable -> l1.plan()
                        .check(variable)
                        .range(settings.limitsOf(variable).range()));
        calibrated = first.build(Level.L1);

        ProductBuilder second = new ProductBuilder().attribute("title", "CTD temperature, salinity and density");
        depth = second.measurement(Quantity.DEPTH);
        l2 = Measured.declare(second, depth);
        salinity = second.measurement(Quantity.SALINITY);
        density =
                second.measurement(new Quantity("density", "In-situ density (EOS-80)", "kg m-3", "sea_water_density"));
        statedSalinity = second.measurement(
                new Quantity("stated_salinity", "Practical salinity as the raw file states it", "1"));
        l2.plan().gap(new TimeGap(settings.cadence().gapLimit()));
        Stream.concat(l2.variables().stream(), Stream.of(salinity))
                .forEach(variable -> l2.plan().check(variable).all(settings.limitsOf(variable)));
        corrected = second.build(Level.L2);
        qc = new QualityControl(l2.plan(), state.within("qc"), sample -> output.emit(corrected, sample));
    }

    @Override
    public void accept(RawBody.Frame frame) {
        Columns columns = formats.computeIfAbsent(frame.format(), Columns::ofFormat);
        Columns.Reading reading = columns.read(columns.split(new String(frame.bytes(), UTF_8)));
        if (output.wants(Level.L0)) {
            output.emit(Stated.PRODUCT, Stated.of(frame.time(), reading));
        }
        output.emit(calibrated, l1.plan().flag(l1.fill(calibrated.newSample(frame.time()), reading)));

        Sample sample = derive(frame.time(), columns, reading);
        share(sample);
        if (!qc.continuesBurst(frame.time(), settings.cadence().burstGap())) {
            qc.endBurst();
        }
        qc.add(sample);
    }

    private Sample derive(long time, Columns columns, Columns.Reading reading) {
        double dbar = columns.dbar(reading);
        double computed = Pss78.salinity(reading.conductivity(), reading.temperature(), dbar);
        Seawater seawater = new Seawater(reading.temperature(), Double.isNaN(computed) ? reading.salinity() : computed);

        Sample sample = l2.fill(corrected.newSample(time), reading);
        sample.setValue(salinity, seawater.salinity());
        sample.setValue(statedSalinity, reading.salinity());
        sample.setValue(density, Eos80.density(seawater, dbar));
        sample.setValue(depth, columns.has(Field.PRESSURE) ? Eos80.depth(dbar, latitude) : reading.depth());
        return sample;
    }

    /** Partners get the salinity that the file states, where it does, as in OOI's processing; and nothing out of range. */
    private void share(Sample sample) {
        double celsius = sample.value(l2.temperature());
        double stated = sample.value(statedSalinity);
        double practical = Double.isNaN(stated) ? sample.value(salinity) : stated;
        if (isPossible(l2.temperature(), celsius) && isPossible(salinity, practical)) {
            boolean wild = settings.limitsOf(l2.pressure()).range().flag(sample.value(l2.pressure())) == Qartod.FAIL;
            output.share(
                    WaterJoin.RECORD,
                    WaterJoin.record(
                            sample.time(), new Seawater(celsius, practical), wild ? Double.NaN : sample.value(depth)));
        }
    }

    private boolean isPossible(Variable variable, double value) {
        return settings.limitsOf(variable).range().fail().contains(value);
    }

    @Override
    public void advance(long time) {
        if (qc.isQuietAt(time, settings.cadence().burstGap())) {
            qc.endBurst();
        }
    }

    @Override
    public void finish() {
        qc.endBurst();
        output.end(Stated.PRODUCT);
        output.end(calibrated);
        output.end(corrected);
    }
}
