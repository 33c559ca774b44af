package org.photic.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.photic.instruments.acs.AcsFiles;
import org.photic.optics.iop.WaterCoefficients;

/** The baseline for the ac-s: a vectorised numpy script that does the arithmetic and writes nothing. */
public record NumpyBaseline(double framesPerSecond, double sumOfAbsorption) {
    private static final Pattern RESULT = Pattern.compile("frames/s (\\d+).*sum_a (\\S+)");

    /** The best of some runs in every Python that has numpy. Empty, and said so, if there is no script or no such Python. */
    public static Optional<NumpyBaseline> measure(Bench bench, AcsFiles files, int runs) throws IOException {
        Optional<Path> script = Bench.reference("bench/acs_numpy.py");
        List<NumpyBaseline> results = new ArrayList<>();
        for (String python : script.isPresent() ? List.of("python3", "/usr/bin/python3") : List.<String>of()) {
            for (int run = 0; run < runs; run++) {
                run(python, script.orElseThrow(), files, table(bench)).ifPresent(results::add);
            }
        }
        Optional<NumpyBaseline> best = results.stream().max(Comparator.comparingDouble(NumpyBaseline::framesPerSecond));
        best.ifPresentOrElse(
                baseline ->
                        bench.figure("numpy baseline, arithmetic only", "%,.0f frames/s", baseline.framesPerSecond()),
                () -> bench.figure("numpy baseline", "not run: it needs acs_numpy.py, and numpy"));
        return best;
    }

    private static Optional<NumpyBaseline> run(String python, Path script, AcsFiles files, Path table) {
        ProcessBuilder process = new ProcessBuilder(
                python,
                "-B",
                script.toString(),
                files.raw().toString(),
                files.device().toString(),
                table.toString());
        // Some machines set these to work round old versions of OpenBLAS, and they slow a current one.
        process.environment().keySet().removeAll(List.of("OPENBLAS_CORETYPE", "OPENBLAS_L2_SIZE"));
        try {
            return RESULT.matcher(Bench.output(process))
                    .results()
                    .findFirst()
                    .map(found ->
                            new NumpyBaseline(Double.parseDouble(found.group(1)), Double.parseDouble(found.group(2))));
        } catch (IOException noNumpy) {
            return Optional.empty();
        }
    }

    private static Path table(Bench bench) throws IOException {
        WaterCoefficients table = WaterCoefficients.sullivan2006();
        return Files.write(
                bench.scratch("ts.txt"),
                IntStream.range(0, table.wavelengths().length)
                        .mapToObj(i -> table.wavelengths()[i] + " " + table.perDegree()[i] + " "
                                + table.perSalinityOfC()[i] + " " + table.perSalinityOfA()[i])
                        .toList());
    }
}
