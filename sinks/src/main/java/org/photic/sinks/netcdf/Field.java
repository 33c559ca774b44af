package org.photic.sinks.netcdf;

import java.util.List;

/** A NetCDF variable. With no dimensions it is a scalar. */
public record Field(String name, Type type, List<Dimension> dimensions, Attributes attributes, Content content) {

    /** How a number is stored. */
    public enum Type {
        BYTE(Byte.BYTES),
        LONG(Long.BYTES),
        DOUBLE(Double.BYTES);

        private final int bytes;

        Type(int bytes) {
            this.bytes = bytes;
        }
    }

    boolean isCoordinate() {
        return dimensions.size() == 1 && dimensions.get(0).name().equals(name);
    }

    long size() {
        long size = type.bytes;
        for (Dimension dimension : dimensions) {
            size *= dimension.length();
        }
        return size;
    }
}
