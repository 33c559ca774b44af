package org.photic.app.cluster;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.photic.app.Cli;
import org.photic.app.Photic;
import org.photic.testkit.Await;

/** A Java program in a process of its own, which can be started again and again. All of its output goes to one file. */
final class Child implements AutoCloseable {
    private final Path log;
    private final ProcessBuilder command;
    private Process process;

    Child(Path log, String heap, Map<String, String> environment, String main, Object... arguments) {
        this.log = log;
        command = new ProcessBuilder(Cli.javaCommand(
                        List.of(
                                "-Xmx" + heap,
                                "-XX:+UseSerialGC",
                                "-XX:+UnlockDiagnosticVMOptions",
                                "-XX:-BytecodeVerificationRemote"),
                        main,
                        arguments))
                .redirectErrorStream(true)
                .redirectOutput(ProcessBuilder.Redirect.appendTo(log.toFile()));
        command.environment().putAll(environment);
    }

    static Child photic(Path log, String heap, Object... arguments) {
        return new Child(log, heap, Map.of(), Photic.class.getName(), arguments);
    }

    /** Does nothing if it is running. */
    Child start() throws IOException {
        process = isAlive() ? process : command.start();
        return this;
    }

    boolean isAlive() {
        return process != null && process.isAlive();
    }

    /** With SIGKILL. */
    void kill() {
        if (process != null) {
            process.destroyForcibly().onExit().join();
        }
    }

    /** With SIGTERM. */
    void stop() {
        process.destroy();
        exitStatus();
    }

    int exitStatus() {
        Await.until("the end of " + log, () -> !isAlive());
        return process.exitValue();
    }

    String output() throws IOException {
        return Files.readString(log);
    }

    @Override
    public void close() {
        kill();
    }
}
