package org.photic.instruments.simulation;

import java.util.List;
import java.util.Map;
import org.photic.model.Attachment;

/** Stands in for one instrument of a family. All that it makes is labelled as simulated where the format has room. */
public interface Simulator {

    /** The usual time between frames, in ms. */
    long interval();

    /** The files with which its frames are to be processed. */
    default List<Attachment> calibrations() {
        return List.of();
    }

    /** The settings that suit it, on a platform whose CTD has the id {@code ctd}. */
    default Map<String, String> settings() {
        return Map.of();
    }

    /** The bytes that it sends at a moment, with their line end or pad. */
    byte[] frame(Moment moment);

    /** What an instrument hangs from. */
    enum Mount {
        MOORING,
        /** It waits just below the surface, sinks to 40 m, and is hauled up again, every three minutes. */
        PROFILER;

        private static final long CYCLE = 180_000;

        /** In m, at so many ms from the start. */
        public double depthAt(long time) {
            double seconds = time % CYCLE / 1000.0;
            return this == MOORING ? 7 : 0.2 + Math.max(0, 0.5 * Math.min(seconds - 10, 170 - seconds));
        }
    }

    /**
     * When and where a measurement is made.
     *
     * @param elapsed ms since power-up
     * @param depth in m
     * @param disturbance by how much a bubble or fouling spoils it: 0 for not at all, and 1 for about as much as the
     *     signal itself
     * @param seed of its noise. The same sea, depth, disturbance and seed give the same counts
     */
    record Moment(long time, long elapsed, double depth, Sea sea, double disturbance, long seed) {}
}
