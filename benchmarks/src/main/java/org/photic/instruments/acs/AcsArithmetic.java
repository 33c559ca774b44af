package org.photic.instruments.acs;

import com.sun.management.ThreadMXBean;
import java.io.IOException;
import java.io.InputStream;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.Optional;
import org.photic.benchmarks.Bench;
import org.photic.benchmarks.Benchmark;
import org.photic.benchmarks.NumpyBaseline;
import org.photic.instruments.family.Pieces;
import org.photic.instruments.family.Source;
import org.photic.instruments.settings.Compat;
import org.photic.instruments.settings.Settings;
import org.photic.model.Attachment;
import org.photic.model.RawBody;
import org.photic.optics.water.Seawater;

/** A file's bytes to OPTATTN and OPTABSN on one thread, by the framer, calibrator and corrector that the chain uses. */
public final class AcsArithmetic implements Benchmark {
    private static final int FRAMES = 1_000_000;
    private static final int RUNS = 4;
    private static final Seawater WATER = new Seawater(12, 33);

    @Override
    public void run(Bench bench) throws Exception {
        AcsFiles files = AcsFiles.write(bench.scratch("acs"), FRAMES);
        Calibration calibration = DeviceFile.read(Attachment.of("acs999.dev", Files.readAllBytes(files.device())));
        Optional<NumpyBaseline> baseline = NumpyBaseline.measure(bench, files, 2);

        ThreadMXBean thread = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        long allocated = thread.getCurrentThreadAllocatedBytes();
        // The best run, as of the baseline.
        double rate = 0;
        for (int run = 0; run < RUNS; run++) {
            rate = Math.max(rate, FRAMES / Bench.seconds(() -> new Pass(calibration, false).over(files)));
        }
        allocated = thread.getCurrentThreadAllocatedBytes() - allocated;

        double sum = new Pass(calibration, true).over(files).sum;
        double best = rate;
        bench.figure("ac-s bytes to OPTATTN and OPTABSN, one core", "%,.0f frames/s", rate);
        bench.figure(
                "  allocated for a frame of " + 2 * calibration.wavelengths() + " values",
                "%d bytes",
                allocated / RUNS / FRAMES);
        baseline.ifPresent(numpy -> {
            bench.figure(
                    "  against numpy",
                    "%.1f times; the sums of absorption differ by %.0e",
                    best / numpy.framesPerSecond(),
                    Math.abs(sum / numpy.sumOfAbsorption() - 1));
            bench.target("8 times the baseline", best >= 8 * numpy.framesPerSecond());
        });
    }

    private static final class Pass implements Pieces {
        private final Calibrator calibrator;
        private final Corrector corrector;
        private final double[] c;
        private final double[] a;
        private final double[] cOnA;
        private final boolean summing;
        private double sum;

        /** Like the baseline, the timed passes leave the sum that checks them out. */
        Pass(Calibration calibration, boolean summing) {
            this.summing = summing;
            calibrator = new Calibrator(calibration, Compat.NONE);
            corrector = new Corrector(calibration, Corrections.read(Settings.none(), Compat.NONE), Compat.NONE);
            c = new double[calibration.wavelengths()];
            a = new double[c.length];
            cOnA = new double[c.length];
        }

        Pass over(AcsFiles files) throws IOException {
            try (InputStream bytes = Files.newInputStream(files.raw())) {
                AcsFramer.open(Source.of(files.raw()), AcsFramer.Timing.USUAL, packet -> Optional.empty(), this)
                        .read(bytes);
            }
            return this;
        }

        @Override
        public void add(RawBody.Piece piece) {
            Packet packet = new Packet(piece.bytes());
            calibrator.calibrate(
                    packet, Thermistors.internal(packet.housekeeping().internal()), c, a);
            corrector.correct(c, a, WATER, cOnA);
            sum += summing ? Arrays.stream(a).sum() : a[0];
        }

        @Override
        public void warn(String text) {
            throw new IllegalStateException(text);
        }
    }
}
