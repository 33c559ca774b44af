package org.photic.model;

/** Bytes of an instrument that became no measurement. */
public record Rejection(String platform, String instrument, RawBody.Stray stray) {}
