package org.photic.benchmarks;

import static java.util.Objects.requireNonNull;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.photic.instruments.acs.AcsArithmetic;
import org.photic.instruments.hydroscat.HydroScatPackets;

/** Runs the benchmarks that are named, or all of them. */
public final class Benchmarks {
    private static final Map<String, Supplier<Benchmark>> ALL = new LinkedHashMap<>();

    static {
        ALL.put("acs", AcsArithmetic::new);
        ALL.put("hydroscat", HydroScatPackets::new);
        ALL.put("radiometry", Radiometry::new);
        ALL.put("start-up", StartUp::new);
        ALL.put("million", MillionFrames::new);
        ALL.put("cast", RealCast::new);
        ALL.put("scaling", Scaling::new);
        ALL.put("streams", Streaming::new);
        ALL.put("sharing", Sharing::new);
        ALL.put("latency", Latency::new);
        ALL.put("thousand", Thousand::new);
    }

    private Benchmarks() {}

    public static void main(String[] names) throws Exception {
        if (!ALL.keySet().containsAll(List.of(names))) {
            System.err.println("Choose from " + String.join(", ", ALL.keySet()) + ".");
            System.exit(2);
        }
        if (names.length == 1) {
            try (Bench bench = new Bench()) {
                requireNonNull(ALL.get(names[0])).get().run(bench);
            }
            System.exit(0);
        }
        int status = 0;
        for (String name : names.length == 0 ? ALL.keySet() : List.of(names)) {
            status |= new ProcessBuilder(Bench.java(Benchmarks.class, name))
                    .inheritIO()
                    .start()
                    .waitFor();
        }
        System.exit(status);
    }
}
