package org.photic.sinks;

import static java.util.stream.Collectors.joining;

import java.time.Duration;
import java.time.Instant;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.Locale;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.photic.model.Product;
import org.photic.model.Quantity;
import org.photic.model.Variable;
import org.photic.sinks.netcdf.Attributes;
import org.photic.sinks.netcdf.Field;
import org.photic.sinks.netcdf.Group;

/** Where and when a file's rows lie, and the geometry that CF gives them. */
record Coverage(Geometry geometry, Group file) {
    /** CF's discrete sampling geometries. */
    enum Geometry {
        TIME_SERIES("timeSeries", "Station"),
        PROFILE("profile", "Profile"),
        TRAJECTORY("trajectory", "Trajectory");

        private final String featureType;
        private final String cdmDataType;

        Geometry(String featureType, String cdmDataType) {
            this.featureType = featureType;
            this.cdmDataType = cdmDataType;
        }

        /** A time series that has a position in each row is a trajectory. */
        static Geometry of(Product product) {
            if (product.dimension() == Product.Dimension.DEPTH) {
                return PROFILE;
            }
            boolean moves = product.variable(ProductFields.LATITUDE)
                    .filter(variable -> variable.scope() == Variable.Scope.SAMPLE)
                    .isPresent();
            return moves ? TRAJECTORY : TIME_SERIES;
        }

        /** The role of the variable that names the feature. */
        String role() {
            return featureType.toLowerCase(Locale.ROOT) + "_id";
        }
    }

    /** From -180 to 180, as ACDD has it. */
    static double eastOfGreenwich(double longitude) {
        return longitude > 180 ? longitude - 360 : longitude;
    }

    void addTo(Attributes attributes) {
        attributes.text("featureType", geometry.featureType).text("cdm_data_type", geometry.cdmDataType);
        addTime(attributes);
        DoubleSummaryStatistics north = range(ProductFields.LATITUDE);
        DoubleSummaryStatistics east = range(ProductFields.LONGITUDE);
        addRange("geospatial_lat", north, "degrees_north", attributes);
        addRange("geospatial_lon", east, "degrees_east", attributes);
        if (north.getCount() > 0 && east.getCount() > 0) {
            attributes.text("geospatial_bounds", bounds(north, east)).text("geospatial_bounds_crs", "EPSG:4326");
        }
        DoubleSummaryStatistics down = range(Quantity.DEPTH.name());
        addRange("geospatial_vertical", down, "m", attributes);
        if (down.getCount() > 0) {
            attributes.text("geospatial_vertical_positive", "down").text("geospatial_bounds_vertical_crs", "EPSG:5831");
        }
    }

    /** The resolution is the median step, which gaps do not move. */
    private void addTime(Attributes attributes) {
        long[] times = numbers(ProductFields.TIME)
                .mapToLong(time -> (long) time)
                .sorted()
                .toArray();
        long[] steps = IntStream.range(1, times.length)
                .mapToLong(i -> times[i] - times[i - 1])
                .sorted()
                .toArray();
        long end = times[times.length - 1];
        attributes
                .text("time_coverage_start", Instant.ofEpochMilli(times[0]).toString())
                .text("time_coverage_end", Instant.ofEpochMilli(end).toString())
                .text(
                        "time_coverage_duration",
                        Duration.ofMillis(end - times[0]).toString())
                .text(
                        "time_coverage_resolution",
                        Duration.ofMillis(steps.length == 0 ? 0 : steps[steps.length / 2])
                                .toString());
    }

    private static void addRange(String name, DoubleSummaryStatistics range, String units, Attributes attributes) {
        if (range.getCount() > 0) {
            attributes
                    .number(name + "_min", range.getMin())
                    .number(name + "_max", range.getMax())
                    .text(name + "_units", units);
        }
    }

    /** Well-known text, with latitude first. */
    private static String bounds(DoubleSummaryStatistics north, DoubleSummaryStatistics east) {
        String first = point(north.getMin(), east.getMin());
        String opposite = point(north.getMax(), east.getMax());
        if (first.equals(opposite)) {
            return "POINT (" + first + ")";
        }
        return Stream.of(
                        first,
                        point(north.getMax(), east.getMin()),
                        opposite,
                        point(north.getMin(), east.getMax()),
                        first)
                .collect(joining(", ", "POLYGON ((", "))"));
    }

    private static String point(double north, double east) {
        return String.format(Locale.ROOT, "%.6f %.6f", north, east);
    }

    private DoubleSummaryStatistics range(String name) {
        return numbers(name).filter(Double::isFinite).summaryStatistics();
    }

    private DoubleStream numbers(String name) {
        return file.field(name).stream().map(Field::numbers).flatMapToDouble(Arrays::stream);
    }
}
