package org.photic.lab.immersion;

import java.util.HashMap;
import java.util.Map;
import org.photic.optics.laboratory.Average;
import org.photic.optics.laboratory.ImmersionTheory;

/** What was read at one level of the water. Signals are counts less the dark, over the integration time. */
final class WaterLevel {
    final Map<Double, Average> signals = new HashMap<>();
    final Average lampSignal = new Average();
    final Average lampLight = new Average();
    final Average lampDark = new Average();

    /** In ms since 1970. */
    final Average time = new Average();

    int saturated;

    void add(double nm, double signal) {
        if (ImmersionTheory.USABLE.contains(nm)) {
            signals.computeIfAbsent(nm, unused -> new Average()).add(signal);
        }
    }

    void addLamp(double light, double dark, double signal) {
        lampLight.add(light);
        lampDark.add(dark);
        lampSignal.add(signal);
    }

    /** Over the lamp's signal, if that was watched. NaN for a channel that was not read. */
    double at(double nm) {
        return signals.getOrDefault(nm, new Average()).mean() / (lampSignal.count() == 0 ? 1 : lampSignal.mean());
    }
}
