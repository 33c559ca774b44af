package org.photic.lab.table;

import java.util.List;

/**
 * A column that a table may have.
 *
 * @param names the usual one first, then others that people use
 */
public record Column(List<String> names, boolean required) {
    public static Column required(String... names) {
        return new Column(List.of(names), true);
    }

    public static Column optional(String... names) {
        return new Column(List.of(names), false);
    }

    public String name() {
        return names.get(0);
    }
}
