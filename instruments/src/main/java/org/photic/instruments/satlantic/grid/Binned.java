package org.photic.instruments.satlantic.grid;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.photic.instruments.satlantic.definition.Sensor;
import org.photic.instruments.satlantic.table.Column;
import org.photic.instruments.satlantic.table.Feed;
import org.photic.instruments.satlantic.table.Table;
import org.photic.model.Axis;
import org.photic.optics.numerics.Columns;
import org.photic.optics.numerics.Interpolation;
import org.photic.optics.numerics.Mean;
import org.photic.optics.numerics.Regridding;
import org.photic.optics.radiometry.Bins;

/** Level 3: the bins of a grid. Light takes the geometric mean, and all else the arithmetic. */
public final class Binned {
    private Binned() {}

    public static Table byDepth(Table grid, GridSettings settings) {
        return bins(onCommonWavelengths(grid, settings), settings.binInterval(), settings.binWidth());
    }

    /** Leaves out the bins in which no radiometer had a frame. */
    public static Table byTime(Table grid, GridSettings settings) {
        Bins bins = Bins.of(grid.coordinate(), settings.timeInterval(), settings.timeWidth());

        return bins(onCommonWavelengths(grid, settings), settings.timeInterval(), settings.timeWidth())
                .where(bin -> IntStream.range(bins.from()[bin], bins.to()[bin]).anyMatch(grid::hasLightAt));
    }

    private static Table bins(Table grid, double interval, double width) {
        Bins bins = Bins.of(grid.coordinate(), interval, width);
        Table means = grid.map(entry -> new Column(
                entry.column().axis(),
                Columns.map(
                        entry.column().rows(),
                        entry.column().width(),
                        bins.centres().length,
                        values -> means(bins, entry.feed(), values))));
        int last = grid.height() - 1;
        double[] inside = Arrays.stream(bins.centres())
                .map(centre -> Math.max(grid.coordinate()[0], Math.min(grid.coordinate()[last], centre)))
                .toArray();
        return new Table(
                bins.centres(),
                grid.origin(),
                Interpolation.LINEAR.at(grid.coordinate(), grid.seconds(), inside),
                means.entries());
    }

    private static double[] means(Bins bins, Feed feed, double[] values) {
        if (feed instanceof Feed.Scalar scalar) {
            return scalar.angle()
                    .map(angle -> Arrays.stream(bins.means(values, Mean.ANGULAR))
                            .map(angle::wrap)
                            .toArray())
                    .orElseGet(() -> bins.means(values, Mean.ARITHMETIC));
        }
        return bins.means(values, Mean.GEOMETRIC);
    }

    private static Table onCommonWavelengths(Table grid, GridSettings settings) {
        Optional<double[]> ofLu = grid.first(Sensor.Kind.LU)
                .map(Column::wavelengths)
                .filter(Sensor::isHyperspectral)
                .map(Binned::rounded);
        return grid.map(entry -> {
            Column column = entry.column();
            Axis axis = column.axis();
            if (axis == null || !Sensor.isHyperspectral(axis.wavelengths())) {
                return column;
            }
            if (Double.isFinite(settings.wavelengthStep())) {
                double[] steps = Bins.multiples(
                        axis.wavelengths()[0], axis.wavelengths()[axis.length() - 1], settings.wavelengthStep());
                return column.onto(
                        new Axis(axis.name(), axis.description(), steps),
                        new Regridding(axis.wavelengths(), steps)::apply);
            }
            return settings.asProSoft() && ofLu.isPresent()
                    ? asProSoft(column, new Axis(axis.name(), axis.description(), ofLu.get()))
                    : column;
        });
    }

    /** ProSoft rounds all wavelengths to 0.1 nm, and takes every head to those of Lu by a spline. */
    private static Column asProSoft(Column column, Axis ofLu) {
        double[] own = rounded(column.wavelengths());
        double first = own[0];
        double last = own[own.length - 1];
        // It goes a little beyond a head's ends, where the end channels stand in here.
        double[] points = Arrays.stream(ofLu.wavelengths())
                .map(nm -> nm > first - 1 && nm < last + 1 ? Math.max(first, Math.min(last, nm)) : nm)
                .toArray();
        return column.onto(ofLu, row -> Arrays.equals(own, points) ? row : Interpolation.SPLINE.at(own, row, points));
    }

    private static double[] rounded(double[] wavelengths) {
        return Arrays.stream(wavelengths)
                .map(nm -> new BigDecimal(nm).setScale(1, RoundingMode.HALF_UP).doubleValue())
                .toArray();
    }
}
