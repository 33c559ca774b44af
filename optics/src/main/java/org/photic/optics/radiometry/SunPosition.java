package org.photic.optics.radiometry;

/**
 * Where the sun stands, by NOAA's method after Meeus, without refraction.
 *
 * @param azimuth clockwise from north
 */
public record SunPosition(double zenith, double azimuth) {
    /** At a time in Unix seconds, with north and east positive. */
    public static SunPosition at(double seconds, double latitude, double longitude) {
        double centuries = (seconds / 86_400 + 2_440_587.5 - 2_451_545) / 36_525;
        double meanLongitude = 280.46646 + 36_000.76983 * centuries;
        double anomaly = 357.52911 + 35_999.05029 * centuries;
        double eccentricity = 0.016708634 - 0.000042037 * centuries;
        double node = 125.04 - 1934.136 * centuries;
        double centre = (1.914602 - 0.004817 * centuries) * sin(anomaly)
                + 0.019993 * sin(2 * anomaly)
                + 0.000289 * sin(3 * anomaly);
        double apparentLongitude = meanLongitude + centre - 0.00569 - 0.00478 * sin(node);
        double obliquity = 23.439291 - 0.0130042 * centuries + 0.00256 * cos(node);
        double declination = Math.toDegrees(StrictMath.asin(sin(obliquity) * sin(apparentLongitude)));
        double y = (1 - cos(obliquity)) / (1 + cos(obliquity));
        double equationOfTime = Math.toDegrees(y * sin(2 * meanLongitude)
                - 2 * eccentricity * sin(anomaly)
                + 4 * eccentricity * y * sin(anomaly) * cos(2 * meanLongitude)
                - 0.5 * y * y * sin(4 * meanLongitude)
                - 1.25 * eccentricity * eccentricity * sin(2 * anomaly));
        double hourAngle = seconds % 86_400 / 240 + longitude + equationOfTime - 180;
        double zenith =
                StrictMath.acos(sin(latitude) * sin(declination) + cos(latitude) * cos(declination) * cos(hourAngle));
        double fromSouth = StrictMath.atan2(
                sin(hourAngle), cos(hourAngle) * sin(latitude) - sin(declination) / cos(declination) * cos(latitude));
        return new SunPosition(Math.toDegrees(zenith), 180 + Math.toDegrees(fromSouth));
    }

    private static double sin(double degrees) {
        return StrictMath.sin(Math.toRadians(degrees));
    }

    private static double cos(double degrees) {
        return StrictMath.cos(Math.toRadians(degrees));
    }
}
