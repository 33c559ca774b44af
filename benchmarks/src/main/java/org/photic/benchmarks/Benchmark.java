package org.photic.benchmarks;

/** One subject of measurement. It runs in a Java process of its own, so that no other shapes its compiled code. */
public interface Benchmark {
    void run(Bench bench) throws Exception;
}
