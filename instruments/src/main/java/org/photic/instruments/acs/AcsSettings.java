package org.photic.instruments.acs;

import java.util.Optional;
import org.photic.instruments.settings.Compat;
import org.photic.instruments.settings.Settings;
import org.photic.instruments.stage.Binning;
import org.photic.instruments.stage.Cadence;
import org.photic.instruments.stage.QcLimits;
import org.photic.instruments.stage.WaterSettings;
import org.photic.optics.qc.Discontinuity;
import org.photic.optics.qc.GrossRange;
import org.photic.optics.qc.RateOfChange;
import org.photic.optics.qc.Span;
import org.photic.optics.qc.Spike;
import org.photic.optics.qc.Variance;

/** Everything that a user can set for an ac-s. */
record AcsSettings(
        Compat compat,
        AcsFramer.Timing timing,
        WaterSettings water,
        Corrections corrections,
        Cadence cadence,
        QcLimits absorption,
        QcLimits attenuation,
        OwnTests tests,
        Binning.Rules bins,
        Derivation derivation) {

    /** The meter is accurate to ±0.01 1/m, so that much below zero is no fault. */
    private static final QcLimits.Defaults LIMITS = new QcLimits.Defaults(
            new GrossRange(new Span(-0.01, 10), new Span(-0.01, 8.5)),
            new Spike(Spike.Method.AVERAGE, 0.25, 1),
            new RateOfChange(2, 8),
            15,
            1e-5);

    /**
     * The thresholds of the tests that only the ac-s has.
     *
     * @param warmUp in ms since power-up: frames up to here fail
     * @param warmUpSuspect and up to here are suspect
     * @param variance empty unless asked for, since it holds each frame back for half its window
     */
    record OwnTests(
            long warmUp,
            long warmUpSuspect,
            double spectrumSuspect,
            double spectrumFail,
            Discontinuity step,
            Optional<Variance> variance) {

        static OwnTests read(Settings settings) {
            Span day = new Span(0, 86_400);
            Variance variance = new Variance(
                    settings.integer("variance_window", 240, 3, 10_000),
                    settings.number("variance_ratio", 0.25, Settings.POSITIVE));
            return new OwnTests(
                    settings.millis("warm_up", 45, day),
                    settings.millis("warm_up_suspect", 0, day),
                    share(settings, "spectrum_suspect"),
                    share(settings, "spectrum_fail"),
                    new Discontinuity(
                            settings.limit("discontinuity_factor", 3),
                            settings.limit("discontinuity_fail", 10),
                            settings.integer("discontinuity_reach", 480, 1, 10_000)),
                    settings.isOn("variance_test", false) ? Optional.of(variance) : Optional.empty());
        }

        private static double share(Settings settings, String key) {
            return settings.number(key, new Span(0, 1)).orElse(QcLimits.OFF);
        }
    }

    static AcsSettings read(Settings settings) {
        Compat compat = Compat.read(settings);
        Cadence cadence = Cadence.read(settings, 0.25, 1, 30);
        return new AcsSettings(
                compat,
                AcsFramer.Timing.read(settings),
                WaterSettings.read(settings),
                Corrections.read(settings, compat),
                cadence,
                limits(settings.forVariable("absorption"), cadence, compat),
                limits(settings.forVariable("attenuation"), cadence, compat),
                OwnTests.read(settings),
                Binning.Rules.read(settings),
                Derivation.read(settings, compat));
    }

    private static QcLimits limits(Settings variable, Cadence cadence, Compat compat) {
        return QcLimits.read(variable, LIMITS, cadence.step()).with(QcLimits.OoiTests.read(variable, compat));
    }
}
