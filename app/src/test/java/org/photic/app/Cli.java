package org.photic.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** The result of running the command line in this process. */
public record Cli(int status, String out, String err) {

    public static Cli run(Object... arguments) {
        return runIn(Map.of(), false, arguments);
    }

    public static Cli runIn(Map<String, String> environment, boolean onATerminal, Object... arguments) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        int status = Photic.run(
                new Terminal(new PrintWriter(out), new PrintWriter(err), environment, onATerminal), texts(arguments));
        return new Cli(status, out.toString(), err.toString());
    }

    /** Starts the command line as a process of its own, with both of its outputs in a file. */
    public static Process start(Path log, Object... arguments) throws IOException {
        return new ProcessBuilder(javaCommand(List.of(), Photic.class.getName(), arguments))
                .redirectErrorStream(true)
                .redirectOutput(log.toFile())
                .start();
    }

    /** The command that runs a class of this class path in a process of its own. */
    public static List<String> javaCommand(List<String> options, String main, Object... arguments) {
        List<String> command = new ArrayList<>(
                List.of(Path.of(System.getProperty("java.home"), "bin", "java").toString(), "-XX:TieredStopAtLevel=1"));
        command.addAll(options);
        command.addAll(List.of("-cp", System.getProperty("java.class.path"), main));
        command.addAll(List.of(texts(arguments)));
        return command;
    }

    private static String[] texts(Object... arguments) {
        return Stream.of(arguments).map(Object::toString).toArray(String[]::new);
    }

    public Cli succeeded() {
        assertThat(status).as(err).isZero();
        return this;
    }

    /** Asserts exit status 1, and one error of a line or two that holds all these words. */
    public Cli failedWith(String... words) {
        assertThat(status).as(out + err).isEqualTo(1);
        assertThat(err).containsOnlyOnce("error: ");
        assertThat(err.substring(err.indexOf("error: "))).contains(words).doesNotContain("Exception");
        assertThat(err.substring(err.indexOf("error: ")).lines().filter(line -> !line.startsWith("warning: ")))
                .hasSizeLessThanOrEqualTo(2);
        return this;
    }
}
