package org.photic.benchmarks;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;
import org.photic.instruments.acs.AcsFiles;

/** {@code photic process} on a million ac-s frames in a small heap, start-up included. */
final class MillionFrames implements Benchmark {
    @Override
    public void run(Bench bench) throws Exception {
        AcsFiles files = AcsFiles.write(bench.scratch("acs"), 1_000_000);
        Optional<NumpyBaseline> baseline = NumpyBaseline.measure(bench, files, 2);
        double[] seconds = new double[4];
        for (int run = 0; run < seconds.length; run++) {
            Path out = bench.scratch("out" + run);
            seconds[run] = Bench.seconds(() -> bench.photic(
                    "-Xmx512m", "process", files.raw(), "--cal", files.device(), "--levels", "L2,L3", "--out", out));
        }
        // The best run, as of the baseline.
        double best = Arrays.stream(seconds).min().orElseThrow();
        double rate = files.frames() / best;
        long bytes = Bench.bytesIn(bench.scratch("out0"), "");
        bench.figure(
                "process, 1,000,000 ac-s frames to L2 and L3, 512 MB heap",
                "%,.0f frames/s; %.1f s for %.1f GB",
                rate,
                best,
                bytes / 1e9);
        baseline.ifPresent(numpy -> {
            bench.figure("  against numpy", "%.2f times", rate / numpy.framesPerSecond());
            bench.target("half the baseline", rate >= numpy.framesPerSecond() / 2);
        });
    }
}
