package org.photic.app;

import java.util.LinkedHashMap;
import java.util.Map;
import org.photic.app.simulate.Faults;
import picocli.CommandLine.Option;

/** The options that say what goes wrong with a simulated instrument. */
final class FaultFlags {
    @Option(
            names = "--fault",
            split = ",",
            paramLabel = "KIND[=STRENGTH]",
            mapFallbackValue = "NaN",
            hideParamSyntax = true,
            description = "Any of spikes, fouling, stuck, dropouts and garbage.")
    private Map<Faults.Kind, Double> strengths = new LinkedHashMap<>();

    @Option(names = "--fault-from", paramLabel = "SECONDS", description = "When the faults begin (default: at once).")
    private double from;

    @Option(names = "--fault-until", paramLabel = "SECONDS", description = "When they end (default: never).")
    private double until = Double.POSITIVE_INFINITY;

    boolean areValid() {
        return from >= 0 && until > from && strengths.values().stream().noneMatch(strength -> strength < 0);
    }

    Faults faults() {
        Map<Faults.Kind, Double> filled = new LinkedHashMap<>(strengths);
        filled.replaceAll((kind, strength) -> strength.isNaN() ? kind.usualStrength() : strength);
        return new Faults(filled, Math.round(1000 * from), Math.round(1000 * until));
    }
}
