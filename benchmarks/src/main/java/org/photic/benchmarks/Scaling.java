package org.photic.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.stream.IntStream;
import org.photic.instruments.acs.AcsFiles;
import org.photic.instruments.satlantic.simulation.SatlanticSimulator;
import org.photic.model.Attachment;

/** {@code photic process} with ten times as much of one thing. Start-up, timed on a few frames, is taken off. */
final class Scaling implements Benchmark {
    private static final int FRAMES = 80_000;
    private static final String SMALL_HEAP = "-Xmx512m";
    private static final double LIMIT = 1.3;

    @Override
    public void run(Bench bench) throws Exception {
        double startUp = seconds(bench, acs(bench, 1, 1, 300));
        double usual = (seconds(bench, acs(bench, 1, 10, FRAMES / 10)) - startUp) / FRAMES;
        bench.figure("process, ac-s, 10 files of 8,000 frames, 512 MB heap", "%.1f us a frame", 1e6 * usual);
        boolean met = compare(
                bench,
                "ten times the frames in each file",
                (seconds(bench, acs(bench, 1, 10, FRAMES)) - startUp) / (10 * FRAMES) / usual);
        met &= compare(
                bench,
                "ten times the files",
                (seconds(bench, acs(bench, 1, 100, FRAMES / 10)) - startUp) / (10 * FRAMES) / usual);
        met &= compare(
                bench,
                "ten times the platforms",
                (seconds(bench, acs(bench, 10, 10, FRAMES / 10)) - startUp) / (10 * FRAMES) / usual);

        double narrow = (seconds(bench, buoy(bench, 204)) - startUp) / 204;
        met &= compare(
                bench,
                "a radiometer with 2,048 wavelengths against 204",
                (seconds(bench, buoy(bench, 2048)) - startUp) / 2048 / narrow);
        bench.target("time per value within " + LIMIT + " times, in the same heap", met);
    }

    private static boolean compare(Bench bench, String what, double ratio) {
        bench.figure("  " + what, "%.2f times the time per value", ratio);
        return ratio <= LIMIT;
    }

    private static double seconds(Bench bench, Path input) throws Exception {
        Bench.delete(bench.scratch("out"));
        return Bench.seconds(() ->
                bench.photic(SMALL_HEAP, "process", input, "--levels", "L2,L3,L4", "--out", bench.scratch("out")));
    }

    /** Each platform has a file a day. */
    private static Path acs(Bench bench, int platforms, int files, int frames) throws IOException {
        Path folder = bench.scratch("acs");
        Bench.delete(folder);
        AcsFiles first = AcsFiles.write(folder, frames);
        for (int day = 1; day < files; day++) {
            String date = DateTimeFormatter.BASIC_ISO_DATE.format(
                    LocalDate.of(2025, 6, 1).plusDays(day));
            Files.createLink(folder.resolve(date + "_000000.optaa.log"), first.raw());
        }
        return SimulatedSite.deployment(
                folder.resolve("site.yaml"),
                "",
                IntStream.range(0, platforms)
                        .mapToObj(i -> SimulatedSite.platform("p" + i, "{files: ['*.log']}", first.device(), ""))
                        .toList());
    }

    private static Path buoy(Bench bench, int wavelengths) throws IOException {
        Path folder = Files.createDirectories(bench.scratch("buoy" + wavelengths));
        SatlanticSimulator buoy = new SatlanticSimulator(SatlanticSimulator.Platform.BUOY, wavelengths);
        for (Attachment file : buoy.calibrations()) {
            Files.write(folder.resolve(file.name()), file.bytes());
        }
        Files.write(
                folder.resolve("buoy.raw"),
                buoy.log(AcsFiles.START, Duration.ofHours(1).toMillis(), seconds -> 0));
        return folder;
    }
}
