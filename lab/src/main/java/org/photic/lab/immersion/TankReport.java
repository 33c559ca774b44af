package org.photic.lab.immersion;

import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.photic.instruments.text.Decimals;
import org.photic.lab.report.Figures;
import org.photic.lab.report.Plot;
import org.photic.lab.report.Report;
import org.photic.lab.report.Sheet;
import org.photic.lab.report.Sheet.Heading;
import org.photic.lab.report.Verdict;
import org.photic.model.BadInputException;
import org.photic.optics.laboratory.TankFit;

/** Reduces a tank's runs, and judges them. */
final class TankReport {
    private final TankSettings settings;
    private final List<Run> runs;
    private final List<Channel> channels;
    private final Report report = new Report("tank", "Immersion factors from the tank");

    /** One wavelength, with the outcomes of the runs that have a signal there. */
    private record Channel(double nm, List<Run.Outcome> outcomes) {
        double mean(ToDoubleFunction<Run.Outcome> value) {
            return outcomes.stream().mapToDouble(value).average().orElse(Double.NaN);
        }

        double repeatability() {
            return 100
                    * TankFit.repeatability(
                            outcomes.stream().mapToDouble(Run.Outcome::factor).toArray());
        }
    }

    TankReport(TankSettings settings, List<Run> runs) {
        this.settings = settings;
        this.runs = runs;
        channels = runs.stream()
                .flatMap(run -> run.levels().values().stream())
                .flatMap(level -> level.signals.keySet().stream())
                .distinct()
                .sorted()
                .map(nm -> new Channel(
                        nm,
                        runs.stream()
                                .flatMap(run -> run.reduce(nm, settings.tank().waterIndex(nm)).stream())
                                .toList()))
                .toList();
    }

    Report report() {
        if (judged(channel -> !channel.outcomes().isEmpty()).isEmpty()) {
            throw new BadInputException(
                    "gives no factors: no channel from 350 to 900 nm has an unsaturated signal above its dark, both in water and at three levels in air.");
        }
        Sheet sheet = sheet();
        double[] nm = sheet.column("wavelength_nm");
        double[] shown = Limits.judgedOnly(nm, nm);
        settings.limits().sumUp("", nm, sheet.column("difference_pct"), report);
        judgeRepeatability();
        warnOf(
                channel -> channel.outcomes().size() < runs.size(),
                "There is too little signal, in one run or more, at ");
        warnOf(
                this::fitsBadly,
                "The water seems not to attenuate, or a level is over " + Decimals.format(settings.residual())
                        + " % off the fit, at ");
        int saturated = runs.stream()
                .flatMap(run -> run.levels().values().stream())
                .mapToInt(level -> level.saturated)
                .sum();
        if (saturated > 0) {
            report.find(Verdict.NOT_JUDGED, "Left out: " + Figures.count(saturated, "saturated reading") + ".");
        }
        report.add(settings.limits()
                        .plot()
                        .add(
                                "measured",
                                Plot.Style.POINTS,
                                shown,
                                Limits.judgedOnly(nm, sheet.column("difference_pct"))))
                .add(new Plot("Immersion factor in the tank's water", "Wavelength (nm)", "Factor")
                        .add("measured", Plot.Style.POINTS, shown, Limits.judgedOnly(nm, sheet.column("measured")))
                        .add("theory", Plot.Style.LINE, shown, Limits.judgedOnly(nm, sheet.column("theory"))))
                .add(levelsPlot())
                .add(new Plot("Attenuation of the water", "Wavelength (nm)", "c (1/m)")
                        .add(
                                "mean of runs",
                                Plot.Style.POINTS,
                                shown,
                                Limits.judgedOnly(nm, sheet.column("attenuation"))))
                .add(sheet);
        LampReport.addTo(report, runs, settings.lampVariation());
        return report.fact("theory", TheorySettings.describe(settings.tank()))
                .fact("the column factor is for", TheorySettings.describe(settings.field()));
    }

