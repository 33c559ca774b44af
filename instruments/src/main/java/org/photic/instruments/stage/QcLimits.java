package org.photic.instruments.stage;

import java.util.List;
import java.util.Optional;
import org.photic.instruments.settings.Compat;
import org.photic.instruments.settings.Settings;
import org.photic.optics.qc.Climatology;
import org.photic.optics.qc.FlatLine;
import org.photic.optics.qc.GlobalRange;
import org.photic.optics.qc.GrossRange;
import org.photic.optics.qc.Ooi;
import org.photic.optics.qc.OoiSpike;
import org.photic.optics.qc.RateOfChange;
import org.photic.optics.qc.Span;
import org.photic.optics.qc.Spike;
import org.photic.optics.qc.StuckValue;

/**
 * The thresholds of one variable's quality tests, in its own units.
 *
 * @param ooi OOI's three original tests, where a specification asks for them
 */
public record QcLimits(
        GrossRange range,
        Spike spike,
        RateOfChange rate,
        FlatLine flatLine,
        List<Climatology.Rule> climatology,
        Optional<OoiTests> ooi) {
    /** A limit that is not applied. */
    public static final double OFF = Double.POSITIVE_INFINITY;

    private static final int MAX_WINDOW = 10_000;

    /** GLBLRNG, SPKETST and STUCKVL. */
    public record OoiTests(GlobalRange range, OoiSpike spike, StuckValue stuck) {
        /** The defaults are those for OPTABSN. */
        public static OoiTests read(Settings settings, Compat compat) {
            int window = settings.integer("spketst_l", 5, 3, MAX_WINDOW);
            if (window % 2 == 0) {
                throw settings.problem("spketst_l", "must be odd");
            }
            return new OoiTests(
                    new GlobalRange(settings.span("glblrng", new Span(0, 100))),
                    new OoiSpike(
                            settings.number("spketst_acc", 0.01, Settings.NOT_NEGATIVE),
                            settings.number("spketst_n", 2, Settings.POSITIVE),
                            window),
                    new StuckValue(
                            settings.number("stuckvl_reso", 1e-6, Settings.NOT_NEGATIVE),
                            settings.integer("stuckvl_num", 10, 2, MAX_WINDOW),
                            compat == Compat.OOI ? Ooi.BAD : Ooi.NOT_EVALUATED));
        }
    }

    /**
     * What a family thinks right for a variable.
     *
     * @param flatSeconds after how long a flat line is suspect; it fails after twice that
     */
    public record Defaults(
            GrossRange range, Spike spike, RateOfChange rate, double flatSeconds, double flatTolerance) {}

    /**
     * Reads the QARTOD thresholds.
     *
     * @param settings those {@link Settings#forVariable of the variable}
     * @param step the usual time between samples, in ms
     */
    public static QcLimits read(Settings settings, Defaults defaults, long step) {
        Spike spike = new Spike(
                settings.choice("spike_method", defaults.spike().method()),
                settings.limit("spike_suspect", defaults.spike().suspect()),
                settings.limit("spike_fail", defaults.spike().fail()));
        RateOfChange rate = new RateOfChange(
                settings.limit("rate_of_change_suspect", defaults.rate().suspect()),
                settings.limit("rate_of_change_fail", defaults.rate().fail()));
        Span durations = new Span(step / 1000.0, MAX_WINDOW * (step / 1000.0));
        double flatSeconds = Math.min(durations.max() / 2, Math.max(defaults.flatSeconds(), 3 * durations.min()));
        FlatLine flatLine = FlatLine.lasting(
                settings.millis("flat_line_suspect", flatSeconds, durations),
                settings.millis("flat_line_fail", 2 * flatSeconds, durations),
                step,
                settings.number("flat_line_tolerance", defaults.flatTolerance(), Settings.NOT_NEGATIVE));
        return new QcLimits(
                range(settings, defaults.range()),
                spike,
                rate,
                flatLine,
                ClimatologyRules.read(settings),
                Optional.empty());
    }

    /** Reads the gross range alone. A suspect span that the user has not given shrinks to fit the fail span. */
    public static GrossRange range(Settings settings, GrossRange defaults) {
        Span fail = settings.span("gross_range_fail", defaults.fail());
        Span fitted = new Span(
                Math.max(fail.min(), defaults.suspect().min()),
                Math.min(fail.max(), defaults.suspect().max()));
        boolean usable = fitted.min() < fitted.max() && !defaults.suspect().equals(Span.ALL);
        Span suspect = settings.span("gross_range_suspect", usable ? fitted : Span.ALL);
        if (!suspect.equals(Span.ALL) && !fail.encloses(suspect)) {
            throw settings.problem("gross_range_suspect", "must lie inside gross_range_fail");
        }
        return new GrossRange(fail, suspect);
    }

    public QcLimits with(OoiTests tests) {
        return new QcLimits(range, spike, rate, flatLine, climatology, Optional.of(tests));
    }
}
