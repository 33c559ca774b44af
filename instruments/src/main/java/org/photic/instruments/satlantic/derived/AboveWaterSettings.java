package org.photic.instruments.satlantic.derived;

import java.util.OptionalDouble;
import org.photic.instruments.settings.Settings;
import org.photic.optics.qc.Span;
import org.photic.optics.radiometry.SkyGlint;

/**
 * How Rrs is made from above the water, and which bins are fit for an ensemble.
 *
 * @param factor the share of the sky's radiance that is reflected, if it is fixed
 * @param wind in m/s; NaN if unknown
 * @param tilt the most that pitch or roll may be
 * @param leastEs at 480 nm
 * @param leastDawnRatio of Es at 470 and 680 nm
 * @param leastHumidityRatio of Es at 720 and 370 nm
 * @param ensemble in ms
 * @param darkestShare of an ensemble's bins that is averaged
 */
record AboveWaterSettings(
        Sky sky,
        double factor,
        double wind,
        boolean removesResidual,
        double tilt,
        Span relativeAzimuth,
        Span solarZenith,
        double mostWind,
        double leastEs,
        double leastDawnRatio,
        double leastHumidityRatio,
        long ensemble,
        double darkestShare) {
    /** Where the share of reflected sky comes from. */
    enum Sky {
        FIXED,
        RUDDICK
    }

    static AboveWaterSettings read(Settings settings, int window) {
        int ensemble = settings.integer("ensemble_interval", window, 1, 3600);
        if (window % ensemble != 0) {
            throw settings.problem("window", "must be a multiple of ensemble_interval");
        }
        Sky sky = settings.choice("sky_glint", Sky.FIXED);
        OptionalDouble wind = settings.number("wind_speed", Settings.NOT_NEGATIVE);
        if (sky == Sky.RUDDICK && wind.isEmpty()) {
            throw settings.problem("sky_glint", "that needs wind_speed, in m/s");
        }
        return new AboveWaterSettings(
                sky,
                settings.number("sky_factor", SkyGlint.USUAL_FACTOR, new Span(0, 1)),
                wind.orElse(Double.NaN),
                settings.isOn("residual_glint", false),
                settings.limit("screen_tilt", 5),
                settings.span("screen_relative_azimuth", new Span(90, 135)),
                settings.span("screen_solar_zenith", new Span(20, 60)),
                settings.limit("screen_wind", 10),
                settings.number("screen_es_480", 2, Settings.NOT_NEGATIVE),
                settings.number("screen_es_470_680", 1, Settings.NOT_NEGATIVE),
                settings.number("screen_es_720_370", 1.095, Settings.NOT_NEGATIVE),
                1000L * ensemble,
                settings.number("ensemble_share", 0.1, new Span(0.001, 1)));
    }
}
