package org.photic.instruments.hydroscat;

import org.photic.instruments.backscatter.SharedSettings;
import org.photic.instruments.settings.ClockOffset;
import org.photic.instruments.settings.Compat;
import org.photic.instruments.settings.Settings;
import org.photic.instruments.stage.Cadence;
import org.photic.instruments.stage.QcLimits;
import org.photic.optics.qc.GrossRange;
import org.photic.optics.qc.RateOfChange;
import org.photic.optics.qc.Span;
import org.photic.optics.qc.Spike;

/**
 * Everything that a user can set for a HydroScat.
 *
 * @param clockOffset in ms: how far the instrument's clock is ahead of UTC
 * @param housekeeping whether H packets make a product of their own
 */
record HydroScatSettings(
        SharedSettings shared,
        long clockOffset,
        boolean housekeeping,
        Sigma.Rules sigma,
        QcLimits beta,
        QcLimits fluorescence) {
    private static final QcLimits.Defaults BETA = new QcLimits.Defaults(
            new GrossRange(new Span(-0.001, 2), new Span(0, 0.5)),
            new Spike(Spike.Method.AVERAGE, 0.025, 0.1),
            new RateOfChange(QcLimits.OFF, QcLimits.OFF),
            30,
            1e-12);

    /** Its units are arbitrary, so only a flat line can be judged. */
    private static final QcLimits.Defaults FLUORESCENCE = new QcLimits.Defaults(
            new GrossRange(Span.ALL, Span.ALL),
            new Spike(Spike.Method.AVERAGE, QcLimits.OFF, QcLimits.OFF),
            new RateOfChange(QcLimits.OFF, QcLimits.OFF),
            30,
            1e-12);

    static HydroScatSettings read(Settings settings) {
        // All of a platform's instruments may be given one compat. The programs that it names know no HydroScat.
        Compat unused = Compat.read(settings);
        Cadence cadence = Cadence.read(settings, 0.5, 5, 60);
        SharedSettings shared = SharedSettings.read(settings, cadence);
        return new HydroScatSettings(
                shared,
                ClockOffset.read(settings),
                settings.isOn("housekeeping", false),
                Sigma.Rules.read(settings, shared.spectra().acs().isPresent()),
                QcLimits.read(settings.section("beta"), BETA, cadence.step()),
                QcLimits.read(settings.section("fluorescence"), FLUORESCENCE, cadence.step()));
    }
}
