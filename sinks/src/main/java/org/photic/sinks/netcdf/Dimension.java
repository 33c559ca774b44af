package org.photic.sinks.netcdf;

/** A dimension of fixed length. The variable of the same name, if there is one, is its coordinate. */
public record Dimension(String name, long length) {}
