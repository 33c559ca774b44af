package org.photic.optics.laboratory;

/** The receiver's counts by which HOBI Labs' manual judges a target's position for a gain ratio. */
public record SignalBands(double saturation, double optimum, double minimum, double minimumOnGain2) {
    /** How a signal suits the measurement. */
    public enum Colour {
        /** Saturated, which the receiver may also report as 0. */
        RED,
        GREEN,
        /** Good enough beside a green channel. */
        YELLOW,
        /** Too weak. */
        WHITE
    }

    public Colour colourOf(double signal, int gain) {
        if (signal > saturation || signal == 0) {
            return Colour.RED;
        }
        return signal >= optimum
                ? Colour.GREEN
                : signal >= (gain == 2 ? minimumOnGain2 : minimum) ? Colour.YELLOW : Colour.WHITE;
    }
}
