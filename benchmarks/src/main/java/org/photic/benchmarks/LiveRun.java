package org.photic.benchmarks;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.LongStream;
import org.photic.agent.FileSearch;
import org.photic.app.embedded.EmbeddedCluster;
import org.photic.instruments.acs.AcsFiles;
import org.photic.model.Level;
import org.photic.schemas.Cluster;
import org.photic.schemas.SampleRecord;
import org.photic.schemas.Topic;
import org.photic.schemas.TopicReader;
import org.photic.sinks.ProductFile;

/** {@code photic run} on simulated links, watched by a read_committed consumer of L1 and L2. */
final class LiveRun implements AutoCloseable {
    private final Wires wires;
    private final Path out;
    private final Process process;
    private final Cluster cluster;
    private final Map<Level, TopicReader> readers = new EnumMap<>(Level.class);

    /** The delays of the frames that were read during some time, in ms from their last byte on the link. */
    record Delays(double[] l1, double[] l2) {
        static double percentile(double[] millis, double percent) {
            return millis.length == 0
                    ? Double.NaN
                    : Arrays.stream(millis).sorted().toArray()[(int) ((millis.length - 1) * percent / 100)];
        }
    }

    /** L2 is watched only where the ac-s have CTDs to wait for. */
    LiveRun(Bench bench, Wires wires) throws Exception {
        this.wires = wires;
        out = bench.scratch("out");
        Path device = AcsFiles.write(bench.scratch("acs"), 1).device();
        Path file =
                SimulatedSite.deployment(bench.scratch("live.yaml"), "console: {port: 0}\n", wires.platforms(device));
        Path data = bench.scratch("kafka");
        process = Bench.launcher("", "run", file, "--data", data, "--out", out)
                .redirectErrorStream(true)
                .redirectOutput(bench.scratch("run.log").toFile())
                .start();
        while (!Files.readString(bench.scratch("run.log")).contains("Using Kafka")) {
            if (process.waitFor(200, TimeUnit.MILLISECONDS)) {
                throw new IOException("photic run ended:\n" + Files.readString(bench.scratch("run.log")));
            }
        }
        cluster = EmbeddedCluster.runningIn(data).orElseThrow();
        (wires.hasCtds() ? List.of(Level.L1, Level.L2) : List.of(Level.L1))
                .forEach(level -> readers.put(level, new TopicReader(cluster, Topic.of(level))));
    }

    Delays watch(Duration time) {
        long end = System.nanoTime() + time.toNanos();
        CompletableFuture<double[]> l2 =
                CompletableFuture.supplyAsync(() -> delays(Level.L2, end), task -> new Thread(task).start());
        return new Delays(delays(Level.L1, end), l2.join());
    }

    private double[] delays(Level level, long end) {
        DoubleStream.Builder delays = DoubleStream.builder();
        while (readers.containsKey(level) && System.nanoTime() < end) {
            requireNonNull(readers.get(level)).poll(Duration.ofMillis(50), record -> {
                SampleRecord sample = cluster.wire().samples(level).decode(record.value());
                double[] elapsed = sample.values().get("elapsed_time");
                if (elapsed != null) {
                    delays.add(wires.millisSince(
                            sample.platform(), (long) elapsed[0], level == Level.L2 || !wires.hasCtds()));
                }
            });
        }
        return delays.build().filter(Double::isFinite).toArray();
    }

    /** How old, in s, the newest L2 row of a platform's files is. */
    double archiveAge(String platform) {
        long newest = 0;
        for (Path path : FileSearch.within(out.resolve(platform))) {
            if (path.toString().matches(".*_L2_.*\\.nc")) {
                try (ProductFile file = ProductFile.open(path)) {
                    newest = Math.max(newest, LongStream.of(file.times()).max().orElseThrow());
                }
            }
        }
        return (System.currentTimeMillis() - newest) / 1000.0;
    }

    double cpuSeconds() {
        return Bench.cpuSeconds(process);
    }

    /** What survives a full collection, in MB. It stops the process for a moment. */
    double liveHeap() throws IOException {
        String jcmd = Path.of(System.getProperty("java.home"), "bin", "jcmd").toString();
        String histogram = Bench.output(new ProcessBuilder(jcmd, Long.toString(process.pid()), "GC.class_histogram"));
        return Pattern.compile("Total\\s+\\d+\\s+(\\d+)")
                        .matcher(histogram)
                        .results()
                        .mapToLong(total -> Long.parseLong(total.group(1)))
                        .sum()
                / 1e6;
    }

    @Override
    public void close() {
        readers.values().forEach(TopicReader::close);
        process.destroyForcibly().onExit().join();
    }
}
