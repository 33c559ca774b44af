package org.photic.benchmarks;

import java.time.Duration;
import java.util.Arrays;
import org.photic.optics.numerics.Medians;

/**
 * A thousand live ac-s for ten minutes, with all roles in one process and every setting at its default. The first period
 * holds the start, so the others are compared with the second.
 */
final class Thousand implements Benchmark {
    private static final int METERS = 1000;
    private static final int PERIODS = Integer.getInteger("photic.periods", 5);
    private static final Duration PERIOD = Duration.ofMinutes(2);

    @Override
    public void run(Bench bench) throws Exception {
        try (Wires wires = new Wires(METERS, false);
                LiveRun run = new LiveRun(bench, wires)) {
            double[] lag = new double[PERIODS];
            double[] heap = new double[PERIODS];
            for (int period = 0; period < PERIODS; period++) {
                double cpu = run.cpuSeconds();
                double[] delays = run.watch(PERIOD).l1();
                cpu = run.cpuSeconds() - cpu;
                lag[period] = Medians.of(delays);
                heap[period] = run.liveHeap();
                bench.figure(
                        METERS + " live ac-s, period " + (period + 1) + " of " + PERIODS,
                        "%,d frames/s; lag %,.0f ms, p99 %,.0f ms; heap %,.0f MB; %.2f cores",
                        delays.length / PERIOD.toSeconds(),
                        lag[period],
                        LiveRun.Delays.percentile(delays, 99),
                        heap[period],
                        cpu / PERIOD.toSeconds());
            }
            bench.figure("  age of the newest row in the archive", "%.0f s", run.archiveAge("p0"));
            int settled = Math.min(1, PERIODS - 1);
            double least = Arrays.stream(lag).min().orElseThrow();
            bench.target("lag ends within a second of its least", lag[PERIODS - 1] < least + 1000);
            bench.target("heap stays flat, within a tenth", heap[PERIODS - 1] < 1.1 * heap[settled]);
        }
    }
}
