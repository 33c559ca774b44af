package org.photic.sinks.netcdf;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import java.lang.reflect.Array;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;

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

    /** Gives a name, taken as it is, a value of a kind that {@link #asMap} has, in place of any earlier one. */
    public Attributes set(String name, Object value) {
        values.put(name, value);
        return this;
    }

    public Attributes copy() {
        Attributes copy = new Attributes();
        copy.values.putAll(values);
        return copy;
    }

    public Attributes without(String name) {
        Attributes others = copy();
        others.values.remove(name);
        return others;
    }

    /** A value as text. */
    public Optional<String> get(String name) {
        return Optional.ofNullable(values.get(name)).map(Attributes::textOf);
    }

    /** A copy with each value as text. */
    public SortedMap<String, String> asTexts() {
        SortedMap<String, String> texts = new TreeMap<>();
        values.forEach((name, value) -> texts.put(name, textOf(value)));
        return texts;
    }

    /** Each value is a string, a number or an array of bytes. */
    public Map<String, Object> asMap() {
        return Collections.unmodifiableMap(values);
    }

    private Attributes add(String name, Object value) {
        String free = names.claim(name);
        while (values.putIfAbsent(free, value) != null) {
            free = names.claim(name);
        }
        return this;
    }

    private static String textOf(Object value) {
        if (!value.getClass().isArray()) {
            return value.toString();
        }
        return IntStream.range(0, Array.getLength(value))
                .mapToObj(i -> textOf(Array.get(value, i)))
                .collect(joining(" "));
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
