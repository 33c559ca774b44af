package org.photic.instruments.satlantic.grid;

import java.util.Map;
import java.util.Set;
import org.photic.instruments.settings.Settings;
import org.photic.optics.numerics.Interpolation;
import org.photic.optics.qc.Span;

/**
 * The grids and their bins. A bin's width reaches that far to each side of its centre.
 *
 * @param resolution of the grid of depths, in m
 * @param timeInterval in s
 * @param aboveWater how the spectra of a SAS are interpolated in time
 * @param wavelengthStep in nm; infinite to keep the sensors' own wavelengths
 */
public record GridSettings(
        double resolution,
        double binInterval,
        double binWidth,
        int timeInterval,
        int timeWidth,
        Interpolation aboveWater,
        double wavelengthStep,
        boolean asProSoft) {
    /** The widest bins at each resolution. */
    private static final Map<Double, Double> WIDEST = Map.of(0.01, 2.0, 0.02, 2.0, 0.05, 5.0, 0.1, 10.0);

    private static final Set<Double> WAVELENGTH_STEPS = Set.of(1.0, 2.0, 5.0, 10.0, Double.POSITIVE_INFINITY);

    public static GridSettings read(Settings settings, boolean asProSoft) {
        double resolution = settings.number("depth_resolution", 0.1, Settings.POSITIVE);
        Double widest = WIDEST.get(resolution);
        if (widest == null) {
            throw settings.problem("depth_resolution", "must be 0.01, 0.02, 0.05 or 0.1");
        }
        double wavelengthStep = settings.limit("wavelength_interpolation", Double.POSITIVE_INFINITY);
        if (!WAVELENGTH_STEPS.contains(wavelengthStep)) {
            throw settings.problem("wavelength_interpolation", "must be off, 1, 2, 5 or 10");
        }
        return new GridSettings(
                resolution,
                settings.number("bin_interval", 1, new Span(resolution, widest)),
                settings.number("bin_width", asProSoft ? 0.1 : 0.5, new Span(0, widest)),
                settings.integer("time_interval", 2, 1, 3600),
                settings.integer("time_width", 1, 1, 3600),
                settings.choice("sas_interpolation", Interpolation.SPLINE),
                wavelengthStep,
                asProSoft);
    }
}
