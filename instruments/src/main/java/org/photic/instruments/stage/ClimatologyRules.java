package org.photic.instruments.stage;

import java.time.temporal.ChronoField;
import java.time.temporal.IsoFields;
import java.time.temporal.TemporalField;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.photic.instruments.settings.Settings;
import org.photic.optics.qc.Climatology;
import org.photic.optics.qc.GrossRange;
import org.photic.optics.qc.Span;

/** Reads a variable's {@code climatology}: a list of rules, each with one season and a suspect span. */
final class ClimatologyRules {
    private static final Map<String, TemporalField> YEARLY = Map.of(
            "months", ChronoField.MONTH_OF_YEAR,
            "weeks", IsoFields.WEEK_OF_WEEK_BASED_YEAR,
            "days_of_year", ChronoField.DAY_OF_YEAR);

    private ClimatologyRules() {}

    static List<Climatology.Rule> read(Settings variable) {
        if (variable.text("climatology").isPresent()) {
            throw variable.problem("climatology", "must be a list of rules like {months: [6, 8], suspect: [0.1, 2]}");
        }
        return variable.items("climatology").stream()
                .map(ClimatologyRules::rule)
                .toList();
    }

    private static Climatology.Rule rule(Settings rule) {
        GrossRange limits = new GrossRange(rule.span("fail", Span.ALL), rule.span("suspect", Span.ALL));
        if (limits.fail().equals(Span.ALL) && limits.suspect().equals(Span.ALL)) {
            throw rule.problem("suspect", "must be given, like [0.1, 2]");
        }
        return new Climatology.Rule(
                season(rule), rule.span("depths", Span.ALL), rule.span("wavelengths", Span.ALL), limits);
    }

    private static Climatology.Season season(Settings rule) {
        List<Climatology.Season> seasons = new ArrayList<>();
        YEARLY.forEach((key, unit) -> {
            Span span = rule.span(key, Span.ALL);
            if (!span.equals(Span.ALL)) {
                if (!new Span(1, (double) unit.range().getMaximum()).encloses(span)) {
                    throw rule.problem(key, "must lie from 1 to " + unit.range().getMaximum());
                }
                seasons.add(new Climatology.Yearly(unit, span));
            }
        });
        long[] times = rule.list("times").stream()
                .mapToLong(text -> rule.time("times", text))
                .toArray();
        if (times.length == 2 && times[0] <= times[1]) {
            seasons.add(new Climatology.Between(times[0], times[1]));
        } else if (times.length > 0) {
            throw rule.problem("times", "must be two times, the earlier first");
        }
        if (seasons.size() != 1) {
            throw rule.problem("months", "a rule needs exactly one of months, weeks, days_of_year and times");
        }
        return seasons.get(0);
    }
}
