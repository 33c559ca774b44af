package org.photic.console.live;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.photic.model.Product;
import org.photic.model.Variable;
import org.photic.schemas.SampleRecord;

/** An instrument's rate and flags of late. */
final class Vitals {
    private static final int RATE_SECONDS = 30;
    private static final int FLAGGED_SAMPLES = 240;
    private static final long SLACK_MILLIS = 5000;
    private static final long STALL_MILLIS = 60_000;

    /** Frames by the second of their arrival. */
    private final NavigableMap<Long, Integer> frames = new TreeMap<>();

    private final Deque<Counts> flags = new ArrayDeque<>();
    private long firstSecond = Long.MAX_VALUE;
    private @Nullable Long lastFrame;
    /** When a frame came of which there is no L1 sample yet, nor of any later one. */
    private @Nullable Long owedSince;

    private record Counts(int pass, int suspect, int fail, int all) {
        static final Counts NONE = new Counts(0, 0, 0, 0);

        Counts plus(Counts other) {
            return new Counts(pass + other.pass, suspect + other.suspect, fail + other.fail, all + other.all);
        }

        /** The codes are QARTOD's. */
        static Counts of(byte[] codes) {
            int[] byCode = new int[256];
            for (byte code : codes) {
                byCode[Byte.toUnsignedInt(code)]++;
            }
            return new Counts(byCode[1], byCode[3], byCode[4], codes.length);
        }
    }

    void countFrame(long measured, long arrived) {
        lastFrame = measured;
        owedSince = null;
        firstSecond = Math.min(firstSecond, arrived / 1000);
        frames.merge(arrived / 1000, 1, Integer::sum);
        if (frames.size() > 2 * RATE_SECONDS) {
            frames.pollFirstEntry();
        }
    }

    /** The agent says that a frame came at this time. */
    void expectFrame(long arrived) {
        if (owedSince == null && (frames.isEmpty() || arrived > frames.lastKey() * 1000 + SLACK_MILLIS)) {
            owedSince = arrived;
        }
    }

    /** Whether frames come but products do not. No alarm says so, since the processors would have to raise it. */
    boolean isStalled(long now) {
        return owedSince != null && now - owedSince > STALL_MILLIS;
    }

    void countFlags(Product product, SampleRecord sample) {
        product.variables().stream()
                .filter(variable -> variable.role() == Variable.Role.AGGREGATE)
                .flatMap(variable -> Stream.ofNullable(sample.flags().get(variable.name())))
                .map(Counts::of)
                .reduce(Counts::plus)
                .ifPresent(flags::add);
        if (flags.size() > FLAGGED_SAMPLES) {
            flags.removeFirst();
        }
    }

    /** When the latest frame was measured. */
    @Nullable
    Long lastFrame() {
        return lastFrame;
    }

    /** Frames a second. The last two seconds are left out, since their frames are still on the way. */
    double rate(long now) {
        long end = now / 1000 - 1;
        long start = Math.max(end - RATE_SECONDS, firstSecond);
        return start >= end
                ? 0
                : frames.subMap(start, end).values().stream()
                                .mapToInt(count -> count)
                                .sum()
                        / (double) (end - start);
    }

    Overview.@Nullable Shares shares() {
        Counts sum = flags.stream().reduce(Counts.NONE, Counts::plus);
        double all = sum.all();
        return all == 0 ? null : new Overview.Shares(sum.pass() / all, sum.suspect() / all, sum.fail() / all);
    }
}
