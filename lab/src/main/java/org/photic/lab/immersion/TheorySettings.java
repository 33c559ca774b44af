package org.photic.lab.immersion;

import org.photic.instruments.settings.Settings;
import org.photic.instruments.text.Decimals;
import org.photic.optics.laboratory.ImmersionTheory;
import org.photic.optics.laboratory.ImmersionTheory.WaterIndex;
import org.photic.optics.laboratory.ImmersionTheory.Window;
import org.photic.optics.qc.Span;
import org.photic.optics.water.Seawater;

/** The water and the window, which every procedure lets its user choose. */
final class TheorySettings {
    static final double SEA_SALINITY = 35;
    static final Span CELSIUS = new Span(-2, 40);
    static final Span SALINITY = new Span(0, 45);

    private TheorySettings() {}

    static ImmersionTheory read(Settings settings, double usualSalinity) {
        WaterIndex index = settings.choice("water", WaterIndex.QUAN_FRY);
        Seawater water = new Seawater(
                settings.number("temperature", 20, CELSIUS), settings.number("salinity", usualSalinity, SALINITY));
        if (index == WaterIndex.AUSTIN_HALIKAS && !water.equals(new Seawater(20, SEA_SALINITY))) {
            throw settings.problem(
                    "water",
                    "that formula is for sea water of 20 degC and salinity 35 alone; use quan_fry for other water");
        }
        return new ImmersionTheory(index, water, settings.choice("window", Window.SILICA));
    }

    static String describe(ImmersionTheory theory) {
        return (theory.window() == Window.BK7 ? "BK7" : "fused silica") + " in "
                + (theory.index() == WaterIndex.AUSTIN_HALIKAS
                        ? "sea water (Austin-Halikas)"
                        : "water of " + Decimals.format(theory.water().celsius()) + " degC and salinity "
                                + Decimals.format(theory.water().salinity()) + " (Quan-Fry)");
    }
}
