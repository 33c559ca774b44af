package org.photic.lab.report;

import java.util.ArrayList;
import java.util.List;

/** Some series over one pair of axes. */
public record Plot(String title, String xLabel, String yLabel, List<Series> series) {
    /** How a series is drawn. */
    public enum Style {
        LINE,
        POINTS,
        LINE_AND_POINTS,
        /** A grey dashed line. Those of one name share their entry in the legend. */
        LIMIT
    }

    /** A line breaks where a value is NaN. */
    record Series(String name, Style style, double[] x, double[] y) {}

    public Plot(String title, String xLabel, String yLabel) {
        this(title, xLabel, yLabel, new ArrayList<>());
    }

    public Plot add(String name, Style style, double[] x, double[] y) {
        series.add(new Series(name, style, x, y));
        return this;
    }

    /** A level limit between two places along x. */
    public Plot limit(String name, double from, double to, double y) {
        return add(name, Style.LIMIT, new double[] {from, to}, new double[] {y, y});
    }
}
