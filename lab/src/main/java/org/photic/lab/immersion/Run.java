package org.photic.lab.immersion;

import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.photic.instruments.text.Decimals;
import org.photic.lab.report.Figures;
import org.photic.optics.laboratory.TankFit;

/** One lowering of the water, by the gap in cm between the window and the surface. At 0 the window is wet. */
record Run(String name, NavigableMap<Double, WaterLevel> levels) {
    /** What a run gives for one channel. */
    record Outcome(TankFit fit, double factor) {}

    boolean watchesTheLamp() {
        return levels.values().stream().anyMatch(level -> level.lampSignal.count() > 0);
    }

    /** Why the run cannot be reduced, if it cannot. */
    Optional<String> flaw() {
        if (!levels.containsKey(0.0)) {
            return Optional.of("has no reading in water, at gap 0");
        }
        if (levels.size() <= TankFit.LEAST_LEVELS) {
            return Optional.of("has " + Figures.count(levels.size() - 1, "level") + " in air, and the fit needs "
                    + TankFit.LEAST_LEVELS);
        }
        return levels.entrySet().stream()
                .filter(level ->
                        watchesTheLamp() && !(level.getValue().lampSignal.mean() > 0))
                .map(level -> "has no signal of the lamp's monitor at gap " + Decimals.format(level.getKey()) + " cm")
                .findFirst();
    }

    /** Empty for a channel that has no signal in water, or at too few levels in air. */
    Optional<Outcome> reduce(double nm, double waterIndex) {
        double inWater = levels.firstEntry().getValue().at(nm);
        List<Map.Entry<Double, WaterLevel>> dry = levels.tailMap(0.0, false).entrySet().stream()
                .filter(level -> level.getValue().at(nm) > 0)
                .toList();
        if (!(inWater > 0) || dry.size() < TankFit.LEAST_LEVELS) {
            return Optional.empty();
        }
        TankFit fit = TankFit.of(
                dry.stream().mapToDouble(level -> level.getKey() / 100).toArray(),
                dry.stream().mapToDouble(level -> level.getValue().at(nm)).toArray());
        return Optional.of(new Outcome(fit, fit.immersionFactor(inWater, waterIndex)));
    }

    double[] ofEachLevel(ToDoubleFunction<WaterLevel> value) {
        return levels.values().stream().mapToDouble(value).toArray();
    }

    double[] gaps() {
        return levels.keySet().stream().mapToDouble(Double::doubleValue).toArray();
    }
}
