package org.photic.benchmarks;

import java.nio.file.Path;
import java.util.Optional;

/** {@code photic process} on a real HyperPro cast, from the raw file to all levels, start-up included. */
final class RealCast implements Benchmark {
    private static final String WHAT = "process, a real HyperPro cast to L1-L4 files";

    @Override
    public void run(Bench bench) throws Exception {
        Optional<Path> cast = Bench.reference("data/satlantic/hyperpro");
        if (cast.isEmpty()) {
            bench.figure(WHAT, "not run: it needs the reference data");
            return;
        }
        double seconds = bench.secondsToProcess(
                cast.get().resolve("001AB.raw"), cast.get().resolve("cal"));
        bench.figure(WHAT, "%.2f s", seconds);
        bench.target("under 3 s", seconds < 3);
    }
}
