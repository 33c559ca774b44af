package org.photic.optics.qc;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Runs several {@link StepTest}s of one variable together. Nearly every value passes them all, so one pass finds the few
 * whose steps are not ordinary, and the tests' rules are worked out for those alone.
 */
public final class Sieve {
    public static final int NO_CHANNEL = -1;

    private final List<StepTest> tests = new ArrayList<>();

    /** Shared by all results that are a pass throughout. OOI's "good" is the same number. */
    private final byte[] passes;

    public Sieve(int channels) {
        passes = new byte[channels];
        Arrays.fill(passes, Qartod.PASS);
    }

    public void add(StepTest test) {
        tests.add(test);
    }

    public List<StepTest> tests() {
        return List.copyOf(tests);
    }

    /** The flags of each test. {@code constantChannel} is one that is constant by design, or {@link #NO_CHANNEL}. */
    public byte[][] flag(Window window, int index, int constantChannel) {
        byte[][] flags = new byte[tests.size()][];
        boolean inside = index > 0 && index < window.size() - 1;
        double least = inside ? 0 : Double.POSITIVE_INFINITY;
        double most = Double.MAX_VALUE;
        for (int i = 0; i < flags.length; i++) {
            Span steps = tests.get(i).ordinarySteps(window, index);
            least = steps.min() > least ? steps.min() : least;
            most = steps.max() < most ? steps.max() : most;
            flags[i] = passes;
        }
        double[] x = window.values(index);
        double[] before = inside ? window.values(index - 1) : x;
        double[] after = inside ? window.values(index + 1) : x;
        Doubts doubts = Doubts.oddSteps(before, x, after, least, most);
        for (int channel = doubts.next(0); channel < passes.length; channel = doubts.next(channel + 1)) {
            if (channel != constantChannel) {
                workOut(window, index, channel, false, flags);
            }
        }
        if (constantChannel != NO_CHANNEL) {
            workOut(window, index, constantChannel, true, flags);
        }
        return flags;
    }

    /** Whether these flags are a result of {@link #flag} that is a pass throughout. It takes no time to tell. */
    public boolean hasPassedAll(byte[] flags) {
        return flags == passes;
    }

    private void workOut(Window window, int index, int channel, boolean constant, byte[][] flags) {
        for (int i = 0; i < flags.length; i++) {
            StepTest test = tests.get(i);
            byte flag = constant ? test.flagConstant(window, index, channel) : test.flag(window, index, channel);
            if (flag != Qartod.PASS) {
                flags[i] = hasPassedAll(flags[i]) ? passes.clone() : flags[i];
                flags[i][channel] = flag;
            }
        }
    }
}
