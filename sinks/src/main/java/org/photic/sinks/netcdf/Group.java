package org.photic.sinks.netcdf;

import java.util.List;
import java.util.Map;
import java.util.Optional;

/** What a file holds, or one part of it. */
public record Group(Attributes attributes, List<Field> fields, Map<String, Group> groups) {
    public Group(Attributes attributes, List<Field> fields) {
        this(attributes, fields, Map.of());
    }

    public Optional<Field> field(String name) {
        return fields.stream().filter(field -> field.name().equals(name)).findFirst();
    }
}
