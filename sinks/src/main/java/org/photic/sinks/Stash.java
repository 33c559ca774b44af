package org.photic.sinks;

import static java.util.Objects.requireNonNull;

import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.photic.model.BadInputException;

/** Values by key in a temporary file, for what is too much to keep in memory and seldom needed. */
final class Stash implements AutoCloseable {
    private final Map<String, Place> places = new HashMap<>();
    private @Nullable FileChannel file;
    private long size;

    private record Place(long offset, int length) {}

    void put(String key, byte[] value) {
        try {
            if (file == null) {
                // The system removes it even after a kill.
                file = FileChannel.open(
                        Files.createTempFile("photic-", ".stash"),
                        StandardOpenOption.READ,
                        StandardOpenOption.WRITE,
                        StandardOpenOption.DELETE_ON_CLOSE);
            }
            for (ByteBuffer rest = ByteBuffer.wrap(value); rest.hasRemaining(); ) {
                file.write(rest, size + rest.position());
            }
        } catch (IOException e) {
            throw failure(e);
        }
        places.put(key, new Place(size, value.length));
        size += value.length;
    }

    Optional<byte[]> get(String key) {
        Place place = places.get(key);
        if (place == null) {
            return Optional.empty();
        }
        ByteBuffer value = ByteBuffer.allocate(place.length());
        try {
            while (value.hasRemaining()) {
                if (requireNonNull(file).read(value, place.offset() + value.position()) < 0) {
                    throw new EOFException();
                }
            }
        } catch (IOException e) {
            throw failure(e);
        }
        return Optional.of(value.array());
    }

    boolean has(String key) {
        return places.containsKey(key);
    }

    @Override
    public void close() {
        try {
            if (file != null) {
                file.close();
            }
        } catch (IOException e) {
            throw failure(e);
        }
    }

    private static BadInputException failure(IOException cause) {
        return BadInputException.cannot(
                "use a temporary file in", Path.of(System.getProperty("java.io.tmpdir")), cause);
    }
}
