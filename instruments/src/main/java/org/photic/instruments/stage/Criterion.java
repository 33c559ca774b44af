package org.photic.instruments.stage;

import static java.util.stream.Collectors.joining;
import static org.photic.instruments.text.Decimals.format;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.photic.model.Variable;
import org.photic.optics.qc.Climatology;
import org.photic.optics.qc.Discontinuity;
import org.photic.optics.qc.FlatLine;
import org.photic.optics.qc.GlobalRange;
import org.photic.optics.qc.GrossRange;
import org.photic.optics.qc.OoiSpike;
import org.photic.optics.qc.RateOfChange;
import org.photic.optics.qc.SeriesTest;
import org.photic.optics.qc.Span;
import org.photic.optics.qc.Spike;
import org.photic.optics.qc.StuckValue;
import org.photic.optics.qc.TimeGap;
import org.photic.optics.qc.Variance;

/**
 * What a quality test goes by. It is put in the attributes of the test's flags, so that a flag explains itself.
 *
 * @param variable the name of the measurement that is tested; empty if there is no single one
 * @param limits whole sentences, with numbers in that measurement's units; empty if they are not stated
 */
public record Criterion(String variable, String limits) {
    static final Criterion UNSTATED = new Criterion("", "");

    /** A size with two upper limits, either of which may be {@link QcLimits#OFF}. */
    public static Criterion graded(String variable, String size, double suspect, double fail) {
        List<String> grades = new ArrayList<>();
        if (suspect < QcLimits.OFF) {
            grades.add("suspect above " + format(suspect));
        }
        if (fail < QcLimits.OFF) {
            grades.add("fails above " + format(fail));
        }
        return new Criterion(variable, sentence(size, grades));
    }

    static Criterion of(TimeGap test) {
        return graded("", "Seconds since the sample before", QcLimits.OFF, test.limit() / 1000.0);
    }

    static Criterion of(SeriesTest test, Variable input) {
        if (test instanceof Spike spike) {
            String size = switch (spike.method()) {
                case AVERAGE -> "Distance from the mean of the values before and after";
                case DIFFERENTIAL -> "Smaller of the steps to and from the value";
            };
            return graded(input.name(), size, spike.suspect(), spike.fail());
        }
        if (test instanceof RateOfChange rate) {
            return graded(input.name(), "Change per second", rate.suspect(), rate.fail());
        }
        return new Criterion(input.name(), limitsOf(test));
    }

    Map<String, String> attributes(String description) {
        Map<String, String> attributes = new LinkedHashMap<>();
        attributes.put("long_name", description);
        attributes.put("tested_variable", variable);
        attributes.put("limits", limits);
        attributes.values().removeIf(String::isEmpty);
        return Collections.unmodifiableMap(attributes);
    }

    private static String limitsOf(SeriesTest test) {
        if (test instanceof GrossRange range) {
            return sentence("Value", grades(range));
        }
        if (test instanceof Climatology climatology) {
            return climatology.rules().stream()
                    .map(rule -> String.join(", ", grades(rule.limits())))
                    .collect(joining("; ", "The last rule for this season, depth and wavelength decides: ", "."));
        }
        if (test instanceof FlatLine flat) {
            return "Steps within a span of " + format(flat.tolerance()) + ": suspect from " + flat.suspectSteps()
                    + ", fails from " + flat.failSteps() + ".";
        }
        if (test instanceof Variance variance) {
            return "Variance of " + variance.length() + " values: suspect from " + format(variance.ratio())
                    + " times their mean.";
        }
        if (test instanceof Discontinuity step) {
            return "Size of the step: suspect from " + format(step.factor()) + " times the median step"
                    + (step.fail() < QcLimits.OFF ? ", fails from " + format(step.fail()) : "") + ".";
        }
        if (test instanceof GlobalRange range) {
            return "Value: bad " + outside(range.span()) + ".";
        }
        if (test instanceof OoiSpike spike) {
            return "Distance from the mean of " + (spike.length() - 1) + " neighbours: bad above "
                    + format(spike.factor()) + " times their range, taken as at least " + format(spike.accuracy())
                    + ".";
        }
        if (test instanceof StuckValue stuck) {
            return "Bad in a run of " + stuck.count() + " values within " + format(stuck.resolution())
                    + " of its last.";
        }
        return "";
    }

    private static List<String> grades(GrossRange range) {
        List<String> grades = new ArrayList<>();
        if (!range.suspect().equals(Span.ALL)) {
            grades.add("suspect " + outside(range.suspect()));
        }
        if (!range.fail().equals(Span.ALL)) {
            grades.add("fails " + outside(range.fail()));
        }
        return grades;
    }

    private static String outside(Span span) {
        if (Double.isFinite(span.min()) && Double.isFinite(span.max())) {
            return "outside " + format(span.min()) + " to " + format(span.max());
        }
        if (Double.isFinite(span.min())) {
            return "below " + format(span.min());
        }
        return Double.isFinite(span.max()) ? "above " + format(span.max()) : "if missing";
    }

    private static String sentence(String subject, List<String> grades) {
        return subject + ": " + (grades.isEmpty() ? "no limit" : String.join(", ", grades)) + ".";
    }
}
