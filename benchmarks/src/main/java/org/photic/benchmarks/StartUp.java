package org.photic.benchmarks;

import org.photic.instruments.acs.AcsFiles;

/** {@code photic process} on a small file, from the shell's prompt back to it. */
final class StartUp implements Benchmark {
    @Override
    public void run(Bench bench) throws Exception {
        AcsFiles files = AcsFiles.write(bench.scratch("acs"), 1000);
        double seconds = bench.secondsToProcess(files.raw(), files.device());
        bench.figure("process, 1,000 ac-s frames to L1-L4 files", "%.2f s", seconds);
        bench.target("under 2 s", seconds < 2);
    }
}
