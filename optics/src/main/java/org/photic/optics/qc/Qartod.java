package org.photic.optics.qc;

import java.util.Map;

/** The flags of IOOS's QARTOD. A value exactly on a limit passes. */
public final class Qartod {
    public static final byte PASS = 1;
    public static final byte NOT_EVALUATED = 2;
    public static final byte SUSPECT = 3;
    public static final byte FAIL = 4;
    public static final byte MISSING = 9;

    public static final Map<Byte, String> MEANINGS =
            Map.of(PASS, "pass", NOT_EVALUATED, "not_evaluated", SUSPECT, "suspect", FAIL, "fail", MISSING, "missing");

    private static final byte[] RANK = {0, 2, 1, 3, 4, 0, 0, 0, 0, 0};

    private Qartod() {}

    /** The aggregate of two flags: the later in the order missing, not evaluated, pass, suspect, fail. */
    public static byte aggregate(byte first, byte second) {
        return RANK[second] > RANK[first] ? second : first;
    }

    public static boolean isRaised(byte flag) {
        return flag == SUSPECT || flag == FAIL;
    }

    /** Grades a size against two upper limits, either of which is off when infinite. */
    public static byte grade(double size, double suspect, double fail) {
        return size > fail ? FAIL : size > suspect ? SUSPECT : PASS;
    }
}
