package org.photic.app;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.HashSet;
import java.util.HexFormat;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.photic.model.BadInputException;
import org.photic.model.RawBody;
import org.photic.model.Rejection;

/** Without a broker, damaged bytes go to {@code PLATFORM/INSTRUMENT/rejected/SOURCE.jsonl}, a JSON object a line. */
final class RejectedFiles implements AutoCloseable {
    private final Path out;
    private final Set<Path> begun = new HashSet<>();
    private @Nullable Open open;

    private record Open(Path path, JsonGenerator json) {}

    RejectedFiles(Path out) {
        this.out = out;
    }

    void write(Rejection rejection) {
        RawBody.Stray stray = rejection.stray();
        Path folder = out.resolve(rejection.platform())
                .resolve(rejection.instrument())
                .resolve("rejected");
        Path path = folder.resolve(stray.source() + ".jsonl");
        try {
            if (open == null || !open.path().equals(path)) {
                close();
                Files.createDirectories(folder);
                StandardOpenOption mode =
                        begun.add(path) ? StandardOpenOption.TRUNCATE_EXISTING : StandardOpenOption.APPEND;
                open = new Open(
                        path,
                        new JsonFactory()
                                .createGenerator(Files.newOutputStream(path, StandardOpenOption.CREATE, mode)));
                open.json().setRootValueSeparator(null);
            }
            JsonGenerator json = open.json();
            json.writeStartObject();
            json.writeStringField("source", stray.source());
            json.writeNumberField("offset", stray.offset());
            json.writeStringField("reason", stray.reason());
            json.writeStringField("bytes", HexFormat.of().formatHex(stray.bytes()));
            json.writeEndObject();
            json.writeRaw('\n');
        } catch (IOException e) {
            throw BadInputException.cannot("write", path, e);
        }
    }

    @Override
    public void close() {
        Open closing = open;
        open = null;
        if (closing != null) {
            try {
                closing.json().close();
            } catch (IOException e) {
                throw BadInputException.cannot("write", closing.path(), e);
            }
        }
    }
}
