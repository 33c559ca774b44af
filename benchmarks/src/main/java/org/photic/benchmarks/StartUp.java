package org.photic.benchmarks;

import java.nio.file.Path;
import org.photic.instruments.acs.AcsFiles;

/** {@code photic process} on a small file, from the shell's prompt back to it. */
final class StartUp implements Benchmark {
    @Override
    public void run(Bench bench) throws Exception {
        AcsFiles files = AcsFiles.write(bench.scratch("acs"), 1000);
        Path out = bench.scratch("out");
        double seconds = Bench.medianSeconds(5, () -> {
            Bench.delete(out);
            bench.photic("", "process", files.raw(), "--cal", files.device(), "--out", out);
        });
        bench.figure("process, 1,000 ac-s frames to L1-L4 files", "%.2f s", seconds);
        bench.target("under 2 s", seconds < 2);
    }
}
