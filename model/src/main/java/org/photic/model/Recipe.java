package org.photic.model;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/**
 * All that it takes, besides the raw bytes, to make an instrument's products again.
 *
 * @param setups by instrument: those of its partners, each before any that needs it, and last its own
 * @param files all that the setups name, each once
 */
public record Recipe(Map<String, RawBody.Setup> setups, List<Attachment> files) {
    public static final Recipe UNKNOWN = new Recipe(Map.of(), List.of());

    /** Keeps only what bears on the values: a setup's revision and alarms do not. */
    public static Recipe of(Map<String, RawBody.Setup> setups, Function<String, byte[]> bytesBySha256) {
        Map<String, RawBody.Setup> plain = new LinkedHashMap<>();
        Map<String, Attachment> files = new LinkedHashMap<>();
        setups.forEach((instrument, setup) -> {
            plain.put(
                    instrument,
                    new RawBody.Setup(
                            setup.type(), setup.latitude(), setup.longitude(), setup.settings(), setup.files()));
            for (RawBody.FileUse use : setup.files()) {
                files.computeIfAbsent(
                        use.sha256(), sha256 -> new Attachment(use.name(), sha256, bytesBySha256.apply(sha256)));
            }
        });
        return new Recipe(Collections.unmodifiableMap(plain), List.copyOf(files.values()));
    }
}
