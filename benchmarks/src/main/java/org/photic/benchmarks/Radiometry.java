package org.photic.benchmarks;

import static java.util.Objects.requireNonNull;

import java.io.ByteArrayInputStream;
import java.lang.management.ManagementFactory;
import java.time.Instant;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import org.photic.instruments.family.Chain;
import org.photic.instruments.family.Configuration;
import org.photic.instruments.family.Framer;
import org.photic.instruments.family.Instrument;
import org.photic.instruments.family.Output;
import org.photic.instruments.family.Pieces;
import org.photic.instruments.family.Source;
import org.photic.instruments.satlantic.SatlanticFamily;
import org.photic.instruments.satlantic.calibration.Calibrated;
import org.photic.instruments.satlantic.context.Device;
import org.photic.instruments.satlantic.context.Library;
import org.photic.instruments.satlantic.frame.Frame;
import org.photic.instruments.satlantic.frame.FrameScanner;
import org.photic.instruments.satlantic.simulation.SatlanticSimulator;
import org.photic.instruments.satlantic.simulation.SatlanticSimulator.Platform;
import org.photic.instruments.satlantic.table.Provenance;
import org.photic.instruments.settings.Settings;
import org.photic.instruments.simulation.Sea;
import org.photic.instruments.simulation.Simulator;
import org.photic.instruments.state.State;
import org.photic.model.Product;
import org.photic.model.RawBody;
import org.photic.model.Sample;

/** Satlantic bytes to calibrated spectra on one thread, and the whole chain over an hour and over ten days. */
final class Radiometry implements Benchmark {
    private static final long START = Instant.parse("2025-06-01T00:00:00Z").toEpochMilli();
    private static final long HOUR = 3_600_000;
    private static final int TEN_DAYS = 240;
    private static final int PASSES = 100;

    @Override
    public void run(Bench bench) throws Exception {
        calibrate(bench);
        runOn(bench);
    }

    private static void calibrate(Bench bench) throws Exception {
        SatlanticSimulator sas = new SatlanticSimulator(Platform.SAS, 255);
        byte[] log = sas.log(START, HOUR / 6, seconds -> 0);
        Library library = new Library(files(sas), Settings.none(), 1000);
        Map<String, Calibrated> byTag = new HashMap<>();
        Provenance none = new Provenance(Map.of(), List.of());
        for (Device device : library.context(0).devices()) {
            byTag.put(device.file().tag(), new Calibrated(device, false, false, false, none));
            device.darkFile()
                    .ifPresent(dark -> byTag.put(dark.tag(), new Calibrated(device, true, false, false, none)));
        }
        DoubleSummaryStatistics seen = new DoubleSummaryStatistics();
        FrameScanner.Finds calibrate = (long offset, byte[] logged, Frame frame, OptionalLong time) ->
                seen.accept(requireNonNull(byTag.get(frame.file().tag()))
                        .of(time.orElseThrow(), frame, Double.NaN)
                        .values()[0][100]);
        Bench.Work passes = () -> {
            for (int i = 0; i < PASSES; i++) {
                new FrameScanner(library.decoder(), calibrate).read(new ByteArrayInputStream(log));
            }
        };
        passes.run();
        double rate = seen.getCount() / Bench.medianSeconds(5, passes);
        bench.figure("Satlantic bytes to calibrated 255-channel spectra, one core", "%,.0f frames/s", rate);
        bench.target("200,000 frames/s", rate >= 200_000);
    }

    private static void runOn(Bench bench) throws Exception {
        SatlanticSimulator buoy = new SatlanticSimulator(Platform.BUOY);
        Instrument instrument =
                new SatlanticFamily().configure(new Configuration(Settings.none(), files(buoy), 45, -124));
        List<RawBody.Frame> hour = new ArrayList<>();
        Framer framer = instrument.framer(new Source("20250601_000000.raw", new byte[0], START), new Pieces() {
            @Override
            public void add(RawBody.Piece piece) {
                hour.add((RawBody.Frame) piece);
            }

            @Override
            public void warn(String text) {
                throw new IllegalStateException(text);
            }
        });
        for (long ms = 0; ms < HOUR; ms += 2000) {
            byte[] sent = buoy.frame(new Simulator.Moment(START + ms, ms, 0, Sea.at(START, 0), 0, ms));
            framer.feed(sent, 0, sent.length);
        }
        framer.finish();

        Mooring warmUp = new Mooring(instrument, hour);
        warmUp.run(24);
        Mooring mooring = new Mooring(instrument, hour);
        double first = Bench.seconds(() -> mooring.run(1)) / hour.size();
        double heapAtFirst = heapInUse();
        double rest = Bench.seconds(() -> mooring.run(TEN_DAYS - 1)) / hour.size() / (TEN_DAYS - 1);
        double heapAtLast = heapInUse();
        bench.figure(
                "A buoy's frames to all levels: the first hour",
                "%.1f us a frame; %.1f MB of heap",
                1e6 * first,
                heapAtFirst);
        bench.figure(
                "  the rest of ten days",
                "%.1f us a frame; %.1f MB of heap; %,d rows",
                1e6 * rest,
                heapAtLast,
                mooring.rows);
        bench.target(
                "time and memory within 1.5 times the first hour's",
                rest <= 1.5 * first && heapAtLast <= 1.5 * heapAtFirst);
    }

    private static List<Configuration.CalibrationFile> files(Simulator simulator) {
        return simulator.calibrations().stream()
                .map(file -> new Configuration.CalibrationFile(file, null))
                .toList();
    }

    private static double heapInUse() {
        ManagementFactory.getMemoryMXBean().gc();
        return ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed() / 1e6;
    }

    /** A chain that is sent the same hour of frames again and again, ever later. */
    private static final class Mooring implements Output {
        private final Chain chain;
        private final List<RawBody.Frame> hour;
        private long hours;
        private long rows;

        Mooring(Instrument instrument, List<RawBody.Frame> hour) {
            this.hour = hour;
            chain = instrument.chain(State.inMemory(), this);
        }

        void run(int moreHours) {
            for (long end = hours + moreHours; hours < end; hours++) {
                for (RawBody.Frame frame : hour) {
                    chain.accept(new RawBody.Frame(
                            frame.time() + hours * HOUR,
                            frame.source(),
                            frame.offset(),
                            frame.format(),
                            frame.bytes()));
                }
            }
        }

        @Override
        public void emit(Product product, Sample sample) {
            rows++;
        }

        @Override
        public void end(Product product) {}

        @Override
        public void share(Product product, Sample sample) {}

        @Override
        public void warn(long time, String text) {}
    }
}
