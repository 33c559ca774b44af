package org.photic.instruments.ctd;

import static java.util.Objects.requireNonNull;

import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.photic.instruments.settings.Settings;
import org.photic.instruments.stage.Cadence;
import org.photic.instruments.stage.QcLimits;
import org.photic.instruments.text.Timestamps;
import org.photic.model.Variable;
import org.photic.optics.qc.GrossRange;
import org.photic.optics.qc.RateOfChange;
import org.photic.optics.qc.Span;
import org.photic.optics.qc.Spike;

/**
 * Everything that a user can set for a CTD.
 *
 * @param columns the fields of a line that has no header, in order; empty for the usual ones
 * @param headings the user's names for columns of a table
 * @param limits those of the variables that are tested, by name
 */
record CtdSettings(
        List<Field> columns,
        Map<Field, String> headings,
        Columns.Unit unit,
        Timestamps.DateOrder dateOrder,
        Cadence cadence,
        Map<String, QcLimits> limits) {

    static CtdSettings read(Settings settings) {
        List<Field> columns =
                settings.list("columns").stream().map(Field::named).toList();
        if (!columns.isEmpty() && !columns.contains(Field.TEMPERATURE)) {
            throw settings.problem(
                    "columns", "must name temperature among the fields, like [temperature, conductivity, pressure]");
        }
        Map<Field, String> headings = new EnumMap<>(Field.class);
        for (Field field : EnumSet.complementOf(EnumSet.of(Field.SKIP))) {
            settings.text(field.key() + "_column").ifPresent(heading -> headings.put(field, heading));
        }
        Cadence cadence = Cadence.read(settings, 1, 60, 300);
        Map<String, QcLimits> limits = new HashMap<>();
        Map.of(
                        "temperature", defaults(new Span(-5, 45), new Span(-2.5, 35), 2),
                        "conductivity", defaults(new Span(0, 9), Span.ALL, QcLimits.OFF),
                        "pressure", defaults(new Span(-5, 11_000), Span.ALL, QcLimits.OFF),
                        "salinity", defaults(new Span(0, 50), new Span(2, 42), 1))
                .forEach((name, defaults) ->
                        limits.put(name, QcLimits.read(settings.section(name), defaults, cadence.step())));
        return new CtdSettings(
                columns,
                headings,
                settings.choice("conductivity_unit", Columns.Unit.AUTO),
                settings.choice("date_order", Timestamps.DateOrder.UNKNOWN),
                cadence,
                limits);
    }

    /** Rate of change and flat line depend too much on the site and the sampling to have defaults. */
    private static QcLimits.Defaults defaults(Span fail, Span suspect, double spike) {
        return new QcLimits.Defaults(
                new GrossRange(fail, suspect),
                new Spike(Spike.Method.AVERAGE, spike, 3 * spike),
                new RateOfChange(QcLimits.OFF, QcLimits.OFF),
                60,
                0);
    }

    QcLimits limitsOf(Variable variable) {
        return requireNonNull(limits.get(variable.name()));
    }
}
