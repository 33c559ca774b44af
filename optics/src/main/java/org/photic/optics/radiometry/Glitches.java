package org.photic.optics.radiometry;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.DoublePredicate;
import java.util.stream.IntStream;
import org.photic.optics.numerics.Mean;
import org.photic.optics.numerics.Medians;

/** Finds the glitches in one channel's run of frames, as ProSoft's manual describes. */
public final class Glitches {
    private static final double DARK_DEVIATIONS = 10;
    private static final int LEAST_RATIOS = 10;

    private Glitches() {}

    /** The darks that step from the one before by over ten standard deviations of all the steps. */
    public static BitSet inDarks(double[] darks) {
        double[] steps = IntStream.range(1, darks.length)
                .mapToDouble(i -> darks[i] - darks[i - 1])
                .toArray();
        double[] known = Arrays.stream(steps).filter(Double::isFinite).toArray();
        double mean = Mean.ARITHMETIC.of(known, 0, known.length);
        double deviation = Math.sqrt(
                Arrays.stream(known).map(step -> (step - mean) * (step - mean)).sum() / (known.length - 1));
        return after(steps, step -> deviation > 0 && Math.abs(step) > DARK_DEVIATIONS * deviation);
    }

    /** The values whose ratio to the one before is further from the median than a threshold times the ratios' spread. */
    public static BitSet byRatio(double[] values, double threshold) {
        double[] ratios = IntStream.range(1, values.length)
                .mapToDouble(i -> values[i] > 0 && values[i - 1] > 0 ? values[i] / values[i - 1] : Double.NaN)
                .toArray();
        double[] sorted =
                Arrays.stream(ratios).filter(Double::isFinite).sorted().toArray();
        if (sorted.length < LEAST_RATIOS) {
            return new BitSet();
        }
        double spread =
                sorted[(int) Math.round(0.75 * sorted.length) - 1] - sorted[(int) Math.round(0.2 * sorted.length) - 1];
        double median = Medians.of(sorted);
        return after(ratios, ratio -> spread > 0 && Math.abs(ratio - median) > threshold * spread);
    }

    private static BitSet after(double[] steps, DoublePredicate wild) {
        BitSet glitches = new BitSet();
        for (int i = 0; i < steps.length; i++) {
            glitches.set(i + 1, wild.test(steps[i]));
        }
        return glitches;
    }
}
