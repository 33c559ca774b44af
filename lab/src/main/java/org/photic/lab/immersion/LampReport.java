package org.photic.lab.immersion;

import java.util.List;
import org.photic.instruments.text.Decimals;
import org.photic.instruments.text.Timestamps;
import org.photic.lab.report.Figures;
import org.photic.lab.report.Plot;
import org.photic.lab.report.Report;
import org.photic.lab.report.Sheet;
import org.photic.lab.report.Sheet.Heading;
import org.photic.lab.report.Verdict;
import org.photic.optics.laboratory.TankFit;

/** What the lamp's monitor saw during a tank's runs. */
final class LampReport {
    private final boolean timed;
    private final Plot light;
    private final Plot dark;
    private final Sheet sheet = new Sheet(
            "-lamp",
            "Lamp monitor",
            new Heading("run", "Run"),
            new Heading("gap_cm", "Gap (cm)", 1),
            new Heading("time", "Time (UTC)"),
            new Heading("light", "Light", 1),
            new Heading("dark", "Dark", 1));

    private LampReport(List<Run> watched) {
        timed = watched.stream()
                .flatMap(run -> run.levels().values().stream())
                .allMatch(level -> level.time.count() > 0);
        String along = timed ? "Time since the reading in water (min)" : "Air gap (cm)";
        light = new Plot("Lamp monitor, light", along, "Counts");
        dark = new Plot("Lamp monitor, dark", along, "Counts");
    }

    /** {@code limit} is by how many per cent the lamp may vary in a run. */
    static void addTo(Report report, List<Run> runs, double limit) {
        List<Run> watched = runs.stream().filter(Run::watchesTheLamp).toList();
        if (watched.size() < runs.size()) {
            report.find(
                    Verdict.WARNING,
                    "The lamp was not watched" + (watched.isEmpty() ? "" : " in every run")
                            + ", so any drift of it is in the factors.");
        }
        if (watched.isEmpty()) {
            return;
        }
        LampReport lamp = new LampReport(watched);
        for (Run run : watched) {
            lamp.plot(run);
            lamp.tabulate(run);
            double variation = 100 * TankFit.lampVariation(run.ofEachLevel(level -> level.lampSignal.mean()));
            report.find(
                    variation > limit ? Verdict.WARNING : Verdict.PASS,
                    "In run " + run.name() + " the lamp varied by " + Figures.fixed(variation, 2)
                            + " %, which is corrected for; the limit is " + Decimals.format(limit) + " %.");
        }
        report.add(lamp.light).add(lamp.dark).add(lamp.sheet);
    }

    private void plot(Run run) {
        double start = run.levels().firstEntry().getValue().time.mean();
        double[] x = timed ? run.ofEachLevel(level -> (level.time.mean() - start) / 60_000) : run.gaps();
        String name = "run " + run.name();
        light.add(name, Plot.Style.LINE_AND_POINTS, x, run.ofEachLevel(level -> level.lampLight.mean()));
        dark.add(name, Plot.Style.LINE_AND_POINTS, x, run.ofEachLevel(level -> level.lampDark.mean()));
    }

    private void tabulate(Run run) {
        run.levels().forEach((gap, level) -> {
            String time = level.time.count() == 0 ? "" : Timestamps.format(1000 * Math.round(level.time.mean() / 1000));
            sheet.add(run.name(), gap, time, level.lampLight.mean(), level.lampDark.mean());
        });
    }
}
