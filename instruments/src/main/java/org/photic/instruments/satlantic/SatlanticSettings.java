package org.photic.instruments.satlantic;

import org.photic.instruments.satlantic.context.DarkMethod;
import org.photic.instruments.satlantic.correction.CorrectionSettings;
import org.photic.instruments.satlantic.derived.DerivedSettings;
import org.photic.instruments.satlantic.grid.GridSettings;
import org.photic.instruments.satlantic.log.LogFramer;
import org.photic.instruments.settings.Compat;
import org.photic.instruments.settings.Settings;
import org.photic.instruments.stage.Cadence;
import org.photic.instruments.stage.CastFinder;
import org.photic.optics.qc.Span;

/** Everything that a user can set for Satlantic instruments, but for their context. */
record SatlanticSettings(
        LogFramer.Timing timing,
        Cadence cadence,
        Cutter.Rules cuts,
        CorrectionSettings corrections,
        GridSettings grid,
        DerivedSettings derived) {
    static SatlanticSettings read(Settings settings) {
        boolean asProSoft = Compat.read(settings) == Compat.PROSOFT;
        Cadence cadence = Cadence.read(settings, 1, 30, 60);
        CorrectionSettings corrections = CorrectionSettings.read(settings, asProSoft);
        GridSettings grid = GridSettings.read(settings, asProSoft);
        Span hour = new Span(1, 3600);
        int window = settings.integer(
                "window", (int) settings.number("ensemble_interval", hour).orElse(300), 1, 3600);
        DerivedSettings derived = DerivedSettings.read(settings, asProSoft, window);
        boolean needsWholeLog = asProSoft
                || corrections.hasSplineDarks()
                || settings.choice("auto_dark_correction", DarkMethod.AUTO) == DarkMethod.BIN;

        Cutter.Rules cuts = new Cutter.Rules(
                CastFinder.Limits.read(settings),
                1000L * window,
                cadence.gapLimit() + 1000L * grid.timeWidth(),
                settings.patience("dark_wait", 300, 60, new Span(0, 3600)),
                needsWholeLog,
                settings.limit("soak_return", 2),
                asProSoft);
        return new SatlanticSettings(LogFramer.Timing.read(settings), cadence, cuts, corrections, grid, derived);
    }
}
