package org.photic.lab.hydroscat;

import java.util.Arrays;
import java.util.NavigableMap;
import java.util.Optional;
import org.photic.instruments.text.Decimals;
import org.photic.lab.report.Figures;
import org.photic.optics.laboratory.Average;
import org.photic.optics.laboratory.PlaqueCurve;

/** One channel's Sn by distance in cm. */
record Sweep(MuSettings settings, int gain, NavigableMap<Double, Average> signals) {
    /** In cm. The response is a few cm wide, so its integral cannot bridge a wider hole. */
    private static final double WIDEST_STEP = 1;

    double range() {
        return signals.lastKey() - signals.firstKey();
    }

    double[] distances() {
        return signals.keySet().stream().mapToDouble(Double::doubleValue).toArray();
    }

    double[] means() {
        return signals.values().stream().mapToDouble(Average::mean).toArray();
    }

    PlaqueCurve curve() {
        return new PlaqueCurve(
                Arrays.stream(distances()).map(cm -> cm / 100).toArray(),
                means(),
                settings.separation() / 100,
                settings.firstValid() / 100);
    }

    /** Why it gives no μ, if it does not, in words that go on from "the curve". */
    Optional<String> flaw() {
        if (range() < settings.minRange()) {
            return Optional.of("is too short. It covers " + Figures.significant(range(), 4) + " cm of the "
                    + Decimals.format(settings.minRange()) + " needed.\nGo on moving the plaque outward.");
        }
        PlaqueCurve curve = curve();
        return hole().or(() -> {
            if (!(curve.integral() > 0)) {
                return Optional.of(
                        "has no peak above its last value.\nIs the LED on, and was the plaque moved outward?");
            }
            return curve.tailSlope() < settings.maxTailSlope()
                    ? Optional.empty()
                    : Optional.of("is too short. Its last cm still changes mu by "
                            + Figures.significant(100 * curve.tailSlope(), 2) + " %, and the limit is "
                            + Figures.significant(100 * settings.maxTailSlope(), 3)
                            + " %.\nGo on moving the plaque outward.");
        });
    }

    Optional<String> hole() {
        double before = settings.firstValid();
        double allowed = signals.firstKey() > before ? settings.step() : WIDEST_STEP;
        for (double distance : signals.tailMap(before, false).keySet()) {
            if (distance - before > allowed + 1e-9) {
                return Optional.of("has no reading from " + Figures.significant(before, 4) + " to "
                        + Figures.significant(distance, 4) + " cm.\nAdd that stretch.");
            }
            before = distance;
            allowed = WIDEST_STEP;
        }
        return Optional.empty();
    }
}
