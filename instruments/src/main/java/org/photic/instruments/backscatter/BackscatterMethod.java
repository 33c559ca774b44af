package org.photic.instruments.backscatter;

import java.util.EnumSet;
import org.photic.instruments.settings.Settings;
import org.photic.optics.backscatter.Morel1974;
import org.photic.optics.backscatter.WaterModel;
import org.photic.optics.backscatter.Zhang2009;
import org.photic.optics.qc.Span;

/** Whose scattering of water is taken out of β. */
public enum BackscatterMethod {
    ZHANG,
    PROSOFT,
    /** For the HydroScat's angle alone. */
    HYDROSOFT;

    /** What a meter's angle and its factor χ can be. */
    public static final Span DEGREES = new Span(90, 180);

    public static final Span CHI = new Span(0.5, 2);

    /** The angle and χ of an ECO with three channels. */
    public static final double ECO_DEGREES = 124;

    public static final double ECO_CHI = 1.076;

    private static final String KEY = "backscatter_method";

    /** For an ECO, on its own line or among radiometers. */
    public static BackscatterMethod ofEco(Settings settings, boolean asProSoft) {
        return settings.choice(KEY, asProSoft ? PROSOFT : ZHANG, EnumSet.of(ZHANG, PROSOFT));
    }

    public static BackscatterMethod ofHydroScat(Settings settings) {
        return settings.choice(KEY, HYDROSOFT);
    }

    /** Only {@link #ZHANG} uses the depolarization ratio, and only the others the medium. */
    public WaterModel water(double nm, double degrees, double depolarization, Morel1974.Medium medium) {
        return switch (this) {
            case ZHANG -> new Zhang2009(nm, degrees, depolarization);
            case PROSOFT -> Morel1974.proSoft(nm, degrees, medium);
            case HYDROSOFT -> Morel1974.hydroSoft(nm, medium);
        };
    }
}
