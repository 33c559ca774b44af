package org.photic.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.photic.agent.FileSearch;
import org.photic.agent.Report;
import org.photic.optics.numerics.Medians;

/** What every benchmark needs: a scratch folder, a stopwatch, the command line, and a place for results. */
public final class Bench implements AutoCloseable {
    /** For an agent that has nothing to say of simulated files. */
    static final Report QUIET = new Report() {
        @Override
        public void warning(String text) {
            throw new IllegalStateException(text);
        }

        @Override
        public void error(String text) {
            throw new IllegalStateException(text);
        }
    };

    private final Path scratch = Files.createTempDirectory("photic-bench");

    /** Something to time. */
    public interface Work {
        void run() throws Exception;
    }

    Bench() throws IOException {}

    public static Path checkout() {
        return Path.of(System.getProperty("photic.checkout", "."))
                .toAbsolutePath()
                .normalize();
    }

    /** A file of the reference folder beside the checkout, if it is there. */
    public static Optional<Path> reference(String name) {
        return Optional.of(checkout().resolveSibling("shared").resolve(name)).filter(Files::exists);
    }

    /** The command that runs a class in a new Java process. */
    static List<String> java(Class<?> main, String... arguments) {
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Dphotic.checkout=" + checkout(),
                "-cp",
                System.getProperty("java.class.path"),
                main.getName()));
        command.addAll(List.of(arguments));
        return command;
    }

    /** A place in a folder that is removed when the benchmark ends. */
    public Path scratch(String name) {
        return scratch.resolve(name);
    }

    public static double seconds(Work work) throws Exception {
        long start = System.nanoTime();
        work.run();
        return (System.nanoTime() - start) / 1e9;
    }

    /** The median of several timings. */
    public static double medianSeconds(int runs, Work work) throws Exception {
        double[] seconds = new double[runs];
        for (int i = 0; i < runs; i++) {
            seconds[i] = seconds(work);
        }
        return Medians.of(seconds);
    }

    /** Runs {@code ./photic} as a user would, and gives what it printed. */
    public String photic(String javaOptions, Object... arguments) throws IOException {
        return output(launcher(javaOptions, arguments));
    }

    /** The median of five runs of {@code photic process} on one file. */
    double secondsToProcess(Path raw, Path calibration) throws Exception {
        return medianSeconds(5, () -> {
            delete(scratch("out"));
            photic("", "process", raw, "--cal", calibration, "--out", scratch("out"));
        });
    }

    static ProcessBuilder launcher(String javaOptions, Object... arguments) {
        List<String> command =
                new ArrayList<>(List.of(checkout().resolve("photic").toString()));
        Stream.of(arguments).map(Object::toString).forEach(command::add);
        ProcessBuilder process = new ProcessBuilder(command);
        process.environment().put("JAVA_OPTS", javaOptions);
        return process;
    }

    static double cpuSeconds(Process process) {
        return process.info().totalCpuDuration().orElseThrow().toMillis() / 1000.0;
    }

    static String output(ProcessBuilder builder) throws IOException {
        Process process = builder.redirectErrorStream(true).start();
        String output = new String(process.getInputStream().readAllBytes(), UTF_8);
        if (process.onExit().join().exitValue() != 0) {
            throw new IOException(builder.command() + " failed:\n" + output);
        }
        return output;
    }

    /** Prints a figure, which is a format and its values. */
    public void figure(String what, String format, Object... values) {
        System.out.printf(Locale.ROOT, "%-62s %s%n", what, String.format(Locale.ROOT, format, values));
    }

    /** Prints whether the figures above it meet a target. */
    public void target(String target, boolean met) {
        System.out.println("  target: " + target + (met ? " - met" : " - NOT MET"));
    }

    /** The size of the data in the folders, below one, whose names start so. Kafka's sparse indexes are left out. */
    static long bytesIn(Path folder, String prefix) {
        return FileSearch.within(folder).stream()
                .filter(file -> file.toFile().getParentFile().getName().startsWith(prefix)
                        && !file.toString().endsWith("index"))
                .mapToLong(file -> file.toFile().length())
                .sum();
    }

    public static void delete(Path folder) throws IOException {
        if (Files.exists(folder)) {
            try (Stream<Path> paths = Files.walk(folder)) {
                for (Path path : paths.sorted(Comparator.reverseOrder()).toList()) {
                    Files.delete(path);
                }
            }
        }
    }

    @Override
    public void close() throws IOException {
        delete(scratch);
    }
}
