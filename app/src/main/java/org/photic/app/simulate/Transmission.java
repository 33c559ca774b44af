package org.photic.app.simulate;

/** Some bytes, and when they are sent, in ms from the start. */
public record Transmission(long time, byte[] bytes) {}
