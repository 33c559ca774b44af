package org.photic.instruments.satlantic.correction;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.photic.optics.numerics.Medians;

/** When a track's frames were measured, in seconds from an origin in ms. */
final class FrameTimes {
    private FrameTimes() {}

    /** The delays and exposures are each frame's, in s. */
    static double[] measured(
            Track track, CorrectionSettings.TimeSource source, long origin, double[] delays, double[] exposures) {
        List<Track.Logged> frames = track.frames();
        double start = (track.origin().time() - origin) / 1000.0;
        double[] timers = IntStream.range(0, frames.size())
                .mapToDouble(i -> frames.get(i).timer() + delays[i])
                .toArray();
        return switch (source) {
            case TAG -> logged(track, origin);
            case TIMER ->
                Arrays.stream(timers)
                        .map(timer -> start + (timer - track.origin().first() - delays[0]))
                        .toArray();
            case PROSOFT ->
                Arrays.stream(proSoftTimers(track))
                        .map(timer -> start
                                + (timer
                                        - (track.origin().second()
                                                - track.origin().first())))
                        .toArray();
            case EXPOSURE -> midExposures(frames, logged(track, origin), timers, exposures);
        };
    }

    static double[] logged(Track track, long origin) {
        return track.frames().stream()
                .mapToDouble(frame -> (frame.time() - origin) / 1000.0)
                .toArray();
    }

    /** ProSoft's TIMER: that of the next frame, less the very first. The last frame repeats the last step. */
    static double[] proSoftTimers(Track track) {
        List<Track.Logged> frames = track.frames();
        int last = frames.size() - 1;
        return IntStream.rangeClosed(0, last)
                .mapToDouble(i -> i < last
                        ? frames.get(i + 1).timer()
                        : 2 * frames.get(last).timer()
                                - frames.get(Math.max(0, last - 1)).timer())
                .map(timer -> timer - track.origin().first())
                .toArray();
    }

    /** The timer marks the start of an exposure and the logger its end, late by a varying delay. */
    private static double[] midExposures(
            List<Track.Logged> frames, double[] logged, double[] timers, double[] exposures) {
        double[] seconds = logged.clone();
        for (int from = 0, to = 1; to <= frames.size(); to++) {
            // Each power-up has a timer of its own, and a frame without a timer stands alone.
            if (to == frames.size()
                    || frames.get(to).shift() != frames.get(from).shift()) {
                double lag = Medians.of(IntStream.range(from, to)
                        .mapToDouble(i -> logged[i] - timers[i] - exposures[i])
                        .toArray());
                IntStream.range(from, to).forEach(i -> seconds[i] = timers[i] + lag + exposures[i] / 2);
                from = to;
            }
        }
        return seconds;
    }
}
