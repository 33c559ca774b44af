package org.photic.lab.hydroscat;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.photic.instruments.settings.Settings;
import org.photic.instruments.text.Decimals;
import org.photic.lab.report.Figures;
import org.photic.lab.report.Plot;
import org.photic.lab.report.Report;
import org.photic.lab.report.Sheet;
import org.photic.lab.report.Sheet.Heading;
import org.photic.lab.report.Verdict;
import org.photic.lab.table.Column;
import org.photic.lab.table.Procedure;
import org.photic.lab.table.Row;
import org.photic.model.BadInputException;
import org.photic.optics.laboratory.Average;

/** Dark offsets: the mean of S − S_off on each gain, with no light passing between the windows. */
public final class Darks implements Procedure {
    private final String serial;
    private final double maxUncertainty;
    private final int minReadings;
    private final Map<String, List<OfAGain>> channels = new LinkedHashMap<>();
    private int latestGain;

    private record OfAGain(Average dark, Average nominal) {}

    public Darks(Settings settings) {
        serial = Columns.serial(settings);
        maxUncertainty = settings.number("max_uncertainty", 2.5, Settings.POSITIVE);
        minReadings = settings.integer("min_readings", 16, 2, 1_000_000);
    }

    @Override
    public List<Column> columns() {
        return List.of(Columns.CHANNEL, Columns.GAIN, Columns.S, Columns.S_OFF);
    }

    @Override
    public String add(Row row) {
        String channel = Columns.channel(row);
        double off = row.counts(Columns.S_OFF);
        double dark = row.counts(Columns.S) - off;
        latestGain = Columns.gain(row);
        OfAGain readings = channels.computeIfAbsent(
                        channel,
                        unused -> Stream.generate(() -> new OfAGain(new Average(), new Average()))
                                .limit(Columns.GAINS)
                                .toList())
                .get(latestGain - 1);
        readings.dark().add(dark);
        readings.nominal().add(off);
        return "gain " + latestGain;
    }

    @Override
    public String advice() {
        if (channels.isEmpty()) {
            return "Out of water, press the face on black felt or fit its cover, and read every channel on gain 1.";
        }
        return shortfall(latestGain)
                .map(lack -> "Stay on gain " + latestGain + ": " + lack + ".")
                .or(() ->
                        firstUnfinished().map(gain -> "Gain " + latestGain + " is done. Switch to gain " + gain + "."))
                .orElse("All gains are done. Say finish.");
    }

    private Optional<Integer> firstUnfinished() {
        return IntStream.rangeClosed(1, Columns.GAINS)
                .boxed()
                .filter(gain -> shortfall(gain).isPresent())
                .findFirst();
    }

    /** The stopping rule: why a gain needs more readings, if it does. */
    private Optional<String> shortfall(int gain) {
        if (channels.values().stream()
                .anyMatch(gains -> gains.get(gain - 1).dark().count() < minReadings)) {
            return Optional.of("every channel needs at least " + minReadings + " readings");
        }
        List<String> noisy = channels.entrySet().stream()
                .filter(channel -> channel.getValue().get(gain - 1).dark().uncertainty() >= maxUncertainty)
                .map(Map.Entry::getKey)
                .toList();
        return noisy.isEmpty()
                ? Optional.empty()
                : Optional.of("the uncertainty of " + Figures.some(noisy) + " is not below "
                        + Decimals.format(maxUncertainty) + " counts");
    }

    @Override
    public Report report() {
        firstUnfinished().ifPresent(gain -> {
            throw new BadInputException(
                    "is not finished on gain " + gain + ": " + shortfall(gain).orElseThrow()
                            + ".\nAdd readings, take out an outlier, or for a noisy instrument raise --max-uncertainty.");
        });
        Sheet sheet = new Sheet(
                "",
                "Dark offsets, in counts",
                new Heading("serial", ""),
                new Heading("channel", "Channel"),
                new Heading("gain", "Gain"),
                new Heading("n", "Readings"),
                new Heading("dark", "Dark", 1),
                new Heading("uncertainty", "Uncertainty", 2),
                new Heading("nominal", "LED off", 1));
        Plot offsets = new Plot("Dark offsets", "Gain", "S − S_off (counts)");
        Plot uncertainties = new Plot("Their standard errors", "Gain", "Uncertainty (counts)");
        channels.forEach((channel, gains) -> {
            for (int gain = 1; gain <= Columns.GAINS; gain++) {
                Average dark = gains.get(gain - 1).dark();
                sheet.add(
                        serial,
                        channel,
                        gain,
                        dark.count(),
                        dark.mean(),
                        dark.uncertainty(),
                        gains.get(gain - 1).nominal().mean());
            }
            offsets.add(
                    channel,
                    Plot.Style.LINE_AND_POINTS,
                    Columns.gainNumbers(1),
                    gains.stream().mapToDouble(one -> one.dark().mean()).toArray());
            uncertainties.add(
                    channel,
                    Plot.Style.LINE_AND_POINTS,
                    Columns.gainNumbers(1),
                    gains.stream().mapToDouble(one -> one.dark().uncertainty()).toArray());
        });
        double largest = Arrays.stream(sheet.column("uncertainty")).max().orElseThrow();
        return new Report("darks", "Dark offsets" + Columns.of(serial))
                .find(
                        Verdict.PASS,
                        "All five gains of " + Figures.count(channels.size(), "channel")
                                + " are measured. The largest uncertainty is " + Figures.fixed(largest, 2)
                                + " counts, below the limit of " + Decimals.format(maxUncertainty) + ".")
                .add(offsets)
                .add(uncertainties.limit("limit", 1, Columns.GAINS, maxUncertainty))
                .add(sheet);
    }
}
