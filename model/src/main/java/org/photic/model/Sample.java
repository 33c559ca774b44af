package org.photic.model;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * One row of a product. Each {@link Variable} has a slot; an empty slot means that all its numbers are missing. Samples
 * may share the arrays in their slots, so only the maker of an array writes to it.
 */
public record Sample(long time, double[][] values, byte[][] flags) {
    private static final double[] NO_VALUES = {};
    private static final byte[] NO_FLAGS = {};

    private static final byte[][] SINGLE_CODES =
            IntStream.range(0, 256).mapToObj(code -> new byte[] {(byte) code}).toArray(byte[][]::new);

    static Sample empty(long time, int measurements, int codes) {
        Sample sample = new Sample(time, new double[measurements][], new byte[codes][]);
        Arrays.fill(sample.values, NO_VALUES);
        Arrays.fill(sample.flags, NO_FLAGS);
        return sample;
    }

    /** A sample of another time that starts with the same arrays in its slots. */
    public Sample copyAt(long otherTime) {
        return new Sample(otherTime, values.clone(), flags.clone());
    }

    public double[] values(Variable variable) {
        return values[variable.slot()];
    }

    public double value(Variable variable) {
        double[] value = values(variable);
        return value.length == 0 ? Double.NaN : value[0];
    }

    public byte[] flags(Variable variable) {
        return flags[variable.slot()];
    }

    public byte flag(Variable variable) {
        return flags(variable)[0];
    }

    public void setValues(Variable variable, double[] spectrum) {
        values[variable.slot()] = spectrum;
    }

    public void setValue(Variable variable, double value) {
        setValues(variable, new double[] {value});
    }

    public void setFlags(Variable variable, byte[] codes) {
        flags[variable.slot()] = codes;
    }

    public void setFlag(Variable variable, byte code) {
        setFlags(variable, SINGLE_CODES[code & 0xFF]);
    }

    /** Sets a variable that was declared by {@link ProductBuilder#state}. */
    @SuppressWarnings("EnumOrdinal") // The catalog states each code's meaning beside it.
    public void setState(Variable variable, Enum<?> state) {
        setFlag(variable, (byte) state.ordinal());
    }
}
