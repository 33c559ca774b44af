package org.photic.instruments.satlantic.correction;

import java.util.Arrays;
import java.util.function.Consumer;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.photic.instruments.satlantic.context.Device;
import org.photic.instruments.stage.Cast;
import org.photic.optics.numerics.Grid;
import org.photic.optics.numerics.Interpolation;
import org.photic.optics.qc.Span;

/**
 * A profiler's path through the water.
 *
 * @param seconds strictly rising
 * @param metres the depth of its top at each of them
 * @param steady whether at each it was upright or, without a tilt sensor, under way
 * @param meanStep between its pressure frames, in s
 */
public record Descent(
        Device gauge, Cast.Direction direction, double[] seconds, double[] metres, boolean[] steady, double meanStep) {
    private static final double ZONE = 0.1;

    /** The depth of a sensor so far below the top, at some times; NaN outside the cast. */
    public double[] depths(double[] times, double toSurface) {
        return Arrays.stream(Interpolation.LINEAR.at(seconds, metres, times))
                .map(top -> top + toSurface)
                .toArray();
    }

    boolean isSteadyAt(double time) {
        return steady[Math.max(0, Grid.floor(seconds, time))];
    }

    /** The depths that editing keeps, of a sensor so far below the top. */
    Span kept(CorrectionSettings.Edit edit, double toSurface, Consumer<String> warnings) {
        double deepest = Arrays.stream(metres).max().orElse(0) + toSurface;
        Span all = new Span(0, Double.POSITIVE_INFINITY);
        Span top = new Span(0, ZONE * deepest);
        Span bottom = new Span((1 - ZONE) * deepest, deepest);
        return new Span(
                edit.top()
                        .orElseGet(() -> edit.automatic()
                                ? steadyIn(top, toSurface)
                                        .min()
                                        .orElseGet(() -> cut(top, top.max(), toSurface, warnings))
                                : all.min()),
                edit.bottom()
                        .orElseGet(() -> edit.automatic()
                                ? steadyIn(bottom, toSurface)
                                        .max()
                                        .orElseGet(() -> cut(bottom, bottom.min(), toSurface, warnings))
                                : all.max()));
    }

    private DoubleStream steadyIn(Span zone, double toSurface) {
        return IntStream.range(0, metres.length)
                .filter(i -> steady[i])
                .mapToDouble(i -> metres[i] + toSurface)
                .filter(zone::contains);
    }

    private double cut(Span zone, double innerEdge, double toSurface, Consumer<String> warnings) {
        if (Arrays.stream(metres).anyMatch(top -> zone.contains(top + toSurface))) {
            warnings.accept("The profiler was tilted or slow throughout the " + (zone.min() == 0 ? "top" : "bottom")
                    + " tenth of a" + (direction == Cast.Direction.DOWN ? " downcast" : "n upcast")
                    + ", which is cut off. To keep it, raise high_tilt or set auto_edit to false.");
        }
        return innerEdge;
    }
}
