package org.photic.app.simulate;

import java.util.Map;
import java.util.Random;
import java.util.Set;

/**
 * What goes wrong with a simulated instrument, and when. Times are in ms from the start.
 *
 * @param strengths of the faults that it has
 */
public record Faults(Map<Kind, Double> strengths, long from, long until) {
    static final Faults NONE = new Faults(Map.of(), 0, 0);

    private static final double SPIKE_HEIGHT = 3;
    private static final long DROPOUT_CYCLE = 300_000;
    private static final double HOUR = 3_600_000;
    private static final int GARBAGE_BYTES = 8;

    /** A fault, with its usual strength. */
    public enum Kind {
        /** The share of frames with a bubble in the beam. */
        SPIKES(0.02),
        /** The drift in an hour, as a share of a usual signal. */
        FOULING(1),
        /** The counts stop changing. */
        STUCK(1),
        /** The share of every five minutes in which nothing is sent. */
        DROPOUTS(0.3),
        /** The share of frames that noise overwrites in part. */
        GARBAGE(0.2);

        private final double usualStrength;

        Kind(double usualStrength) {
            this.usualStrength = usualStrength;
        }

        public double usualStrength() {
            return usualStrength;
        }
    }

    /** Whether all are the cable's, and so can befall frames of any origin. */
    public boolean areOfTheLink() {
        return Set.of(Kind.DROPOUTS, Kind.GARBAGE).containsAll(strengths.keySet());
    }

    boolean isStuck(long time) {
        return strength(Kind.STUCK, time) > 0;
    }

    double disturbance(long time, Random random) {
        return strength(Kind.FOULING, time) * (time - from) / HOUR
                + (random.nextDouble() < strength(Kind.SPIKES, time) ? SPIKE_HEIGHT : 0);
    }

    /** What the cable lets through. */
    byte[] onTheWay(Transmission sent, Random random) {
        if (Math.floorMod(sent.time() - from, DROPOUT_CYCLE) < DROPOUT_CYCLE * strength(Kind.DROPOUTS, sent.time())) {
            return new byte[0];
        }
        byte[] bytes = sent.bytes().clone();
        if (random.nextDouble() < strength(Kind.GARBAGE, sent.time())) {
            int change = 0;
            for (int i = bytes.length / 2; i < Math.min(bytes.length, bytes.length / 2 + GARBAGE_BYTES); i++) {
                bytes[i] ^= (byte) (0x80 | random.nextInt(0x80));
                change += bytes[i] - sent.bytes()[i];
            }
            // Noise that leaves the sum as it was would pass a checksum, and be no fault that can be seen.
            if ((byte) change == 0 && bytes.length > 0) {
                bytes[bytes.length / 2] ^= 1;
            }
        }
        return bytes;
    }

    private double strength(Kind kind, long time) {
        return time >= from && time < until ? strengths.getOrDefault(kind, 0.0) : 0;
    }
}
