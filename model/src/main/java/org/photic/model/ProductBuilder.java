package org.photic.model;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Declares a product's variables one by one, handing back each as the key to its slot in the samples. */
public final class ProductBuilder {
    private final List<Variable> variables = new ArrayList<>();
    private final Map<String, String> attributes = new LinkedHashMap<>();
    private final List<Attachment> files = new ArrayList<>();
    private Variable.Scope scope = Variable.Scope.SAMPLE;
    private int measurements;

    /** Declares a measurement with one value a sample. */
    public Variable measurement(Quantity quantity) {
        return measurement(quantity, null);
    }

    /** Declares a measurement, spectral if it has an axis. */
    public Variable measurement(Quantity quantity, @Nullable Axis axis) {
        return measurement(quantity, axis, Map.of());
    }

    /** Declares a measurement that has more attributes than its quantity gives it. */
    public Variable measurement(Quantity quantity, @Nullable Axis axis, Map<String, String> more) {
        Map<String, String> all = new LinkedHashMap<>(quantity.attributes());
        all.putAll(new TreeMap<>(more));
        return add(new Variable(
                quantity.name(),
                Variable.Role.MEASUREMENT,
                scope,
                measurements++,
                axis,
                Collections.unmodifiableMap(all),
                Collections.emptySortedMap()));
    }

    /** Declares flags or states. */
    public Variable codes(
            String name, Variable.Role role, @Nullable Axis axis, String description, Map<Byte, String> meanings) {
        return codes(name, role, axis, Map.of("long_name", description), meanings);
    }

    /** Declares flags or states that have more attributes than a {@code long_name}. */
    public Variable codes(
            String name,
            Variable.Role role,
            @Nullable Axis axis,
            Map<String, String> attributes,
            Map<Byte, String> meanings) {
        int slot = variables.size() - measurements;
        return add(new Variable(name, role, scope, slot, axis, attributes, new TreeMap<>(meanings)));
    }

    /** Declares a state whose codes are the ordinals of an enum. */
    public Variable state(String name, String description, Class<? extends Enum<?>> states) {
        Map<Byte, String> meanings = new TreeMap<>();
        for (Enum<?> state : states.getEnumConstants()) {
            meanings.put((byte) meanings.size(), state.name().toLowerCase(Locale.ROOT));
        }
        return codes(name, Variable.Role.STATE, null, description, meanings);
    }

    /** Sets the scope of the variables declared from here on. */
    public ProductBuilder scope(Variable.Scope scope) {
        this.scope = scope;
        return this;
    }

    public ProductBuilder attribute(String name, String value) {
        attributes.put(name, value);
        return this;
    }

    public ProductBuilder files(List<Attachment> used) {
        files.addAll(used);
        return this;
    }

    /** A time series of an instrument that has one part only. */
    public Product build(Level level) {
        return build(level, "", Product.Dimension.TIME);
    }

    public Product build(Level level, String part, Product.Dimension dimension) {
        return new Product(
                level,
                part,
                dimension,
                List.copyOf(variables),
                Collections.unmodifiableMap(new LinkedHashMap<>(attributes)),
                List.copyOf(files));
    }

    private Variable add(Variable variable) {
        if (variables.stream().anyMatch(other -> other.name().equals(variable.name()))) {
            throw new IllegalArgumentException(variable.name() + " is declared twice");
        }
        variables.add(variable);
        return variable;
    }
}
