package org.photic.sinks.export;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Consumer;
import org.photic.model.BadInputException;

/** Where exports go. Each appears whole, in place of any earlier export of its name. */
record Folder(Path path, Consumer<Path> onFile) {
    /** What a text file says. */
    interface Text {
        void writeTo(Writer out) throws IOException;
    }

    /** Fills a new file. */
    interface Filling {
        void fill(Path file) throws IOException;
    }

    void writeText(String name, Text text) {
        write(name, file -> {
            try (Writer out = new BufferedWriter(new OutputStreamWriter(Files.newOutputStream(file), UTF_8), 1 << 16)) {
                text.writeTo(out);
            }
        });
    }

    void write(String name, Filling filling) {
        Path file = path.resolve(name);
        Path temporary = path.resolve("." + ProcessHandle.current().pid() + ".tmp");
        try {
            Files.createDirectories(path);
            try {
                filling.fill(temporary);
                Files.move(temporary, file, ATOMIC_MOVE);
            } finally {
                Files.deleteIfExists(temporary);
            }
        } catch (IOException e) {
            throw BadInputException.cannot("write", file, e);
        }
        onFile.accept(file);
    }
}
