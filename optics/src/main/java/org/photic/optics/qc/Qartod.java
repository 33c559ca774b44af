package org.photic.optics.qc;

import java.util.Arrays;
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

    private static final byte[] PASSES = new byte[256];

    static {
        Arrays.fill(PASSES, PASS);
    }

    private Qartod() {}

    /** The aggregate of two flags: the later in the order missing, not evaluated, pass, suspect, fail. */
    public static byte aggregate(byte first, byte second) {
        return RANK[second] > RANK[first] ? second : first;
    }

    /** Makes each of {@code aggregate} the aggregate of itself and one of {@code flags}, or of its only one. */
    public static void aggregateInto(byte[] aggregate, byte[] flags) {
        int stride = flags.length == 1 ? 0 : 1;
        for (int i = 0; i < aggregate.length; i++) {
            aggregate[i] = aggregate(aggregate[i], flags[i * stride]);
        }
    }

    /** The same, for an {@code aggregate} that is nowhere below a pass. */
    public static void raise(byte[] aggregate, byte[] flags) {
        if (flags.length > 1) {
            for (int i = nextNotPassing(flags, 0); i < flags.length; i = nextNotPassing(flags, i + 1)) {
                aggregate[i] = aggregate(aggregate[i], flags[i]);
            }
        } else if (isRaised(flags[0])) {
            aggregateInto(aggregate, flags);
        }
    }

    /** The aggregate of any number of flags. */
    public static byte worstOf(byte[] flags) {
        int other = nextNotPassing(flags, 0);
        byte worst = flags.length == 0 || other == 0 ? MISSING : PASS;
        for (int i = other; i < flags.length && worst != FAIL; i++) {
            worst = aggregate(worst, flags[i]);
        }
        return worst;
    }

    /** The index of the next flag that is not a pass, or the length. It skips passes many at a time. */
    public static int nextNotPassing(byte[] flags, int from) {
        if (from < flags.length && flags[from] != PASS) {
            return from;
        }
        for (int start = from + 1; start < flags.length; start += PASSES.length) {
            int length = Math.min(PASSES.length, flags.length - start);
            int found = Arrays.mismatch(flags, start, start + length, PASSES, 0, length);
            if (found >= 0) {
                return start + found;
            }
        }
        return flags.length;
    }

    public static boolean isRaised(byte flag) {
        return flag == SUSPECT || flag == FAIL;
    }

    /** Grades a size against two upper limits, either of which is off when infinite. */
    public static byte grade(double size, double suspect, double fail) {
        return size > fail ? FAIL : size > suspect ? SUSPECT : PASS;
    }
}
