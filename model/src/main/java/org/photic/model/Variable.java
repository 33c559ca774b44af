package org.photic.model;

import java.util.Map;
import java.util.SortedMap;
import org.jspecify.annotations.Nullable;

/**
 * One named quantity of a product.
 *
 * @param slot its place among a {@link Sample}'s values if it is a measurement, else among its flags
 * @param axis its wavelengths, or null if it has one value a sample
 * @param attributes CF attributes, such as {@code long_name} and {@code units}
 * @param meanings for all but measurements: each code that can occur, with its meaning in one word
 */
public record Variable(
        String name,
        Role role,
        Scope scope,
        int slot,
        @Nullable Axis axis,
        Map<String, String> attributes,
        SortedMap<Byte, String> meanings) {

    /** What a variable's numbers are. Measurements are doubles, with NaN for missing; the others are byte codes. */
    public enum Role {
        MEASUREMENT,
        /** The QARTOD aggregate of the measurement whose name it has, less {@code _qc}. */
        AGGREGATE,
        /** The flags of one quality test. */
        TEST,
        /** One of a few named states, such as where the temperature came from. */
        STATE
    }

    /** What a value belongs to. */
    public enum Scope {
        /** Each sample has its own. */
        SAMPLE,
        /** The whole series has one, such as a cast's surface value. Only the series' first sample carries it. */
        SERIES
    }

    public boolean isMeasurement() {
        return role == Role.MEASUREMENT;
    }

    /** How many numbers one value has. */
    public int width() {
        return axis == null ? 1 : axis.length();
    }
}
