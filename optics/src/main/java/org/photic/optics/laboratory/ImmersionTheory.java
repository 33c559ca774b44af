package org.photic.optics.laboratory;

import org.photic.optics.qc.Span;
import org.photic.optics.water.QuanFry1995;
import org.photic.optics.water.Seawater;

/**
 * The immersion factor of a radiance sensor with a flat window. In water its field of view shrinks by nw² in solid angle,
 * and its window reflects less. An irradiance collector's factor cannot be had from theory.
 */
public record ImmersionTheory(WaterIndex index, Seawater water, Window window) {
    /** Where the formulas for water were fitted, in nm. */
    public static final Span FITTED = new Span(400, 700);

    /** How far they may be stretched, in nm. */
    public static final Span USABLE = new Span(300, 1100);

    /** Whose refractive index of water is taken. */
    public enum WaterIndex {
        QUAN_FRY,
        /** For sea water near 20 °C; it takes no account of temperature or salinity. */
        AUSTIN_HALIKAS
    }

    /** The window's glass. */
    public enum Window {
        /** Fused silica, after Malitson (1965). */
        SILICA,
        /** Schott's BK7. */
        BK7;

        /** By Sellmeier's formula. */
        public double index(double nm) {
            double u = nm * nm / 1e6;
            return Math.sqrt(
                    switch (this) {
                        case SILICA ->
                            1
                                    + 0.6961663 * u / (u - 0.0684043 * 0.0684043)
                                    + 0.4079426 * u / (u - 0.1162414 * 0.1162414)
                                    + 0.8974794 * u / (u - 9.896161 * 9.896161);
                        case BK7 ->
                            1
                                    + 1.03961212 * u / (u - 0.00600069867)
                                    + 0.231792344 * u / (u - 0.0200179144)
                                    + 1.01046945 * u / (u - 103.560653);
                    });
        }
    }

    /** Relative to air. */
    public double waterIndex(double nm) {
        return switch (index) {
            case QUAN_FRY -> QuanFry1995.index(nm, water);
            case AUSTIN_HALIKAS -> 1.325147 + 6.6096 / (nm - 137.1924);
        };
    }

    public double factor(double nm) {
        double nw = waterIndex(nm);
        double ng = window.index(nm);
        return nw * (nw + ng) * (nw + ng) / ((1 + ng) * (1 + ng));
    }
}
