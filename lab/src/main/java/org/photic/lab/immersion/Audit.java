package org.photic.lab.immersion;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.photic.instruments.settings.Settings;
import org.photic.lab.report.Figures;
import org.photic.lab.report.Plot;
import org.photic.lab.report.Report;
import org.photic.lab.report.Sheet;
import org.photic.lab.report.Sheet.Heading;
import org.photic.lab.report.Verdict;
import org.photic.model.Attachment;
import org.photic.optics.laboratory.ImmersionTheory;
import org.photic.optics.laboratory.ImmersionTheory.WaterIndex;
import org.photic.optics.laboratory.ImmersionTheory.Window;
import org.photic.optics.water.Seawater;

/** Holds the immersion coefficients of calibration files against theory. */
public final class Audit {
    private final ImmersionTheory theory;
    private final Limits limits;

    public Audit(Settings settings) {
        theory = Theory.read(settings, Theory.SEA_SALINITY);
        limits = Limits.read(settings);
    }

    public Report report(List<Attachment> files) {
        Report report = new Report(
                "audit",
                "Immersion factors of "
                        + Figures.some(files.stream().map(Attachment::name).toList()));
        Sheet sheet = new Sheet(
                "",
                "Channels",
                new Heading("sensor", "Sensor"),
                new Heading("wavelength_nm", "Wavelength (nm)", 2),
                new Heading("in_file", "In the file", 4),
                new Heading("theory", "Theory", 4),
                new Heading("difference_pct", "Difference (%)", 2),
                new Heading("verdict", "Verdict"));
        Plot factors = new Plot("Immersion factors", "Wavelength (nm)", "Factor");
        Plot differences = limits.plot();
        List<Coefficients> sensors =
                files.stream().flatMap(file -> Coefficients.of(file).stream()).toList();
        for (Coefficients sensor : sensors) {
            double[] nm = sensor.wavelengths();
            double[] stated = sensor.factors();
            double[] percent = sensor.differencesFrom(theory);
            for (int i = 0; i < nm.length; i++) {
                sheet.add(
                        sensor.name(),
                        nm[i],
                        stated[i],
                        theory.factor(nm[i]),
                        percent[i],
                        limits.judge(nm[i], percent[i]));
            }
            factors.add(sensor.name(), Plot.Style.POINTS, nm, stated);
            differences.add(sensor.name(), Plot.Style.POINTS, nm, percent);
            limits.sumUp(sensor.name() + ", ", nm, percent, report);
            report.find(
                    Verdict.NOT_JUDGED,
                    sensor.name()
                            + (sensor.areAllOne()
                                    ? " has 1 throughout, which is right in air only. In water its radiances would be about 42 % low."
                                    : " is nearest to " + Theory.describe(nearestTheory(sensor)) + "."));
        }
        double[] all =
                Arrays.stream(sheet.column("wavelength_nm")).distinct().sorted().toArray();
        factors.add(
                Theory.describe(theory),
                Plot.Style.LINE,
                all,
                Arrays.stream(all).map(theory::factor).toArray());
        files.forEach(report::source);
        return report.add(differences).add(factors).add(sheet);
    }

    /** Of those that makers are known to use, and fresh water. */
    private static ImmersionTheory nearestTheory(Coefficients sensor) {
        return Stream.of(Window.values())
                .flatMap(window -> Stream.concat(
                        Stream.of(new ImmersionTheory(
                                WaterIndex.AUSTIN_HALIKAS, new Seawater(20, Theory.SEA_SALINITY), window)),
                        DoubleStream.of(Theory.SEA_SALINITY, 30, 0)
                                .mapToObj(salinity ->
                                        new ImmersionTheory(WaterIndex.QUAN_FRY, new Seawater(20, salinity), window))))
                .min(Comparator.comparingDouble(candidate -> Arrays.stream(sensor.differencesFrom(candidate))
                        .map(percent -> percent * percent)
                        .sum()))
                .orElseThrow();
    }
}
