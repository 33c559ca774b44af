package org.photic.optics.qc;

import java.util.Map;

/** The flags of OOI's original tests, whose 0 and 1 are not QARTOD's. */
public final class Ooi {
    public static final byte NOT_EVALUATED = -99;
    public static final byte BAD = 0;
    public static final byte GOOD = 1;

    public static final Map<Byte, String> MEANINGS = Map.of(NOT_EVALUATED, "not_evaluated", BAD, "bad", GOOD, "good");

    private Ooi() {}
}
