package org.photic.instruments.acs;

import org.photic.instruments.settings.Compat;
import org.photic.instruments.settings.Settings;
import org.photic.instruments.stage.QcLimits;
import org.photic.optics.iop.Band;
import org.photic.optics.qc.GrossRange;
import org.photic.optics.qc.Span;

/**
 * The settings of L4. The coefficients are regional, and meant for particles alone.
 *
 * @param specificAbsorption in m²/mg: chlorophyll is line height, raised to the exponent, over this
 * @param pocSlope in mg/m²: POC is this times attenuation at 660 nm, plus the offset in mg/m³
 */
record Derivation(
        Input input,
        Band.Method bands,
        double specificAbsorption,
        double exponent,
        double pocSlope,
        double pocOffset,
        GrossRange chlorophyllRange,
        GrossRange pocRange,
        GrossRange slopeRange) {

    /** What L4 is derived from. */
    enum Input {
        BINS,
        FRAMES
    }

    /** The defaults are those of Roesler and Barnard (2013) and Gardner et al. (2006), or else OOI's. */
    static Derivation read(Settings settings, Compat compat) {
        boolean ooi = compat == Compat.OOI;
        return new Derivation(
                settings.choice("derive_from", Input.BINS),
                settings.choice("band_method", ooi ? Band.Method.MEDIAN_OF_THREE : Band.Method.LINEAR),
                settings.number("chlorophyll_specific_absorption", ooi ? 0.020 : 0.0104, Settings.POSITIVE),
                settings.number("chlorophyll_exponent", 1, Settings.POSITIVE),
                settings.number("poc_slope", 381, Settings.POSITIVE),
                settings.number("poc_offset", ooi ? 0 : 9.4, Span.ALL),
                range(settings, "chlorophyll", new Span(-1, 500), new Span(0, 100)),
                range(settings, "poc", new Span(0, 10_000), new Span(0, 4000)),
                range(settings, "attenuation_slope", new Span(-2, 6), new Span(-0.5, 3)));
    }

    /** The plain keys are in 1/m, and so are not for these variables. */
    private static GrossRange range(Settings settings, String variable, Span fail, Span suspect) {
        return QcLimits.range(settings.section(variable), new GrossRange(fail, suspect));
    }

    double chlorophyll(double lineHeight) {
        return StrictMath.pow(lineHeight, exponent) / specificAbsorption;
    }

    double poc(double c660) {
        return pocSlope * c660 + pocOffset;
    }
}
