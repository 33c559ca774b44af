package org.photic.sinks.netcdf;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/** The attributes of a file or variable. Any text is safe as a name or value, and none displaces an earlier one. */
public final class Attributes {
    /** An attribute has to fit one header message, of 64 kB at most. */
    private static final int MAX_TEXT_BYTES = 32_000;

    private static final String CUT = " [cut short]";
    private static final Set<String> HDF5_NAMES = Set.of("CLASS", "NAME", "DIMENSION_LIST", "REFERENCE_LIST");

    private final Names names = new Names(HDF5_NAMES);
    private final Map<String, Object> values = new LinkedHashMap<>();

    public Attributes text(String name, String text) {
        // Readers take a NUL for the end of the text.
        return add(name, capped(text.replace('\0', '\uFFFD')));
    }

    /** Adds texts in the order of their names, so that the order of the map makes no difference. */
    public Attributes texts(String prefix, Map<String, String> texts) {
        for (Map.Entry<String, String> text : new TreeMap<>(texts).entrySet()) {
            text(prefix + text.getKey(), text.getValue());
        }
        return this;
    }

    public Attributes integer(String name, int value) {
        return add(name, value);
    }

    public Attributes number(String name, double value) {
        return add(name, value);
    }

    public Attributes bytes(String name, byte[] codes) {
        return add(name, codes);
    }

    /** Says which value stands for a missing one. It must have the variable's type. */
    public Attributes fillValue(Number missing) {
        values.put("_FillValue", missing);
        return this;
    }

    /** Each value is a string, a number or an array of bytes. */
    public Map<String, Object> asMap() {
        return Collections.unmodifiableMap(values);
    }

    private Attributes add(String name, Object value) {
        values.put(names.claim(name), value);
        return this;
    }

    private static String capped(String text) {
        byte[] bytes = text.getBytes(UTF_8);
        if (bytes.length <= MAX_TEXT_BYTES) {
            return text;
        }
        CharBuffer whole = CharBuffer.allocate(MAX_TEXT_BYTES);
        UTF_8.newDecoder().decode(ByteBuffer.wrap(bytes, 0, MAX_TEXT_BYTES - CUT.length()), whole, false);
        return whole.flip() + CUT;
    }
}
