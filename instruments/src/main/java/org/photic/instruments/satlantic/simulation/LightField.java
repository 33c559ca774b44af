package org.photic.instruments.satlantic.simulation;

import org.photic.instruments.satlantic.definition.Sensor;
import org.photic.optics.radiometry.Morel2001;
import org.photic.optics.radiometry.SeaSurface;
import org.photic.optics.radiometry.SkyGlint;

/** A steady sun over water that is the same at all depths. */
public final class LightField {
    private static final double CHLOROPHYLL = 0.5;

    private LightField() {}

    /** Above the surface. */
    public static double es(double nm) {
        return 30 + 110 * bell(nm, 530, 130);
    }

    private static double sky(double nm) {
        return 4 * StrictMath.pow(450 / nm, 3);
    }

    /** Of both Ed and Lu, in 1/m. */
    public static double k(double nm) {
        return Morel2001.at(nm).k(CHLOROPHYLL);
    }

    public static double rrs(double nm) {
        return 0.0001 + 0.0045 * bell(nm, 455, 75);
    }

    /** What a sensor sees at a depth in m, if it is in the water. */
    static double seen(Sensor.Kind kind, double nm, double depth) {
        double fading = StrictMath.exp(-k(nm) * Math.max(0, depth));
        return switch (kind) {
            case ES -> es(nm);
            case ED -> es(nm) * SeaSurface.USUAL.downward() * fading;
            case LU, LS -> es(nm) * rrs(nm) / SeaSurface.USUAL.upward() * fading;
            case LI -> sky(nm);
            case LT -> es(nm) * rrs(nm) + SkyGlint.USUAL_FACTOR * sky(nm);
            default -> throw new IllegalArgumentException(kind + " is not simulated");
        };
    }

    private static double bell(double nm, double centre, double width) {
        return StrictMath.exp(-0.5 * (nm - centre) * (nm - centre) / (width * width));
    }
}
