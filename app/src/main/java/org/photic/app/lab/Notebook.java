package org.photic.app.lab;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.photic.lab.table.Sitting;
import org.photic.model.BadInputException;

/** Talks to the operator, and writes each line of a live sitting to a new file at once, so that it outlasts any mishap. */
final class Notebook implements Sitting.Operator, Closeable {
    private final Path file;
    private final Consumer<String> messages;
    private @Nullable OutputStream stream;

    Notebook(Path folder, String name, Consumer<String> messages) {
        this.messages = messages;
        file = IntStream.iterate(1, number -> number + 1)
                .mapToObj(number -> folder.resolve(name + "-readings" + (number == 1 ? "" : "-" + number) + ".csv"))
                .filter(candidate -> !Files.exists(candidate))
                .findFirst()
                .orElseThrow();
    }

    @Override
    public void tell(String message) {
        messages.accept(message);
    }

    @Override
    public void record(String line) {
        try {
            if (stream == null) {
                Files.createDirectories(requireNonNull(file.toAbsolutePath().getParent()));
                stream = Files.newOutputStream(file, StandardOpenOption.CREATE_NEW);
                tell("The readings are kept in " + file + ", which can be given as the table later.");
            }
            stream.write((line + "\n").getBytes(UTF_8));
        } catch (IOException e) {
            throw BadInputException.cannot("write", file, e);
        }
    }

    @Override
    public void close() throws IOException {
        if (stream != null) {
            stream.close();
        }
    }
}
