package org.photic.lab.immersion;

import java.io.ByteArrayOutputStream;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;
import org.photic.instruments.satlantic.definition.Field;
import org.photic.instruments.settings.Settings;
import org.photic.lab.report.Figures;
import org.photic.lab.report.Plot;
import org.photic.lab.report.Report;
import org.photic.lab.report.Sheet.Heading;
import org.photic.lab.report.Verdict;
import org.photic.lab.table.Column;
import org.photic.lab.table.Row;
import org.photic.lab.table.Table;
import org.photic.model.Attachment;
import org.photic.model.BadInputException;
import org.photic.optics.laboratory.ImmersionTheory;
import org.photic.optics.numerics.Regridding;

/** Writes calibration files with new immersion coefficients. Every other byte stays as it is. */
public final class Replacement {
    private static final Column FACTOR = Column.required("factor", "immersion_factor", "if");
    private static final Column VERDICT = Column.optional("verdict");

    /** A table's end is held for this many nm, so that rounding its wavelengths loses no channel. */
    private static final double REACH = 0.5;

    private final ImmersionTheory theory;
    private final Limits limits;
    private final int decimals;

    public Replacement(Settings settings) {
        theory = TheorySettings.read(settings, TheorySettings.SEA_SALINITY);
        limits = Limits.read(settings);
        decimals = settings.integer("decimals", 4, 2, 8);
    }

    /** The factors are those of a table, interpolated; or without one, those of theory. */
    public Report report(List<Attachment> files, Optional<Attachment> table) {
        DoubleUnaryOperator factorAt = table.map(Replacement::interpolated).orElse(theory::factor);
        FactorReport applied = new FactorReport(
                "apply",
                "New immersion factors for",
                files,
                limits,
                new Heading("before", "Before", decimals),
                new Heading("after", "After", decimals),
                new Heading("change_pct", "Change (%)", 2));
        Report report = applied.report;
        for (Attachment file : files) {
            List<Coefficients> before = Coefficients.of(file);
            Attachment rewritten = rewrite(file, before, factorAt, report);
            List<Coefficients> after = Coefficients.of(rewritten);
            for (int i = 0; i < after.size(); i++) {
                compare(before.get(i), after.get(i), applied);
            }
            report.source(file).file(rewritten.name(), rewritten.bytes());
        }
        table.ifPresent(report::source);
        return report.fact("new factors", table.map(Attachment::name).orElse(TheorySettings.describe(theory)))
                .add(applied.factors)
                .add(applied.differences)
                .add(applied.sheet);
    }

    private void compare(Coefficients before, Coefficients after, FactorReport applied) {
        String name = after.name();
        double[] nm = after.wavelengths();
        double[] was = before.factors();
        double[] is = after.factors();
        double[] percent = after.differencesFrom(theory);
        for (int i = 0; i < nm.length; i++) {
            applied.sheet.add(name, nm[i], was[i], is[i], Figures.percentAbove(is[i], was[i]));
        }
        applied.factors.add(name + " before", Plot.Style.POINTS, nm, was);
        applied.plot(name + " after", after, percent);
        limits.sumUp(name + " now, ", nm, percent, applied.report);
    }

    /** NaN beyond the table's ends. */
    private static DoubleUnaryOperator interpolated(Attachment table) {
        NavigableMap<Double, Double> factors = new TreeMap<>();
        for (Row row : Table.rows(table, Tank.WAVELENGTH, FACTOR, VERDICT)) {
            if (row.text(VERDICT, "").equalsIgnoreCase("fail")) {
                throw row.problem("this channel failed in the tank; measure it again, or take out its row");
            }
            if (row.has(FACTOR) && factors.put(row.positive(Tank.WAVELENGTH), row.positive(FACTOR)) != null) {
                throw row.problem(Tank.WAVELENGTH, "that has come before");
            }
        }
        double[] grid =
                factors.keySet().stream().mapToDouble(Double::doubleValue).toArray();
        double[] values =
                factors.values().stream().mapToDouble(Double::doubleValue).toArray();
        return nm -> grid.length == 0 || nm < grid[0] - REACH || nm > grid[grid.length - 1] + REACH
                ? Double.NaN
                : new Regridding(grid, nm).at(0, values);
    }

    private Attachment rewrite(
            Attachment file, List<Coefficients> sensors, DoubleUnaryOperator factorAt, Report report) {
        if (file.name().toLowerCase(Locale.ROOT).endsWith(".sip")) {
            throw new BadInputException(
                    file.name() + " is a ZIP archive. Unpack it, and give the radiance sensor's .cal files.");
        }
        List<Field> channels = sensors.stream()
                .flatMap(sensor -> sensor.channels().stream())
                .sorted(Comparator.comparingInt(Field::index))
                .toList();
        List<Field> reached = channels.stream()
                .filter(channel -> Double.isFinite(factorAt.applyAsDouble(Coefficients.wavelength(channel))))
                .toList();
        if (reached.isEmpty()) {
            throw new BadInputException(
                    "The factors reach none of the wavelengths of " + file.name() + ". Are theirs in nm?");
        }
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();

        int copied = 0;
        for (Field channel : reached) {
            Word word = Word.of(channel, file);
            bytes.write(file.bytes(), copied, word.start() - copied);
            bytes.writeBytes(
                    word.replacedBy(Figures.fixed(factorAt.applyAsDouble(Coefficients.wavelength(channel)), decimals)));
            copied = word.end();
        }
        bytes.write(file.bytes(), copied, file.bytes().length - copied);
        report.find(
                reached.size() < channels.size() ? Verdict.WARNING : Verdict.PASS,
                file.name() + ": " + Figures.count(reached.size(), "coefficient") + " replaced"
                        + (reached.size() < channels.size()
                                ? "; " + (channels.size() - reached.size())
                                        + " beyond the table's wavelengths are as they were."
                                : "."));
        return Attachment.of(file.name(), bytes.toByteArray());
    }
}
