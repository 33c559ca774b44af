package org.photic.app.console;

import static org.assertj.core.api.Assertions.assertThat;
import static org.photic.testkit.Await.eventually;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.photic.app.Cli;

/** A command that runs until it is stopped, in a process of its own. */
record Running(Process process, Path log) implements AutoCloseable {
    static Running start(Path folder, Object... arguments) throws IOException {
        Path log = Files.createTempFile(folder, arguments[0].toString(), ".log");
        return new Running(Cli.start(log, arguments), log);
    }

    /** The address that it prints after these words. */
    String address(String words) {
        Pattern line = Pattern.compile(words + " (http\\S+/)\\s");
        eventually(() -> assertThat(line.matcher(said()).find() || !process.isAlive())
                .as(said())
                .isTrue());
        Matcher found = line.matcher(said());
        assertThat(found.find()).as(said()).isTrue();
        return found.group(1);
    }

    String said() {
        try {
            return Files.readString(log);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    public void close() {
        process.destroy();
        try {
            eventually(() ->
                    assertThat(process.isAlive()).as("running after SIGTERM").isFalse());
        } finally {
            process.destroyForcibly();
        }
    }
}
