package org.photic.instruments.stage;

import java.util.List;
import java.util.OptionalDouble;
import java.util.function.BiConsumer;
import java.util.function.ToDoubleFunction;
import org.photic.instruments.state.State;
import org.photic.model.Level;
import org.photic.model.Product;
import org.photic.model.ProductBuilder;
import org.photic.model.Quantity;
import org.photic.model.Sample;
import org.photic.optics.qc.Qartod;
import org.photic.optics.water.Seawater;

/** Gives each sample the water that it was measured in: the CTD's, or failing that the fallback. */
public final class WaterJoin {
    /** The product that a CTD shares: temperature, salinity and depth. */
    public static final Product RECORD = recordProduct();

    /** Where temperature and salinity came from. */
    public enum Origin {
        CTD_INTERPOLATED,
        CTD_NEAREST,
        FALLBACK_CONSTANTS,
        FALLBACK_OWN_THERMISTOR
    }

    /**
     * The water at one sample.
     *
     * @param depth in m; NaN unless there are CTD records on both sides
     * @param flag suspect if there should have been a CTD record and there was none
     */
    public record Water(Seawater seawater, double depth, Origin origin, byte flag) {}

    private final WaterSettings settings;
    private final ToDoubleFunction<Sample> ownThermistor;
    private final BiConsumer<Sample, Water> next;
    private final PartnerJoin join;

    public WaterJoin(
            WaterSettings settings,
            State state,
            ToDoubleFunction<Sample> ownThermistor,
            BiConsumer<Sample, Water> next) {
        this.settings = settings;
        this.ownThermistor = ownThermistor;
        this.next = next;
        join = new PartnerJoin(settings.maxGap(), settings.maxWait(), state, this::send);
    }

    public void add(Sample sample) {
        if (settings.ctd().isPresent()) {
            join.add(sample);
        } else {
            next.accept(sample, fallback(sample, Qartod.PASS));
        }
    }

    /** What a CTD shares: a sample of {@link #RECORD}. */
    public static Sample record(long time, Seawater water, double depth) {
        return new Sample(time, new double[][] {{water.celsius()}, {water.salinity()}, {depth}}, new byte[0][]);
    }

    /** Takes a sample of {@link #RECORD}. */
    public void hear(Sample record) {
        join.hear(record.time(), record.values()[0][0], record.values()[1][0], record.values()[2][0]);
    }

    /** Whether no sample waits. */
    public boolean isEmpty() {
        return join.isEmpty();
    }

    public void advance(long time) {
        join.advance(time);
    }

    public void flush() {
        join.flush();
    }

    private static Product recordProduct() {
        ProductBuilder product = new ProductBuilder();
        List.of(Quantity.TEMPERATURE, Quantity.SALINITY, Quantity.DEPTH).forEach(product::measurement);
        return product.build(Level.L2);
    }

    private void send(Sample sample, PartnerJoin.Match match, double[] ctd) {
        Water water = switch (match) {
            case INTERPOLATED -> new Water(new Seawater(ctd[0], ctd[1]), ctd[2], Origin.CTD_INTERPOLATED, Qartod.PASS);
            case NEAREST -> new Water(new Seawater(ctd[0], ctd[1]), Double.NaN, Origin.CTD_NEAREST, Qartod.PASS);
            case NONE -> fallback(sample, Qartod.SUSPECT);
        };
        next.accept(sample, water);
    }

    private Water fallback(Sample sample, byte flag) {
        OptionalDouble constant = settings.temperature();
        return new Water(
                new Seawater(constant.orElseGet(() -> ownThermistor.applyAsDouble(sample)), settings.salinity()),
                Double.NaN,
                constant.isPresent() ? Origin.FALLBACK_CONSTANTS : Origin.FALLBACK_OWN_THERMISTOR,
                flag);
    }
}
