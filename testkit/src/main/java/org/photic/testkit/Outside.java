package org.photic.testkit;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.junit.jupiter.api.Assumptions;

/** Things that tests need from outside the checkout. Where one is absent a test is skipped, or fails if CI=true. */
public final class Outside {
    private static final long PATIENCE_SECONDS = 300;

    private Outside() {}

    public static Path checkout() {
        return Path.of(System.getProperty("photic.checkout", ".."))
                .toAbsolutePath()
                .normalize();
    }

    /** A real instrument file or another program's result, from {@code shared/data} beside the checkout. */
    public static Path data(String name) {
        Path file = checkout().resolveSibling("shared").resolve("data").resolve(name);
        require(Files.exists(file), "the reference file " + file);
        return file;
    }

    public static byte[] bytes(String name) {
        try {
            return Files.readAllBytes(data(name));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Where on the PATH a program is. */
    public static Path program(String name) {
        Optional<Path> found = Stream.of(
                        System.getenv().getOrDefault("PATH", "").split(File.pathSeparator))
                .map(folder -> Path.of(folder, name))
                .filter(Files::isExecutable)
                .findFirst();
        require(found.isPresent(), "the program " + name);
        return found.orElseThrow();
    }

    /** Something in the checkout that a package manager has put there. */
    public static Path installed(String name) {
        Path path = checkout().resolve(name);
        require(Files.exists(path), path + ", which .ci/run installs");
        return path;
    }

    /** Runs a program from the PATH and gives what it printed. */
    public static String run(String... command) {
        Result result = attempt(List.of(command));
        require(result.started(), "the program " + command[0]);
        return result.successfulOutput();
    }

    /** Runs a script in a Python that has xarray, netCDF4, h5py and scipy, and gives what it printed. */
    public static String python(String script, String... arguments) {
        require(Python.WITH_XARRAY.isPresent(), "Python with xarray, netCDF4, h5py and scipy");
        List<String> command = new ArrayList<>(List.of(Python.WITH_XARRAY.orElseThrow(), "-W", "ignore", "-c", script));
        command.addAll(List.of(arguments));
        return attempt(command).successfulOutput();
    }

    private static void require(boolean present, String what) {
        if (!present && "true".equals(System.getenv("CI"))) {
            throw new AssertionError("CI needs " + what);
        }
        Assumptions.assumeTrue(present, "Needs " + what);
    }

    private static Result attempt(List<String> command) {
        Process process;
        try {
            process = new ProcessBuilder(command).redirectErrorStream(true).start();
        } catch (IOException e) {
            return new Result(false, -1, e.toString());
        }
        CompletableFuture.delayedExecutor(PATIENCE_SECONDS, TimeUnit.SECONDS).execute(process::destroyForcibly);
        try (InputStream output = process.getInputStream()) {
            String text = new String(output.readAllBytes(), UTF_8);
            return new Result(true, process.onExit().join().exitValue(), text);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private record Result(boolean started, int status, String output) {
        String successfulOutput() {
            if (status != 0) {
                throw new AssertionError("Exit status " + status + ":\n" + output);
            }
            return output;
        }
    }

    private static final class Python {
        static final Optional<String> WITH_XARRAY = Stream.of("/usr/bin/python3", "python3")
                .filter(python -> attempt(List.of(python, "-c", "import xarray, netCDF4, h5py, scipy"))
                                .status()
                        == 0)
                .findFirst();
    }
}
