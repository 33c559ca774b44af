package org.photic.instruments.hydroscat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.jspecify.annotations.Nullable;
import org.photic.benchmarks.Bench;
import org.photic.benchmarks.Benchmark;
import org.photic.instruments.backscatter.Meter;
import org.photic.instruments.backscatter.Signal;
import org.photic.instruments.backscatter.Surroundings;
import org.photic.instruments.family.Chain;
import org.photic.instruments.family.Configuration;
import org.photic.instruments.family.Family;
import org.photic.instruments.family.Instrument;
import org.photic.instruments.family.Output;
import org.photic.instruments.family.Pieces;
import org.photic.instruments.family.Source;
import org.photic.instruments.settings.Settings;
import org.photic.instruments.simulation.Sea;
import org.photic.instruments.simulation.Simulator;
import org.photic.instruments.stage.QcPlan;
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
import org.photic.optics.water.Seawater;

/** A simulated HydroScat-6's bytes on one thread: to bb by the parts that the chain uses, and through the whole chain. */
public final class HydroScatPackets implements Benchmark {
    private static final int PACKETS = 500_000;
    private static final int TARGET = 500_000;

    @Override
    public void run(Bench bench) throws Exception {
        Family family = new HydroScatFamily();
        Simulator simulator = family.simulator(Simulator.Mount.MOORING);
        ByteArrayOutputStream raw = new ByteArrayOutputStream();
        Random seeds = new Random(1);
        for (int i = 0; i < PACKETS; i++) {
            long time = 1_700_000_000_000L + i * simulator.interval();
            raw.writeBytes(simulator.frame(new Simulator.Moment(time, 0, 10, Sea.at(time, 10), 0, seeds.nextLong())));
        }
        byte[] bytes = raw.toByteArray();
        List<Configuration.CalibrationFile> calibrations = simulator.calibrations().stream()
                .map(file -> new Configuration.CalibrationFile(file, null))
                .toList();
        Instrument instrument =
                family.configure(new Configuration(Settings.none(), calibrations, Double.NaN, Double.NaN));

        Calibration calibration = Calibration.read(simulator.calibrations().get(0));

        double toBb = rate(() -> read(instrument, bytes, new ToBackscattering(calibration)));
        bench.figure("HydroScat-6 bytes to bb, one core", "%,.0f packets/s", toBb);
        bench.target("500,000 packets/s", toBb >= TARGET);
        bench.figure(
                "  with every quality test, bins and slopes",
                "%,.0f packets/s",
                rate(() -> read(instrument, bytes, new WholeChain(instrument))));
    }

    private static double rate(Bench.Work work) throws Exception {
        work.run();
        return PACKETS / Bench.medianSeconds(5, work);
    }

    private static void read(Instrument instrument, byte[] bytes, Pass pass) throws IOException {
        instrument
                .framer(new Source("simulated", Arrays.copyOf(bytes, Source.HEAD_BYTES), 0), pass)
                .read(new ByteArrayInputStream(bytes));
        if (pass.finish() != PACKETS) {
            throw new IllegalStateException("Not every packet gave bb");
        }
    }

    private interface Pass extends Pieces {
        /** Returns how many packets gave bb. */
        int finish();

        @Override
        default void warn(String text) {}
    }

    /** Checksum, β with the flags of L1, σ by the maker's model, and bb. */
    private static final class ToBackscattering implements Pass {
        private final Calibrated l1;
        private final Meter.Backscattering variables;
        private final Meter.Conversion sigma;
        private final Product product;
        private final Surroundings alone;
        private int count;

        ToBackscattering(Calibration calibration) {
            l1 = new Calibrated(calibration, HydroScatSettings.read(Settings.none()));
            ProductBuilder builder = new ProductBuilder();
            Signal beta = l1.signals().get(0).signal();
            variables = new Meter.Backscattering(
                    beta.declare(builder, new QcPlan(builder, null)),
                    builder.measurement(new Quantity("bbp", "bbp", "m-1"), beta.axis()),
                    builder.measurement(new Quantity("bb", "bb", "m-1"), beta.axis()));
            sigma = l1.conversion(builder, variables);
            product = builder.build(Level.L2);
            double[] unknown =
                    Arrays.stream(l1.wavelengths()).map(nm -> Double.NaN).toArray();
            alone = new Surroundings(
                    new WaterJoin.Water(
                            new Seawater(20, 34), Double.NaN, WaterJoin.Origin.FALLBACK_CONSTANTS, Qartod.PASS),
                    unknown,
                    unknown);
        }

        @Override
        public void add(RawBody.Piece piece) {
            long time = ((RawBody.Frame) piece).time();
            Sample calibrated = l1.of(time, Packet.checked(piece.bytes()), Double.NaN);
            Sample sample = product.newSample(time);
            sample.setValues(
                    variables.beta().values(),
                    calibrated.values(l1.signals().get(0).values()));
            sigma.apply(sample, alone);
            count += sample.value(variables.bb()) > 0 ? 1 : 0;
        }

        @Override
        public int finish() {
            return count;
        }
    }

    private static final class WholeChain implements Pass {
        private final Tally tally = new Tally();
        private final Chain chain;

        WholeChain(Instrument instrument) {
            chain = instrument.chain(State.inMemory(), tally);
        }

        @Override
        public void add(RawBody.Piece piece) {
            chain.accept((RawBody.Frame) piece);
        }

        @Override
        public int finish() {
            chain.finish();
            return tally.withBackscattering;
        }
    }

    private static final class Tally implements Output {
        private @Nullable Variable bb;
        private int withBackscattering;

        @Override
        public void emit(Product product, Sample sample) {
            if (product.level() == Level.L2) {
                bb = bb == null ? product.variable("bb").orElseThrow() : bb;
                withBackscattering += sample.value(bb) > 0 ? 1 : 0;
            }
        }

        @Override
        public void end(Product product) {}

        @Override
        public void share(Product product, Sample sample) {}

        @Override
        public void warn(long time, String text) {}
    }
}
