package org.photic.optics.iop;

/** The height of chlorophyll's red absorption peak at 676 nm over a straight line from 650 to 715 nm, in 1/m. */
public record LineHeight(Band at650, Band at676, Band at715) {

    public static LineHeight on(double[] wavelengths, Band.Method method) {
        return new LineHeight(
                new Band(wavelengths, 650, method),
                new Band(wavelengths, 676, method),
                new Band(wavelengths, 715, method));
    }

    public double of(double[] absorption) {
        return at676.of(absorption) - (39 * at650.of(absorption) + 26 * at715.of(absorption)) / 65;
    }
}
