package org.photic.lab.immersion;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.photic.instruments.settings.Settings;
import org.photic.instruments.text.Decimals;
import org.photic.lab.report.Figures;
import org.photic.lab.report.Plot;
import org.photic.lab.report.Report;
import org.photic.lab.report.Sheet;
import org.photic.lab.report.Sheet.Heading;
import org.photic.lab.report.Verdict;
import org.photic.optics.laboratory.ImmersionTheory;
import org.photic.optics.laboratory.ImmersionTheory.Window;
import org.photic.optics.qc.Span;

/** A table of theoretical factors. */
public final class Theory {
    private static final double SHORTEST_FOR_BK7 = 330;

    private final ImmersionTheory theory;
    private final double[] wavelengths;

    public Theory(Settings settings) {
        theory = TheorySettings.read(settings, TheorySettings.SEA_SALINITY);
        double from = settings.number("from", 350, ImmersionTheory.USABLE);
        double to = settings.number("to", 900, new Span(from, ImmersionTheory.USABLE.max()));
        double step = settings.number("step", 5, new Span(0.01, 800));
        wavelengths = IntStream.rangeClosed(0, (int) ((to - from) / step + 1e-9))
                .mapToDouble(i -> Math.rint(1e6 * (from + i * step)) / 1e6)
                .toArray();
    }

    public Report report() {
        Sheet sheet = new Sheet(
                "",
                "Refractive indices and factors",
                new Heading("wavelength_nm", "Wavelength (nm)", 1),
                new Heading("water_index", "Water", 6),
                new Heading("window_index", "Window", 6),
                new Heading("factor", "Immersion factor", 6),
                new Heading("extrapolated", "Extrapolated"));
        for (double nm : wavelengths) {
            sheet.add(
                    nm,
                    theory.waterIndex(nm),
                    theory.window().index(nm),
                    theory.factor(nm),
                    ImmersionTheory.FITTED.contains(nm) ? "no" : "yes");
        }
        double[] factors = sheet.column("factor");
        Report report = new Report("theory", "Immersion factors from theory")
                .find(
                        Verdict.PASS,
                        "For " + TheorySettings.describe(theory) + ", the factor goes from " + at(0, factors) + " to "
                                + at(factors.length - 1, factors) + ".")
                .add(new Plot("Immersion factor", "Wavelength (nm)", "Factor")
                        .add(TheorySettings.describe(theory), Plot.Style.LINE, wavelengths, factors))
                .add(new Plot("Refractive indices", "Wavelength (nm)", "Relative to air")
                        .add("water", Plot.Style.LINE, wavelengths, sheet.column("water_index"))
                        .add("window", Plot.Style.LINE, wavelengths, sheet.column("window_index")))
                .add(sheet);
        if (!Arrays.stream(wavelengths).allMatch(ImmersionTheory.FITTED::contains)) {
            report.find(Verdict.NOT_JUDGED, "Outside 400 to 700 nm the index of water is extrapolated.");
        }
        if (theory.window() == Window.BK7 && wavelengths[0] < SHORTEST_FOR_BK7) {
            report.find(Verdict.WARNING, "Below 330 nm the index of BK7 is extrapolated too.");
        }
        if (!new Span(0, 30).contains(theory.water().celsius())
                || theory.water().salinity() > TheorySettings.SEA_SALINITY) {
            report.find(Verdict.WARNING, "Quan and Fry's formula was fitted to 0 to 30 degC and salinities up to 35.");
        }
        return report;
    }

    private String at(int i, double[] factors) {
        return Figures.fixed(factors[i], 4) + " at " + Decimals.format(wavelengths[i]) + " nm";
    }
}
