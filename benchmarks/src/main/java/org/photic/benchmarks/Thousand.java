package org.photic.benchmarks;

import java.time.Duration;
import java.util.Arrays;
import org.photic.optics.numerics.Medians;

/**
 * A thousand live ac-s for ten minutes, all roles in one process. A median needs all of its bin's frames, so the heap
 * grows until the first bins close; they are a minute long here, to show what it does after that.
 */
final class Thousand implements Benchmark {
    private static final int METERS = 1000;
    private static final int PERIODS = Integer.getInteger("photic.periods", 5);
    private static final Duration PERIOD = Duration.ofMinutes(2);

    @Override
    public void run(Bench bench) throws Exception {
        try (Wires wires = new Wires(METERS, false);
                LiveRun run = new LiveRun(bench, wires, "{time_interval: 60}", "-Xmx8g")) {
            double[] lag = new double[PERIODS];
            double[] heap = new double[PERIODS];
            for (int period = 0; period < PERIODS; period++) {
                double cpu = run.cpuSeconds();
                // By the clock, so that each look at the heap finds the bins equally full.
                long millis = PERIOD.toMillis() - (period == 0 ? 0 : System.currentTimeMillis() % 60_000);
                millis += period == 0 ? 60_000 - System.currentTimeMillis() % 60_000 : 0;
                double[] delays = run.watch(Duration.ofMillis(millis)).l1();
                cpu = run.cpuSeconds() - cpu;
                lag[period] = Medians.of(delays);
                heap[period] = run.liveHeap();
                bench.figure(
                        METERS + " live ac-s, period " + (period + 1) + " of " + PERIODS,
                        "%,.0f frames/s; median lag %,.0f ms; heap %,.0f MB; %.2f cores",
                        delays.length * 1000.0 / millis,
                        lag[period],
                        heap[period],
                        cpu * 1000 / millis);
            }
            int settled = Math.min(1, PERIODS - 1);
            double least = Arrays.stream(lag).min().orElseThrow();
            bench.target("lag ends within a second of its least", lag[PERIODS - 1] < least + 1000);
            bench.target("heap stays flat, within a tenth", heap[PERIODS - 1] < 1.1 * heap[settled]);
        }
    }
}
