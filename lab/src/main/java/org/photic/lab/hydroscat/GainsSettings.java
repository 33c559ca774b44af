package org.photic.lab.hydroscat;

import org.photic.instruments.settings.Settings;
import org.photic.optics.laboratory.SignalBands;
import org.photic.optics.qc.Span;

/**
 * What a user can set for the gain ratios.
 *
 * @param maxUncertainty a share of the net signal
 * @param referenceGain that on which G is 1
 */
record GainsSettings(
        String serial, SignalBands bands, double maxUncertainty, int minReadings, int referenceGain, Span usualRatios) {
    static GainsSettings read(Settings settings) {
        String serial = Columns.serial(settings);
        SignalBands bands = new SignalBands(
                settings.number("saturation", Columns.USUAL_SATURATION, Settings.POSITIVE),
                settings.number("optimum_signal", 25_000, Settings.POSITIVE),
                settings.number("min_signal", 10_000, Settings.POSITIVE),
                settings.number("min_signal_gain2", 6000, Settings.POSITIVE));
        if (bands.optimum() > bands.saturation()
                || bands.optimum() < Math.max(bands.minimum(), bands.minimumOnGain2())) {
            throw settings.problem("optimum_signal", "must lie between the least signals and saturation");
        }
        return new GainsSettings(
                serial,
                bands,
                settings.number("max_uncertainty", 0.002, Settings.POSITIVE),
                settings.integer("min_readings", 16, 2, 1_000_000),
                settings.integer("reference_gain", 1, 1, 2),
                settings.span("usual_ratios", new Span(8, 13)));
    }
}
