package org.photic.optics.iop;

import java.util.Arrays;
import org.photic.optics.numerics.Grid;
import org.photic.optics.numerics.Medians;
import org.photic.optics.numerics.Regridding;

/** Reads a spectrum at a named wavelength. One more than 10 nm outside the spectrum reads as NaN. */
public final class Band {
    private static final double REACH_NM = 10;

    /** How a value is taken from the channels around the wavelength. */
    public enum Method {
        LINEAR,
        NEAREST,
        /** The median of the nearest channel and its two neighbours, as OOI takes it. */
        MEDIAN_OF_THREE
    }

    private final Method method;
    private final Regridding linear;
    private final int nearest;
    private final boolean inRange;

    public Band(double[] wavelengths, double nm, Method method) {
        this.method = method;
        linear = new Regridding(wavelengths, nm);
        nearest = Grid.nearest(wavelengths, nm);
        inRange = nm >= wavelengths[0] - REACH_NM && nm <= wavelengths[wavelengths.length - 1] + REACH_NM;
    }

    public double of(double[] spectrum) {
        if (!inRange) {
            return Double.NaN;
        }
        return switch (method) {
            case LINEAR -> linear.at(0, spectrum);
            case NEAREST -> spectrum[nearest];
            case MEDIAN_OF_THREE ->
                Medians.of(
                        Arrays.copyOfRange(spectrum, Math.max(0, nearest - 1), Math.min(spectrum.length, nearest + 2)));
        };
    }

    /** The index of the nearest channel. */
    public int channel() {
        return nearest;
    }
}
