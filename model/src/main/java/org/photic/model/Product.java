package org.photic.model;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * What the samples of one output of an instrument hold, and how they were made.
 *
 * @param part tells an instrument's sensors and casts apart ({@code ed}, {@code upcast}); empty if there is one only
 * @param attributes what is true of the whole product, such as {@code title} and {@code cast_direction}
 * @param files the calibrations and tables that it was made with
 */
public record Product(
        Level level,
        String part,
        Dimension dimension,
        List<Variable> variables,
        Map<String, String> attributes,
        List<Attachment> files) {

    /** What the samples run along. */
    public enum Dimension {
        TIME,
        /** A profile: the measurement named {@code depth} rises from sample to sample. */
        DEPTH
    }

    public Optional<Variable> variable(String name) {
        return variables.stream()
                .filter(variable -> variable.name().equals(name))
                .findFirst();
    }

    /** The spectral dimensions, in order of first use. */
    public List<Axis> axes() {
        Map<String, Axis> axes = new LinkedHashMap<>();
        for (Variable variable : variables) {
            Axis axis = variable.axis();
            if (axis != null) {
                axes.putIfAbsent(axis.name(), axis);
            }
        }
        return List.copyOf(axes.values());
    }

    /** A sample with a slot for each variable, all of them still empty. */
    public Sample newSample(long time) {
        int measurements = 0;
        for (Variable variable : variables) {
            measurements += variable.isMeasurement() ? 1 : 0;
        }
        return Sample.empty(time, measurements, variables.size() - measurements);
    }
}
