package org.photic.lab.hydroscat;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.photic.instruments.settings.Settings;
import org.photic.lab.report.Figures;
import org.photic.lab.report.Plot;
import org.photic.lab.report.Report;
import org.photic.lab.report.Sheet;
import org.photic.lab.report.Sheet.Heading;
import org.photic.lab.report.Verdict;
import org.photic.lab.table.Column;
import org.photic.lab.table.Procedure;
import org.photic.lab.table.Row;
import org.photic.model.Attachment;
import org.photic.model.BadInputException;
import org.photic.optics.laboratory.GainValues;
import org.photic.optics.laboratory.SignalBands;
import org.photic.optics.laboratory.SignalBands.Colour;
import org.photic.optics.qc.Span;

/** Gain ratios: a steady target is read on two neighbouring gains, from 5/4 down to 2/1. */
public final class Gains implements Procedure {
    private static final Column POSITION = Column.required("position", "step");

    private final String serial;
    private final SignalBands bands;
    private final double maxUncertainty;
    private final int minReadings;
    private final int referenceGain;
    private final Span usualRatios;
    private final Optional<Results> darks;
    private final Set<String> channels = new LinkedHashSet<>();
    private final Map<String, Position> positions = new LinkedHashMap<>();

    /** Each channel's latest reading while the target is being moved. */
    private Position moving = new Position("");

    private Position latest = moving;

    private record Pair(String channel, int gain) {}

    private record Ratio(Position position, Position.View view) {}

    /** Without darks the operator is guided all the same, but there is no result. */
    public Gains(Settings settings, Optional<Attachment> darksFile) {
        String stated = Columns.serial(settings);
        bands = new SignalBands(
                settings.number("saturation", 30_000, Settings.POSITIVE),
                settings.number("optimum_signal", 25_000, Settings.POSITIVE),
                settings.number("min_signal", 10_000, Settings.POSITIVE),
                settings.number("min_signal_gain2", 6000, Settings.POSITIVE));
        if (bands.optimum() > bands.saturation()
                || bands.optimum() < Math.max(bands.minimum(), bands.minimumOnGain2())) {
            throw settings.problem("optimum_signal", "must lie between the least signals and saturation");
        }
        maxUncertainty = settings.number("max_uncertainty", 0.002, Settings.POSITIVE);
        minReadings = settings.integer("min_readings", 16, 2, 1_000_000);
        referenceGain = settings.integer("reference_gain", 1, 1, 2);
        usualRatios = settings.span("usual_ratios", new Span(8, 13));
        darks = darksFile.map(Results::ofDarks);
        darks.ifPresent(results -> results.requireSerial(stated, "These gains are"));
        serial = stated.isEmpty() ? darks.map(Results::serial).orElse("") : stated;
    }

    @Override
    public List<Column> columns() {
        return List.of(POSITION, Columns.CHANNEL, Columns.GAIN, Columns.S, Columns.S_OFF);
    }

    /** A row with no position is read while the target is being moved, and only gets a colour. */
    @Override
    public String add(Row row) {
        String channel = Columns.channel(row);
        int gain = Columns.gain(row);
        if (darks.isPresent() && darks.get().of(channel).isEmpty()) {
            throw row.problem(Columns.CHANNEL, darks.get().file().name() + " has no darks of it");
        }
        double signal = row.counts(Columns.S);
        double net = signal - row.counts(Columns.S_OFF) - dark(channel, gain);
        channels.add(channel);
        if (row.has(POSITION)) {
            latest = positions.computeIfAbsent(row.text(POSITION), Position::new);
            moving = new Position("");
        } else {
            latest = moving;
            moving.forget(channel);
        }
        latest.add(channel, gain, signal, net, bands);
        // Looking for the next position is part of the last one's step, so that undo still reaches that.
        return positions.isEmpty()
                ? "the search for a position"
                : "position "
                        + row.text(POSITION, List.copyOf(positions.keySet()).get(positions.size() - 1));
    }

    private double dark(String channel, int gain) {
        return darks.map(results -> results.of(channel).get(gain - 1).number(Results.DARK))
                .orElse(0.0);
    }

    /** The ratios that the positions give, each from the first that can. */
    private Map<Pair, Ratio> ratios(Stream<Position> used) {
        Map<Pair, Ratio> ratios = new HashMap<>();
        used.forEachOrdered(position -> {
            List<Position.View> views = views(position, ratios);
            views.stream()
                    .filter(view -> Position.isUsable(views)
                            && view.isMeasured()
                            && isSettled(view.high())
                            && isSettled(view.low()))
                    .forEach(view -> ratios.put(new Pair(view.channel(), view.gain()), new Ratio(position, view)));
        });
        return ratios;
    }

    private List<Position.View> views(Position position, Map<Pair, Ratio> known) {
        return position.views(bands, (channel, gain) -> known.containsKey(new Pair(channel, gain)));
    }

    private boolean isSettled(Position.Readings readings) {
        return readings.net.count() >= minReadings
                && readings.net.mean() > 0
                && readings.relativeUncertainty() < maxUncertainty;
    }

    /** The highest ratio that some channel lacks, in words. */
    private Optional<String> lacking(Map<Pair, Ratio> ratios) {
        for (int gain = Columns.GAINS; gain > 1; gain--) {
            int high = gain;
            List<String> without = channels.stream()
                    .filter(channel -> !ratios.containsKey(new Pair(channel, high)))
                    .toList();
            if (!without.isEmpty()) {
                return Optional.of(high + "/" + (high - 1) + " of " + Figures.some(without));
            }
        }
        return Optional.empty();
    }

