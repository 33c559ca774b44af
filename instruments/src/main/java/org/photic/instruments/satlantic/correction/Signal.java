package org.photic.instruments.satlantic.correction;

import org.jspecify.annotations.Nullable;
import org.photic.instruments.satlantic.definition.Sensor;
import org.photic.instruments.satlantic.table.Feed;
import org.photic.model.Axis;

/**
 * A feed's usable values, at strictly rising times in seconds.
 *
 * @param axis null for a scalar
 */
public record Signal(Feed feed, @Nullable Axis axis, double[] seconds, double[][] rows) {
    /** A feed that has sent nothing. */
    public static Signal silent(Feed feed) {
        return new Signal(feed, axisOf(feed), new double[0], new double[0][]);
    }

    static @Nullable Axis axisOf(Feed feed) {
        return feed instanceof Feed.Light light
                ? new Axis(
                        "wavelength_" + light.head().id(),
                        "Wavelength of " + light.head().kind().symbol(),
                        light.head().sensor().wavelengths())
                : null;
    }

    public int width() {
        return axis == null ? 1 : axis.length();
    }

    public boolean isEmpty() {
        return seconds.length == 0;
    }

    public boolean isLight(Sensor.Kind kind) {
        return feed instanceof Feed.Light light && light.head().kind() == kind;
    }
}
