package org.photic.model;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;

/** This program, as products name it. */
public final class Software {
    public static final String NAME_AND_VERSION = "Photic " + version();

    private Software() {}

    private static String version() {
        try (InputStream text = requireNonNull(Software.class.getResourceAsStream("version.txt"))) {
            return new String(text.readAllBytes(), UTF_8).strip();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