    @Override
    public String advice() {
        if (channels.isEmpty()) {
            return "Set gain 5, and move a steady target until some channel is green and none is red. Leave position empty while it moves."
                    + (darks.isPresent() ? "" : " There are no --darks, so measure those in this sitting too.");
        }
        Optional<String> lacking = lacking(ratios(positions.values().stream()));
        if (lacking.isEmpty()) {
            return "Every channel has its four ratios. Say finish.";
        }
        List<Position.View> views =
                views(latest, ratios(positions.values().stream().takeWhile(earlier -> !earlier.equals(latest))));
        String colours = views.stream()
                .map(view -> view.channel() + " " + Figures.word(view.colour()))
                .collect(joining(", ", "", ". "));
        if (!Position.isUsable(views)) {
            return colours + "Move the target for " + (Position.has(views, Colour.RED) ? "less" : "more") + " signal.";
        }
        if (latest.equals(moving)) {
            return colours + "Stop here, and number this position " + (positions.size() + 1) + ".";
        }
        List<Position.View> measured =
                views.stream().filter(Position.View::isMeasured).toList();
        return measured.stream()
                .filter(view -> !isSettled(view.high()))
                .findFirst()
                .map(view -> "Keep reading on gain " + view.gain() + ".")
                .or(() -> measured.stream()
                        .filter(view -> !isSettled(view.low()))
                        .findFirst()
                        .map(view -> "Leave the target where it is, and read on gain " + (view.gain() - 1) + "."))
                .orElse("Position " + latest.name + " is done. Move the target for the ratio " + lacking.get() + ".");
    }

    @Override
    public Report report() {
        if (darks.isEmpty()) {
            throw new BadInputException("gives no gain ratios without the dark offsets of the same sitting.\n"
                    + "Measure them with 'photic lab hydroscat darks', and give its darks.csv as --darks.");
        }
        Map<Pair, Ratio> ratios = ratios(positions.values().stream());
        lacking(ratios).ifPresent(lack -> {
            throw new BadInputException(
                    "lacks the ratio " + lack + ".\nIt needs a position with some channel green and none red, and "
                            + minReadings + " steady readings on each gain.");
        });
        Sheet sheet = new Sheet(
                "",
                "Gain ratios and G values",
                new Heading("serial", ""),
                new Heading("channel", "Channel"),
                new Heading("gain", "Gain"),
                new Heading("ratio", "Ratio to the gain below", 4),
                new Heading("g", "G", 3),
                new Heading("uncertainty_pct", "Uncertainty (%)", 3),
                new Heading("position", "Position"),
                new Heading("signal", "Signal"),
                new Heading("colour", "Colour"),
                new Heading("dark", "Dark", 1));
        Plot steps = new Plot("Gain ratios", "Gain", "Ratio to the gain below");
        Plot signals = new Plot("Signals on the higher gain", "Gain", "S (counts)");
        for (String channel : channels) {
            List<Ratio> own = IntStream.rangeClosed(2, Columns.GAINS)
                    .mapToObj(gain -> requireNonNull(ratios.get(new Pair(channel, gain))))
                    .toList();
            tabulate(channel, own, sheet);
            steps.add(
                    channel,
                    Plot.Style.LINE_AND_POINTS,
                    Columns.gainNumbers(2),
                    own.stream().mapToDouble(one -> one.view().ratio()).toArray());
            signals.add(
                    channel,
                    Plot.Style.POINTS,
                    Columns.gainNumbers(2),
                    own.stream()
                            .mapToDouble(one -> one.view().high().signal.mean())
                            .toArray());
        }
        String edges = "red, green and yellow from here up";
        signals.limit(edges, 2, Columns.GAINS, bands.saturation())
                .limit(edges, 2, Columns.GAINS, bands.optimum())
                .add(edges, Plot.Style.LIMIT, new double[] {2, 2.5, 2.5, Columns.GAINS}, new double[] {
                    bands.minimumOnGain2(), bands.minimumOnGain2(), bands.minimum(), bands.minimum()
                });
        Report report = new Report("gains", "Gain ratios" + Columns.of(serial))
                .find(
                        Verdict.PASS,
                        "Each of " + Figures.count(channels.size(), "channel") + " has its four ratios, from "
                                + Figures.count(positions.size(), "position") + " of the target.")
                .add(steps)
                .add(signals)
                .add(sheet)
                .source(darks.get().file());
        List<String> odd = ratios.values().stream()
                .map(Ratio::view)
                .filter(view -> !usualRatios.contains(view.ratio()))
                .map(view -> view.channel() + " " + view.gain() + "/" + (view.gain() - 1))
                .sorted()
                .toList();
        return odd.isEmpty()
                ? report
                : report.find(
                        Verdict.WARNING,
                        "Outside usual_ratios: " + Figures.some(odd) + ". Did the target move between the two gains?");
    }

    private void tabulate(String channel, List<Ratio> ratios, Sheet sheet) {
        double[] g = GainValues.of(
                ratios.stream().mapToDouble(one -> one.view().ratio()).toArray(), referenceGain);
        sheet.add(serial, channel, 1, Double.NaN, g[0], Double.NaN, "", Double.NaN, "", dark(channel, 1));
        for (Ratio ratio : ratios) {
            Position.View view = ratio.view();
            sheet.add(
                    serial,
                    channel,
                    view.gain(),
                    view.ratio(),
                    g[view.gain() - 1],
                    100
                            * Math.hypot(
                                    view.high().relativeUncertainty(),
                                    view.low().relativeUncertainty()),
                    ratio.position().name,
                    view.high().signal.mean(),
                    view.colour(),
                    dark(channel, view.gain()));
        }
    }
}
