package org.photic.instruments.satlantic.derived;

import java.util.function.Consumer;
import org.photic.instruments.satlantic.definition.Sensor;
import org.photic.instruments.satlantic.table.Ancillary;
import org.photic.instruments.satlantic.table.Table;
import org.photic.optics.backscatter.Morel1974;
import org.photic.optics.radiometry.SunPosition;

/**
 * Where the bins were measured, and who hears of what cannot be derived from them.
 *
 * @param latitude for bins that have no fix of their own; NaN if unknown
 */
public record Site(double latitude, double longitude, Morel1974.Medium medium, Consumer<String> warnings) {
    /** NaN without a position. */
    SunPosition sun(Table table, int row) {
        double north = table.value(Ancillary.LATITUDE, row);
        double east = table.value(Ancillary.LONGITUDE, row);
        double seconds = table.origin() / 1000.0 + table.seconds()[row];
        SunPosition sun = Double.isNaN(north + east)
                ? SunPosition.at(seconds, latitude, longitude)
                : SunPosition.at(seconds, north, east);
        return Double.isNaN(sun.zenith())
                ? new SunPosition(
                        90 - table.value(Ancillary.SUN_ELEVATION, row), table.value(Ancillary.SUN_AZIMUTH, row))
                : sun;
    }

    /** Whether two sensors have channels in common. If not, the user is told. */
    boolean overlap(Matching.Pair pair, Sensor.Kind first, Sensor.Kind second) {
        if (pair.first().width() == 0) {
            warnings.accept(first.symbol() + " and " + second.symbol()
                    + " have no wavelengths in common, so nothing is derived from the two. "
                    + "For spectrometers, set wavelength_interpolation.");
        }
        return pair.first().width() > 0;
    }
}
