package org.photic.lab.hydroscat;

import java.util.List;
import java.util.Map;
import org.photic.lab.report.Figures;
import org.photic.lab.report.Plot;
import org.photic.lab.report.Report;
import org.photic.lab.report.Sheet;
import org.photic.lab.report.Sheet.Heading;
import org.photic.lab.report.Verdict;
import org.photic.optics.laboratory.GainValues;
import org.photic.optics.laboratory.SignalBands;

/** The gain ratios of all channels, and their G values. */
final class GainsReport {
    private final GainsSettings settings;
    private final Results darks;
    private final String serial;
    private final Sheet sheet = new Sheet(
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
    private final Plot steps = new Plot("Gain ratios", "Gain", "Ratio to the gain below");
    private final Plot signals = new Plot("Signals on the higher gain", "Gain", "S (counts)");

    private GainsReport(GainsSettings settings, Results darks) {
        this.settings = settings;
        this.darks = darks;
        serial = settings.serial().isEmpty() ? darks.serial() : settings.serial();
    }

    /** Each channel has its four ratios, from 2/1 up. */
    static Report of(GainsSettings settings, Results darks, Map<String, List<Position.View>> channels, int positions) {
        GainsReport gains = new GainsReport(settings, darks);
        channels.forEach(gains::tabulate);
        channels.forEach(gains::plot);
        gains.plotBands();
        Report report = new Report("gains", "Gain ratios" + Columns.of(gains.serial))
                .find(
                        Verdict.PASS,
                        "Each of " + Figures.count(channels.size(), "channel") + " has its four ratios, from "
                                + Figures.count(positions, "position") + " of the target.")
                .add(gains.steps)
                .add(gains.signals)
                .add(gains.sheet)
                .source(darks.file());
        List<String> odd = channels.values().stream()
                .flatMap(List::stream)
                .filter(view -> !settings.usualRatios().contains(view.ratio()))
                .map(view -> view.channel() + " " + view.gain() + "/" + (view.gain() - 1))
                .sorted()
                .toList();
        return odd.isEmpty()
                ? report
                : report.find(
                        Verdict.WARNING,
                        "Outside usual_ratios: " + Figures.some(odd) + ". Did the target move between the two gains?");
    }

    private void tabulate(String channel, List<Position.View> ratios) {
        double[] g =
                GainValues.of(ratios.stream().mapToDouble(Position.View::ratio).toArray(), settings.referenceGain());
        sheet.add(serial, channel, 1, Double.NaN, g[0], Double.NaN, "", Double.NaN, "", darks.dark(channel, 1));
        for (Position.View view : ratios) {
            sheet.add(
                    serial,
                    channel,
                    view.gain(),
                    view.ratio(),
                    g[view.gain() - 1],
                    100 * view.relativeUncertainty(),
                    view.position(),
                    view.high().signal.mean(),
                    view.colour(),
                    darks.dark(channel, view.gain()));
        }
    }

    private void plot(String channel, List<Position.View> ratios) {
        steps.add(
                channel,
                Plot.Style.LINE_AND_POINTS,
                Columns.gainNumbers(2),
                ratios.stream().mapToDouble(Position.View::ratio).toArray());
        signals.add(
                channel,
                Plot.Style.POINTS,
                Columns.gainNumbers(2),
                ratios.stream().mapToDouble(view -> view.high().signal.mean()).toArray());
    }

    private void plotBands() {
        SignalBands bands = settings.bands();
        String edges = "red, green and yellow from here up";
        double[] gains = {2, 2.5, 2.5, Columns.GAINS};
        double[] least = {bands.minimumOnGain2(), bands.minimumOnGain2(), bands.minimum(), bands.minimum()};
        signals.limit(edges, 2, Columns.GAINS, bands.saturation())
                .limit(edges, 2, Columns.GAINS, bands.optimum())
                .add(edges, Plot.Style.LIMIT, gains, least);
    }
}
