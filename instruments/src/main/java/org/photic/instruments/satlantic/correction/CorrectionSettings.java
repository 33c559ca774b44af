package org.photic.instruments.satlantic.correction;

import java.util.OptionalDouble;
import org.photic.instruments.settings.Settings;
import org.photic.optics.numerics.Interpolation;
import org.photic.optics.qc.Span;

/**
 * How frames are corrected.
 *
 * @param tare in m, in place of the header's
 */
public record CorrectionSettings(
        TimeSource timeSource,
        boolean thermal,
        Darks darks,
        OptionalDouble tare,
        Edit edit,
        Deglitch deglitch,
        boolean keepsSaturated) {
    /** How a frame's time of measurement is found. */
    enum TimeSource {
        /** The middle of its exposure, by its timer, held to the logger's clock. */
        EXPOSURE,
        /** The first frame's logged time, and the timer since then. */
        TIMER,
        /** Its own logged time. */
        TAG,
        /** As {@link #TIMER}, but with the timer of the frame after it. */
        PROSOFT
    }

    /** In what shutter darks are subtracted. */
    enum Domain {
        COUNTS,
        CALIBRATED
    }

    /**
     * The treatment of darks.
     *
     * @param offset in counts, of a shutter dark over a capped one
     * @param bins how many frames in a row make a BIN dark
     */
    record Darks(Domain domain, Interpolation interpolation, boolean deglitch, double offset, int bins) {}

    /** Which depths of a cast are kept. A limit that the user gives stands, whether or not the other is automatic. */
    record Edit(
            boolean on,
            boolean automatic,
            double highTilt,
            double lowVelocity,
            OptionalDouble top,
            OptionalDouble bottom) {
        static Edit read(Settings settings) {
            Edit edit = new Edit(
                    settings.isOn("profile_edit", true),
                    settings.isOn("auto_edit", true),
                    settings.number("high_tilt", 5, Settings.POSITIVE),
                    settings.number("low_velocity", 0, Settings.NOT_NEGATIVE),
                    settings.number("zmin", Settings.NOT_NEGATIVE),
                    settings.number("zmax", Settings.POSITIVE));
            if (edit.top().orElse(0) >= edit.bottom().orElse(Double.POSITIVE_INFINITY)) {
                throw settings.problem("zmax", "must be deeper than zmin");
            }
            return edit;
        }
    }

    /** The thresholds of the ratio test, each empty if it is off, and the depths between which a profiler is tested. */
    record Deglitch(OptionalDouble profiler, OptionalDouble reference, Span depths) {
        static Deglitch read(Settings settings) {
            Span depths = new Span(
                    settings.number("upper_depth_level", Settings.NOT_NEGATIVE).orElse(Double.NEGATIVE_INFINITY),
                    settings.number("lower_depth_level", Settings.NOT_NEGATIVE).orElse(Double.POSITIVE_INFINITY));
            if (depths.min() >= depths.max()) {
                throw settings.problem("lower_depth_level", "must be deeper than upper_depth_level");
            }
            return new Deglitch(threshold(settings, "profiler", 5), threshold(settings, "reference", 20), depths);
        }

        private static OptionalDouble threshold(Settings settings, String whose, double usual) {
            double threshold = settings.number(whose + "_noise_threshold", usual, Settings.POSITIVE);
            return settings.isOn("deglitch_" + whose + "_data", false)
                    ? OptionalDouble.of(threshold)
                    : OptionalDouble.empty();
        }
    }

    public static CorrectionSettings read(Settings settings, boolean asProSoft) {
        return new CorrectionSettings(
                settings.choice("time_source", asProSoft ? TimeSource.PROSOFT : TimeSource.EXPOSURE),
                settings.isOn("thermal_correction", false),
                new Darks(
                        settings.choice("dark_domain", asProSoft ? Domain.CALIBRATED : Domain.COUNTS),
                        settings.choice("dark_interpolation", asProSoft ? Interpolation.SPLINE : Interpolation.LINEAR),
                        settings.isOn("shutter_dark_deglitch", false),
                        settings.number("shutter_dark_offset", 0, Span.ALL),
                        settings.integer("dark_bins", 20, 1, 10_000)),
                settings.number("pressure_tare", Span.ALL),
                Edit.read(settings),
                Deglitch.read(settings),
                asProSoft);
    }

    public boolean hasSplineDarks() {
        return darks.interpolation() == Interpolation.SPLINE;
    }
}
