package org.photic.instruments.eco;

import static java.util.Objects.requireNonNull;

import java.util.EnumMap;
import java.util.Map;
import java.util.OptionalLong;
import org.photic.instruments.backscatter.SharedSettings;
import org.photic.instruments.settings.Settings;
import org.photic.instruments.stage.Cadence;
import org.photic.instruments.stage.QcLimits;
import org.photic.optics.qc.Span;

/**
 * Everything that a user can set for an ECO.
 *
 * @param start dates a file that has no time of its own
 * @param saturation the counts from which a value fails
 */
record EcoSettings(
        SharedSettings shared,
        OptionalLong start,
        boolean verifyWavelengths,
        int saturation,
        WaterRemoval.Rules conversion,
        Map<Kind, QcLimits> limits) {
    static final Span DEPOLARIZATION = new Span(0, 0.2);

    static EcoSettings read(Settings settings) {
        Cadence cadence = Cadence.read(settings, 1, 10, 60);
        Map<Kind, QcLimits> limits = new EnumMap<>(Kind.class);
        for (Kind kind : Kind.values()) {
            limits.put(
                    kind, QcLimits.read(settings.section(kind.quantity.name()), kind.defaultLimits(), cadence.step()));
        }
        return new EcoSettings(
                SharedSettings.read(settings, cadence),
                settings.time("start_time"),
                settings.isOn("verify_wavelengths", true),
                settings.integer("saturation", 4100, 1, 100_000),
                WaterRemoval.Rules.read(settings),
                limits);
    }

    QcLimits limitsOf(Kind kind) {
        return requireNonNull(limits.get(kind));
    }
}
