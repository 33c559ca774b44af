package org.photic.lab.report;

import static java.util.stream.Collectors.joining;
import static org.photic.lab.report.Html.escape;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;

/** Draws a plot. Colours and type come from the page's style sheet. */
final class Svg {
    private static final int WIDTH = 520;
    private static final int HEIGHT = 300;
    private static final int LEFT = 64;
    private static final int RIGHT = WIDTH - 16;
    private static final int TOP = 10;
    private static final int BOTTOM = HEIGHT - 46;
    private static final int COLOURS = 8;
    private static final int MANY_POINTS = 100;

    private final StringBuilder svg = new StringBuilder();
    private final Scale x;
    private final Scale y;

    /** An axis from one round number to another, and the pixels of its ends. */
    private record Scale(long firstTick, long lastTick, double step, int from, int to) {
        static Scale around(double[] values, int from, int to) {
            DoubleSummaryStatistics range =
                    Arrays.stream(values).filter(Double::isFinite).summaryStatistics();
            double min = range.getCount() == 0 ? 0 : range.getMin();
            double max = range.getCount() == 0 ? 0 : range.getMax();
            double margin = max - min > 1e-9 * Math.abs(max) ? 0 : max == 0 ? 1 : Math.abs(max) / 100;
            boolean counted = Arrays.stream(values).allMatch(value -> value % 0.5 == 0) && max - min >= 3;
            double rough = Math.max(counted ? 1 : 0, (max - min + 2 * margin) / 6);
            double power = Math.pow(10, Math.floor(Math.log10(rough)));
            double step = power * (rough > 5 * power ? 10 : rough > 2 * power ? 5 : rough > power ? 2 : 1);
            return new Scale(
                    (long) Math.floor((min - margin) / step + 1e-9),
                    (long) Math.ceil((max + margin) / step - 1e-9),
                    step,
                    from,
                    to);
        }

        String pixel(double value) {
            return Figures.fixed(from + (to - from) * (value / step - firstTick) / (lastTick - firstTick), 1);
        }

        String label(long tick) {
            return Figures.fixed(tick * step, Math.max(0, (int) -Math.floor(Math.log10(step) + 1e-9)));
        }
    }

    private Svg(Plot plot) {
        x = Scale.around(
                plot.series().stream()
                        .flatMapToDouble(series -> Arrays.stream(series.x()))
                        .toArray(),
                LEFT,
                RIGHT);
        y = Scale.around(
                plot.series().stream()
                        .flatMapToDouble(series -> Arrays.stream(series.y()))
                        .toArray(),
                BOTTOM,
                TOP);
    }

    /** A figure with its caption and legend. */
    static String of(Plot plot) {
        Svg drawing = new Svg(plot);
        drawing.axes(plot);
        Map<String, String> classes = new LinkedHashMap<>();
        int coloured = 0;
        for (Plot.Series series : plot.series()) {
            classes.putIfAbsent(
                    series.name(),
                    series.style() == Plot.Style.LIMIT
                            ? "limit"
                            : "c" + coloured++ % COLOURS + (series.style() == Plot.Style.POINTS ? " dot" : ""));
            drawing.series(series, classes.getOrDefault(series.name(), ""));
        }
        String legend = classes.entrySet().stream()
                .map(entry -> "<li><i class=\"" + entry.getValue() + "\"></i>" + escape(entry.getKey()) + "</li>")
                .collect(joining());
        return "<figure><figcaption>" + escape(plot.title()) + "</figcaption>\n<svg viewBox=\"0 0 " + WIDTH + " "
                + HEIGHT + "\" role=\"img\" aria-label=\"" + escape(plot.title()) + "\">\n" + drawing.svg
                + "</svg><ul class=\"legend\">" + legend + "</ul></figure>\n";
    }

    private void axes(Plot plot) {
        for (long tick = x.firstTick(); tick <= x.lastTick(); tick++) {
            String at = x.pixel(tick * x.step());
            element("<path class=\"grid\" d=\"M%s %sV%s\"/>", at, TOP, BOTTOM);
            element("<text x=\"%s\" y=\"%s\">%s</text>", at, BOTTOM + 18, x.label(tick));
        }
        for (long tick = y.firstTick(); tick <= y.lastTick(); tick++) {
            String at = y.pixel(tick * y.step());
            element("<path class=\"grid\" d=\"M%s %sH%s\"/>", LEFT, at, RIGHT);
            element("<text class=\"end\" x=\"%s\" y=\"%s\" dy=\"4\">%s</text>", LEFT - 6, at, y.label(tick));
        }
        element("<text x=\"%s\" y=\"%s\">%s</text>", (LEFT + RIGHT) / 2, HEIGHT - 6, escape(plot.xLabel()));
        element(
                "<text transform=\"translate(12 %s) rotate(-90)\">%s</text>",
                (TOP + BOTTOM) / 2, escape(plot.yLabel()));
    }

    /** A point is a line of no length with round ends. */
    private void series(Plot.Series series, String colour) {
        StringBuilder line = new StringBuilder();
        StringBuilder points = new StringBuilder();
        boolean joined = false;
        for (int i = 0; i < series.x().length; i++) {
            boolean known = Double.isFinite(series.x()[i] + series.y()[i]);
            if (known) {
                String place = x.pixel(series.x()[i]) + " " + y.pixel(series.y()[i]);
                line.append(joined ? 'L' : 'M').append(place);
                points.append('M').append(place).append("h0");
            }
            joined = known;
        }
        if (series.style() != Plot.Style.POINTS) {
            element("<path class=\"line %s\" d=\"%s\"/>", colour, line);
        }
        if (series.style() == Plot.Style.POINTS
                || series.style() == Plot.Style.LINE_AND_POINTS
                || series.x().length == 1) {
            element(
                    "<path class=\"%s %s\" d=\"%s\"/>",
                    series.x().length > MANY_POINTS ? "specks" : "points", colour, points);
        }
    }

    @SuppressWarnings("AnnotateFormatMethod") // Its annotation is not among the dependencies.
    private void element(String form, Object... values) {
        svg.append(String.format(Locale.ROOT, form, values)).append('\n');
    }
}
