package org.photic.lab.immersion;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.DoublePredicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.photic.instruments.settings.Settings;
import org.photic.instruments.text.Decimals;
import org.photic.lab.report.Figures;
import org.photic.lab.report.Plot;
import org.photic.lab.report.Report;
import org.photic.lab.report.Verdict;
import org.photic.optics.laboratory.ImmersionTheory;
import org.photic.optics.qc.Span;

/** How far, in per cent, a factor may be from theory. Outside 350 to 900 nm none is judged. */
record Limits(double ultraviolet, double visible, double infrared) {
    static final Span JUDGED = new Span(350, 900);
    private static final Span VISIBLE = ImmersionTheory.FITTED;

    static Limits read(Settings settings) {
        return new Limits(
                settings.number("limit_ultraviolet", 2, Settings.POSITIVE),
                settings.number("limit_visible", 1, Settings.POSITIVE),
                settings.number("limit_infrared", 2, Settings.POSITIVE));
    }

    Verdict judge(double nm, double percent) {
        if (!JUDGED.contains(nm)) {
            return Verdict.NOT_JUDGED;
        }
        return Math.abs(percent) < at(nm) ? Verdict.PASS : Double.isNaN(percent) ? Verdict.WARNING : miss(nm);
    }

    /** Stray light spoils the ultraviolet first, so a miss there is only a warning. */
    static Verdict miss(double nm) {
        return nm < VISIBLE.min() ? Verdict.WARNING : Verdict.FAIL;
    }

    private double at(double nm) {
        return nm < VISIBLE.min() ? ultraviolet : nm <= VISIBLE.max() ? visible : infrared;
    }

    /** Adds a finding for each band that has values; {@code subject} starts it, and may be empty. */
    void sumUp(String subject, double[] nm, double[] percent, Report report) {
        Map<String, DoublePredicate> bands = new LinkedHashMap<>();
        bands.put("400 to 700 nm", VISIBLE::contains);
        bands.put("700 to 900 nm", x -> JUDGED.contains(x) && x > VISIBLE.max());
        bands.put("350 to 400 nm", x -> JUDGED.contains(x) && x < VISIBLE.min());
        bands.forEach((band, holds) -> {
            int[] inside = IntStream.range(0, nm.length)
                    .filter(i -> holds.test(nm[i]) && Double.isFinite(percent[i]))
                    .toArray();
            if (inside.length > 0) {
                DoubleSummaryStatistics range =
                        Arrays.stream(inside).mapToDouble(i -> percent[i]).summaryStatistics();
                report.find(
                        Arrays.stream(inside)
                                .mapToObj(i -> judge(nm[i], percent[i]))
                                .reduce(Verdict.PASS, Verdict::or),
                        subject + band + ", " + Figures.count(inside.length, "channel") + ": "
                                + Figures.change(range.getMin())
                                + (inside.length > 1 ? " to " + Figures.change(range.getMax()) : "")
                                + " from theory; the limit is " + Decimals.format(at(nm[inside[0]])) + " %.");
            }
        });
    }

    /** A plot of differences from theory that holds the limits alone so far. */
    Plot plot() {
        Plot plot = new Plot("Difference from theory", "Wavelength (nm)", "Difference (%)");
        double[] edges = {JUDGED.min(), VISIBLE.min(), VISIBLE.min(), VISIBLE.max(), VISIBLE.max(), JUDGED.max()};
        for (int sign : new int[] {1, -1}) {
            plot.add(
                    "limits",
                    Plot.Style.LIMIT,
                    edges,
                    DoubleStream.of(ultraviolet, ultraviolet, visible, visible, infrared, infrared)
                            .map(limit -> sign * limit)
                            .toArray());
        }
        return plot;
    }

    /** The values at the judged wavelengths, and NaN at others, where noise would set a plot's scale. */
    static double[] judgedOnly(double[] nm, double[] values) {
        return IntStream.range(0, nm.length)
                .mapToDouble(i -> JUDGED.contains(nm[i]) ? values[i] : Double.NaN)
                .toArray();
    }
}