    private Sheet sheet() {
        Sheet sheet = new Sheet(
                "",
                "Channels",
                new Heading("wavelength_nm", "Wavelength (nm)", 2),
                new Heading("measured", "Measured", 4),
                new Heading("theory", "Theory", 4),
                new Heading("difference_pct", "Difference (%)", 2),
                new Heading("attenuation", "c (1/m)", 3),
                new Heading("residual_pct", "Residual (%)", 3),
                new Heading("repeatability_pct", "Repeatability (%)", 2),
                new Heading("factor", "Factor in the field", 4),
                new Heading("verdict", "Verdict"));
        for (Channel channel : channels) {
            double nm = channel.nm();
            double measured = channel.mean(Run.Outcome::factor);
            double theory = settings.tank().factor(nm);
            double difference = Figures.percentAbove(measured, theory);
            boolean judged = Limits.JUDGED.contains(nm);
            Verdict verdict = settings.limits()
                    .judge(nm, difference)
                    .or(repeatabilityOf(channel))
                    .or(judged && fitsBadly(channel) ? Verdict.WARNING : Verdict.NOT_JUDGED);
            sheet.add(
                    nm,
                    measured,
                    theory,
                    difference,
                    channel.mean(outcome -> outcome.fit().attenuation()),
                    100 * channel.mean(outcome -> outcome.fit().deviation()),
                    channel.repeatability(),
                    judged ? measured * settings.field().factor(nm) / theory : Double.NaN,
                    verdict);
        }
        return sheet;
    }

    private boolean fitsBadly(Channel channel) {
        return channel.outcomes().stream()
                .map(Run.Outcome::fit)
                .anyMatch(fit -> fit.attenuation() <= 0 || 100 * fit.largestResidual() > settings.residual());
    }

    private Verdict repeatabilityOf(Channel channel) {
        if (!Limits.JUDGED.contains(channel.nm()) || Double.isNaN(channel.repeatability())) {
            return Verdict.NOT_JUDGED;
        }
        return channel.repeatability() < settings.repeatability() ? Verdict.PASS : Limits.miss(channel.nm());
    }

    private void judgeRepeatability() {
        judged(channel -> channel.outcomes().size() > 1).stream()
                .max(Comparator.comparingDouble(Channel::repeatability))
                .ifPresentOrElse(
                        worst -> report.find(
                                channels.stream().map(this::repeatabilityOf).reduce(Verdict.PASS, Verdict::or),
                                "The " + runs.size() + " runs repeat within " + Figures.fixed(worst.repeatability(), 2)
                                        + " %, at worst at " + Decimals.format(worst.nm()) + " nm; the limit is "
                                        + Decimals.format(settings.repeatability()) + " %."),
                        () -> report.find(Verdict.NOT_JUDGED, "Repeatability needs a second run."));
    }

    private List<Channel> judged(Predicate<Channel> test) {
        return channels.stream()
                .filter(channel -> Limits.JUDGED.contains(channel.nm()))
                .filter(test)
                .toList();
    }

    private void warnOf(Predicate<Channel> test, String opening) {
        List<String> wavelengths = judged(test).stream()
                .map(channel -> Decimals.format(channel.nm()))
                .toList();
        if (!wavelengths.isEmpty()) {
            report.find(Verdict.WARNING, opening + "these wavelengths: " + Figures.some(wavelengths) + ".");
        }
    }

    /** A level at which the siphon ran on stands out here. */
    private Plot levelsPlot() {
        double nm = judged(channel -> !channel.outcomes().isEmpty()).stream()
                .map(Channel::nm)
                .min(Comparator.comparingDouble(one -> Math.abs(one - 550)))
                .orElseThrow();
        Plot plot = new Plot("Readings at " + Decimals.format(nm) + " nm", "Air gap (cm)", "Over the reading in water");
        for (Run run : runs) {
            double[] readings = run.ofEachLevel(level -> level.at(nm));
            double[] ratios = IntStream.range(0, readings.length)
                    .mapToDouble(i -> i == 0 ? Double.NaN : readings[i] / readings[0])
                    .toArray();
            plot.add("run " + run.name(), Plot.Style.LINE_AND_POINTS, run.gaps(), ratios);
        }
        return plot;
    }
}
