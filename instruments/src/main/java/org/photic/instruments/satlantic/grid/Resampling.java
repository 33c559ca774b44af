package org.photic.instruments.satlantic.grid;

import java.util.Arrays;
import java.util.Optional;
import org.photic.instruments.satlantic.correction.Signal;
import org.photic.instruments.satlantic.table.Ancillary;
import org.photic.instruments.satlantic.table.Column;
import org.photic.instruments.satlantic.table.Feed;
import org.photic.optics.numerics.Columns;
import org.photic.optics.numerics.Interpolation;

/** Interpolates a feed's rows, taking angles the short way round. */
final class Resampling {
    private Resampling() {}

    static Column of(Signal signal, Interpolation how, double[] x, double[][] rows, double[] points, double maxGap) {
        Optional<Ancillary> angle = signal.feed() instanceof Feed.Scalar scalar ? scalar.angle() : Optional.empty();
        if (angle.isEmpty()) {
            return new Column(signal.axis(), how.rowsAt(x, rows, signal.width(), points, maxGap));
        }
        double[] turns = Columns.of(rows, 0);
        double last = 0;
        for (int i = 0; i < turns.length; i++) {
            turns[i] = last + Math.IEEEremainder(turns[i] - last, 360);
            last = Double.isNaN(turns[i]) ? last : turns[i];
        }
        return Column.ofScalars(Arrays.stream(how.at(x, turns, points, maxGap))
                .map(angle.get()::wrap)
                .toArray());
    }

    static Column inTime(Signal signal, double[] seconds) {
        return of(signal, Interpolation.LINEAR, signal.seconds(), signal.rows(), seconds, Double.POSITIVE_INFINITY);
    }
}
