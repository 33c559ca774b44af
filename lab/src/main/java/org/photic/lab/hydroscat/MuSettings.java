package org.photic.lab.hydroscat;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import org.photic.instruments.settings.Settings;
import org.photic.instruments.text.Decimals;
import org.photic.optics.laboratory.PlaqueCurve;
import org.photic.optics.qc.Span;

/**
 * What a user can set for a plaque run. Lengths are in cm.
 *
 * @param separation H; NaN until the user gives it, since no model's is published
 * @param maxTailSlope a share of μ per cm
 */
record MuSettings(
        String serial,
        double separation,
        double reflectivity,
        Map<String, Double> reflectivities,
        double start,
        double step,
        double firstValid,
        double minRange,
        double maxTailSlope,
        double saturation,
        OptionalDouble celsius) {
    private static final Span REFLECTIVITIES = new Span(0.01, 2);

    static MuSettings read(Settings settings) {
        Map<String, Double> own = new HashMap<>();
        for (String entry : settings.list("channel_rho")) {
            String[] parts = entry.split("\\s*[:=]\\s*", -1);
            if (parts.length != 2 || !REFLECTIVITIES.contains(Decimals.parse(parts[1]))) {
                throw settings.problem("channel_rho", "must be like bb470:1.08,bb676:1.1");
            }
            own.put(parts[0].toLowerCase(Locale.ROOT), Decimals.parse(parts[1]));
        }
        return new MuSettings(
                Columns.serial(settings),
                settings.number("beam_separation", new Span(0.5, 50)).orElse(Double.NaN),
                settings.number("rho", PlaqueCurve.USUAL_REFLECTIVITY, REFLECTIVITIES),
                own,
                settings.number("start_distance", 0, new Span(0, 100)),
                settings.number("distance_step", 0.127, new Span(0.001, 1)),
                settings.number("first_valid_range", 2.5, new Span(0, 100)),
                settings.number("min_range", 15, new Span(1, 100)),
                settings.number("max_tail_slope", 0.001, Settings.POSITIVE),
                settings.number("saturation", Columns.USUAL_SATURATION, Settings.POSITIVE),
                settings.number("temperature", new Span(-10, 60)));
    }

    double reflectivityOf(String channel) {
        return reflectivities.getOrDefault(channel, reflectivity);
    }
}
