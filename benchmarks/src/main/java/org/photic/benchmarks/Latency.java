package org.photic.benchmarks;

import java.time.Duration;
import org.photic.optics.numerics.Medians;

/** As many live ac-s with CTDs as OOI has, from the last byte on a link to a consumer. */
final class Latency implements Benchmark {
    private static final int METERS = 35;

    @Override
    public void run(Bench bench) throws Exception {
        try (Wires wires = new Wires(METERS, true);
                LiveRun run = new LiveRun(bench, wires)) {
            run.watch(Duration.ofSeconds(25));
            LiveRun.Delays delays = run.watch(Duration.ofSeconds(45));
            double p99 = LiveRun.Delays.percentile(delays.l1(), 99);
            bench.figure(
                    METERS + " live ac-s with CTDs, link to L1",
                    "median %.0f ms, p99 %.0f ms, of %,d frames",
                    Medians.of(delays.l1()),
                    p99,
                    delays.l1().length);
            bench.figure(
                    "  link to L2, which waits for the CTD and for QC",
                    "median %.0f ms, p99 %.0f ms",
                    Medians.of(delays.l2()),
                    LiveRun.Delays.percentile(delays.l2(), 99));
            bench.target("p99 to L1 under 500 ms", p99 < 500);
        }
    }
}
