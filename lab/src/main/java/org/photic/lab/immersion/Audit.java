package org.photic.lab.immersion;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.photic.instruments.settings.Settings;
import org.photic.lab.report.Plot;
import org.photic.lab.report.Report;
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
        theory = TheorySettings.read(settings, TheorySettings.SEA_SALINITY);
        limits = Limits.read(settings);
    }

    public Report report(List<Attachment> files) {
        FactorReport audit = new FactorReport(
                "audit",
                "Immersion factors of",
                files,
                limits,
                new Heading("in_file", "In the file", 4),
                new Heading("theory", "Theory", 4),
                new Heading("difference_pct", "Difference (%)", 2),
                new Heading("verdict", "Verdict"));
        for (Attachment file : files) {
            Coefficients.of(file).forEach(sensor -> judge(sensor, audit));
            audit.report.source(file);
        }
        double[] nm = Arrays.stream(audit.sheet.column("wavelength_nm"))
                .distinct()
                .sorted()
                .toArray();
        audit.factors.add(
                TheorySettings.describe(theory),
                Plot.Style.LINE,
                nm,
                Arrays.stream(nm).map(theory::factor).toArray());
        return audit.report.add(audit.differences).add(audit.factors).add(audit.sheet);
    }

    private void judge(Coefficients sensor, FactorReport audit) {
        double[] nm = sensor.wavelengths();
        double[] stated = sensor.factors();
        double[] percent = sensor.differencesFrom(theory);
        for (int i = 0; i < nm.length; i++) {
            audit.sheet.add(
                    sensor.name(), nm[i], stated[i], theory.factor(nm[i]), percent[i], limits.judge(nm[i], percent[i]));
        }
        audit.plot(sensor.name(), sensor, percent);
        limits.sumUp(sensor.name() + ", ", nm, percent, audit.report);
        audit.report.find(
                Verdict.NOT_JUDGED,
                sensor.name()
                        + (sensor.areAllOne()
                                ? " has 1 throughout, which is right in air only. In water its radiances would be about 42 % low."
                                : " is nearest to " + TheorySettings.describe(nearestTheory(sensor)) + "."));
    }

    /** Of those that makers are known to use, and fresh water. */
    private static ImmersionTheory nearestTheory(Coefficients sensor) {
        return Stream.of(Window.values())
                .flatMap(window -> Stream.concat(
                        Stream.of(new ImmersionTheory(
                                WaterIndex.AUSTIN_HALIKAS, new Seawater(20, TheorySettings.SEA_SALINITY), window)),
                        DoubleStream.of(TheorySettings.SEA_SALINITY, 30, 0)
                                .mapToObj(salinity ->
                                        new ImmersionTheory(WaterIndex.QUAN_FRY, new Seawater(20, salinity), window))))
                .min(Comparator.comparingDouble(candidate -> Arrays.stream(sensor.differencesFrom(candidate))
                        .map(percent -> percent * percent)
                        .sum()))
                .orElseThrow();
    }
}
