package org.photic.instruments.eco;

import java.util.Optional;
import java.util.stream.Stream;
import org.photic.instruments.backscatter.Signal;
import org.photic.instruments.stage.QcLimits;
import org.photic.model.Quantity;
import org.photic.optics.qc.GrossRange;
import org.photic.optics.qc.RateOfChange;
import org.photic.optics.qc.Span;
import org.photic.optics.qc.Spike;

/** What a channel measures. */
@SuppressWarnings("ImmutableEnumChecker") // Its fields are records of strings and numbers.
enum Kind {
    SCATTERING(Signal.BETA, "lambda", Double.NaN, limits(-0.001, 0, 0.1, 0.001)),
    CHLOROPHYLL(
            new Quantity(
                    "chlorophyll",
                    "Chlorophyll a, from its fluorescence",
                    "mg m-3",
                    "mass_concentration_of_chlorophyll_a_in_sea_water"),
            "chl\\w*",
            695,
            limits(-0.5, -0.05, 250, 5)),
    CDOM(
            new Quantity("cdom", "Coloured dissolved organic matter, from its fluorescence", "ppb"),
            "[cf]dom",
            460,
            limits(-5, -0.5, 1000, 10)),
    PHYCOERYTHRIN(
            new Quantity("phycoerythrin", "Phycoerythrin, from its fluorescence", "ppb"),
            "phycoerythrin",
            Double.NaN,
            limits(-5, -0.5, 1000, 10)),
    PHYCOCYANIN(
            new Quantity("phycocyanin", "Phycocyanin, from its fluorescence", "ppb"),
            "phycocyanin",
            Double.NaN,
            limits(-5, -0.5, 1000, 10)),
    TURBIDITY(
            new Quantity("turbidity", "Turbidity, in NTU", "1", "sea_water_turbidity"),
            "ntu",
            Double.NaN,
            limits(-1, -0.1, 1000, 10));

    final Quantity quantity;

    /** The wavelength that a line states before the counts; NaN if it depends on the meter. */
    final double label;

    private final String keys;
    private final Bounds bounds;

    private record Bounds(double failBelow, double suspectBelow, double highest, double spike) {}

    Kind(Quantity quantity, String keys, double label, Bounds bounds) {
        this.quantity = quantity;
        this.keys = keys;
        this.label = label;
        this.bounds = bounds;
    }

    private static Bounds limits(double failBelow, double suspectBelow, double highest, double spike) {
        return new Bounds(failBelow, suspectBelow, highest, spike);
    }

    /** By its key in a device file, in lower case. */
    static Optional<Kind> ofKey(String key) {
        return Stream.of(values()).filter(kind -> key.matches(kind.keys)).findFirst();
    }

    /** Counts are whole numbers that can stand still in calm, clear water, so a flat line takes long to be one. */
    QcLimits.Defaults defaultLimits() {
        return new QcLimits.Defaults(
                new GrossRange(
                        new Span(bounds.failBelow(), bounds.highest()),
                        new Span(bounds.suspectBelow(), bounds.highest())),
                new Spike(Spike.Method.AVERAGE, bounds.spike(), 4 * bounds.spike()),
                new RateOfChange(QcLimits.OFF, QcLimits.OFF),
                120,
                1e-12);
    }
}
