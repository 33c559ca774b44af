package org.photic.app;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.PrintWriter;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.photic.instruments.text.Timestamps;

/** Where the program meets its user: results on standard output, and all else on standard error. It is thread-safe. */
final class Terminal {
    private static final int MAX_WARNINGS = 50;

    private final PrintWriter out;
    private final PrintWriter err;
    private final Map<String, String> environment;
    private final boolean interactive;
    private final Set<String> warned = new LinkedHashSet<>();
    private String status = "";
    private boolean errors;

    /** {@code interactive} says that standard error is a terminal, on which a line can be redrawn. */
    Terminal(PrintWriter out, PrintWriter err, Map<String, String> environment, boolean interactive) {
        this.out = out;
        this.err = err;
        this.environment = environment;
        this.interactive = interactive;
    }

    /** Java 17 cannot tell whether standard error alone is a terminal, so the launcher says. */
    static Terminal ofProcess() {
        return new Terminal(
                writer(FileDescriptor.out),
                writer(FileDescriptor.err),
                System.getenv(),
                Boolean.getBoolean("photic.terminal"));
    }

    private static PrintWriter writer(FileDescriptor stream) {
        return new PrintWriter(new FileOutputStream(stream), true, UTF_8);
    }

    PrintWriter out() {
        return out;
    }

    PrintWriter err() {
        return err;
    }

    Map<String, String> environment() {
        return environment;
    }

    synchronized void result(String line) {
        print(out, line);
    }

    synchronized void say(String message) {
        print(err, message);
    }

    /** A line of the record that a long run keeps: with its time, and however often it recurs. */
    synchronized void log(String text) {
        say(Timestamps.format(System.currentTimeMillis() / 1000 * 1000) + " " + text);
    }

    /** Each warning is shown once, and only so many of them. */
    synchronized void warning(String text) {
        if (warned.size() <= MAX_WARNINGS && warned.add(text)) {
            say(
                    warned.size() > MAX_WARNINGS
                            ? "warning: There are more warnings, which are not shown."
                            : "warning: " + text);
        }
    }

    /** Those that have been shown. */
    synchronized List<String> warnings() {
        return warned.stream().limit(MAX_WARNINGS).toList();
    }

    synchronized void error(String text) {
        errors = true;
        say("error: " + text);
    }

    synchronized boolean hasShownErrors() {
        return errors;
    }

    /** Shows a line that the next one replaces, if there is a terminal to show it on. Empty takes it away. */
    synchronized void status(String line) {
        if (interactive && !line.equals(status)) {
            err.print("\r" + line + " ".repeat(Math.max(0, status.length() - line.length()))
                    + (line.isEmpty() ? "\r" : ""));
            err.flush();
            status = line;
        }
    }

    /** Text from files is shown as text, and cannot steer the terminal. */
    private void print(PrintWriter stream, String text) {
        status("");
        stream.println(text.replaceAll("[\\p{Cc}&&[^\\n]]", "?"));
    }
}
