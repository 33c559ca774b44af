package org.photic.lab.hydroscat;

import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.photic.instruments.hydroscat.CalFile;
import org.photic.instruments.settings.Settings;
import org.photic.instruments.text.Decimals;
import org.photic.instruments.text.Text;
import org.photic.lab.report.Figures;
import org.photic.lab.report.Plot;
import org.photic.lab.report.Report;
import org.photic.lab.report.Sheet;
import org.photic.lab.report.Sheet.Heading;
import org.photic.lab.report.Verdict;
import org.photic.model.Attachment;

/** Two calibrations side by side, and what their differences do to β. */
public final class Comparison {
    private final double changeWarning;

    public Comparison(Settings settings) {
        changeWarning = settings.number("change_warning", 10, Settings.POSITIVE);
    }

    public Report diff(Attachment first, Attachment second) {
        CalFile before = CalFile.read(first);
        CalFile after = CalFile.read(second);
        Report report = new Report("diff", first.name() + " and " + second.name())
                .source(first)
                .source(second);
        if (!before.serial().equals(after.serial())) {
            report.find(
                    Verdict.WARNING,
                    "They are of two instruments: " + Text.quote(before.serial()) + " and " + Text.quote(after.serial())
                            + ".");
        }
        return compare(before, after, report);
    }

    /** Adds the tables, the plots and the findings. */
    Report compare(CalFile before, CalFile after, Report report) {
        Sheet changed = sheet("", "What differs");
        Sheet all = sheet("-all", "Every value");
        Map<String, String> names = new HashMap<>();
        Stream.of(before, after)
                .forEach(file -> file.channels().forEach(channel -> names.put(channel.section(), channel.name())));
        for (String section : union(before.sections(), after.sections())) {
            for (String key : union(before.keys(section), after.keys(section))) {
                String was = before.text(section, key).orElse("");
                String is = after.text(section, key).orElse("");
                Object[] row = {
                    names.getOrDefault(section, section),
                    key,
                    was,
                    is,
                    Figures.percentAbove(Decimals.parse(is), Decimals.parse(was))
                };
                all.add(row);
                if (!was.equals(is) && Decimals.parse(was) != Decimals.parse(is)) {
                    changed.add(row);
                }
            }
        }
        report.find(
                Verdict.PASS,
                changed.rows().isEmpty()
                        ? "No value differs."
                        : "The two differ in " + changed.rows().size() + " of "
                                + all.rows().size() + " values.");
        return effects(before, after, report).add(changed).add(all);
    }

    private static Sheet sheet(String suffix, String title) {
        return new Sheet(
                suffix,
                title,
                new Heading("section", "Section"),
                new Heading("key", "Key"),
                new Heading("before", "Before"),
                new Heading("after", "After"),
                new Heading("change_pct", "Change (%)", 2));
    }

    /** In order, each once, whatever its case and spaces. */
    private static Collection<String> union(List<String> first, List<String> second) {
        Map<String, String> both = new LinkedHashMap<>();
        Stream.concat(first.stream(), second.stream())
                .forEach(word -> both.putIfAbsent(word.replace(" ", "").toLowerCase(Locale.ROOT), word));
        return both.values();
    }

    private Report effects(CalFile before, CalFile after, Report report) {
        List<CalFile.Channel> channels = after.channels().stream()
                .filter(channel -> channel.isScattering()
                        && before.channels().stream()
                                .anyMatch(old -> old.name().equals(channel.name()) && old.slot() == channel.slot()))
                .sorted(Comparator.comparing(CalFile.Channel::name))
                .toList();
        double[] nm = channels.stream()
                .mapToDouble(channel -> Columns.wavelength(channel.name()))
                .toArray();
        Plot mu = new Plot("Sensitivity", "Wavelength (nm)", "μ");
        mu.add(
                "before",
                Plot.Style.LINE_AND_POINTS,
                nm,
                channels.stream()
                        .mapToDouble(channel -> before.number(channel.section(), "Mu", Double.NaN))
                        .toArray());
        mu.add(
                "after",
                Plot.Style.LINE_AND_POINTS,
                nm,
                channels.stream()
                        .mapToDouble(channel -> after.number(channel.section(), "Mu", Double.NaN))
                        .toArray());
        Plot effect = new Plot("Change in β for the same counts", "Wavelength (nm)", "Change (%)");
        double largest = 0;
        for (int gain = 1; gain <= Columns.GAINS; gain++) {
            String key = "Gain" + gain;
            double celsius = after.number(CalFile.GENERAL, "CalTemp", 0);
            double[] changes = channels.stream()
                    .mapToDouble(channel -> Figures.percentAbove(
                            perCount(after, channel.section(), key, celsius),
                            perCount(before, channel.section(), key, celsius)))
                    .toArray();
            effect.add("gain " + gain, Plot.Style.LINE_AND_POINTS, nm, changes);
            largest = Arrays.stream(changes)
                    .reduce(largest, (most, change) -> Math.abs(change) > Math.abs(most) ? change : most);
        }
        if (largest != 0) {
            report.find(
                    Math.abs(largest) > changeWarning ? Verdict.WARNING : Verdict.PASS,
                    "For the same counts, beta changes by up to " + Figures.change(largest)
                            + "; the limit for a warning is " + Decimals.format(changeWarning) + " %.");
        }
        return report.add(effect).add(mu);
    }

    private static double perCount(CalFile file, String section, String gain, double celsius) {
        double warming = celsius - file.number(CalFile.GENERAL, "CalTemp", celsius);
        return file.number(section, "Mu", Double.NaN)
                / (file.number(section, gain, Double.NaN)
                        * file.number(section, "RNominal", 1)
                        * (1 + file.number(section, "TempCoeff", 0) * warming));
    }
}
