package org.photic.lab.hydroscat;

import static org.photic.optics.laboratory.PlaqueCurve.OLD_REFLECTIVITY;
import static org.photic.optics.laboratory.PlaqueCurve.USUAL_REFLECTIVITY;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.photic.instruments.hydroscat.CalFile;
import org.photic.instruments.hydroscat.HydroScatFamily;
import org.photic.instruments.text.Decimals;
import org.photic.instruments.text.Spelling;
import org.photic.instruments.text.Text;
import org.photic.instruments.text.Timestamps;
import org.photic.lab.report.Figures;
import org.photic.lab.report.Report;
import org.photic.lab.report.Verdict;
import org.photic.lab.table.Row;
import org.photic.model.Attachment;
import org.photic.model.BadInputException;
import org.photic.optics.laboratory.GainValues;
import org.photic.optics.numerics.Grid;

/** A baseline calibration with new results laid over it. All that was not measured is kept as it is written. */
public final class Revision {

    private static final int DIGITS = 6;
    private static final Pattern EDIT = Pattern.compile("([^.=]+)\\.([A-Za-z]\\w*)=([^\\p{Cc}]+)");

    private final CalFile baseline;
    private final Measurements measured;
    private final Report report;
    private CalFile revised;

    /**
     * What goes into a revision.
     *
     * @param convertRho whether to convert each μ that was found with the old reflectivity of 0.98
     * @param edits values set by hand, like {@code bb420.Mu=21.5}, which come last
     */
    public record Parts(
            Attachment baseline,
            Optional<Attachment> darks,
            Optional<Attachment> gains,
            Optional<Attachment> mu,
            boolean convertRho,
            List<String> edits) {}

    private Revision(Parts parts) {
        baseline = CalFile.read(parts.baseline());
        revised = baseline;
        measured = new Measurements(
                parts.darks().map(Results::ofDarks),
                parts.gains().map(Results::ofGains),
                parts.mu().map(Results::ofMu));
        report = new Report("merge", "Revised calibration" + Columns.of(baseline.serial())).source(parts.baseline());
    }

    /** {@code time}, in ms since 1970, becomes the calibration's date. */
    public static Report merge(Parts parts, long time, Comparison comparison) {
        if (Stream.of(parts.darks(), parts.gains(), parts.mu()).allMatch(Optional::isEmpty)
                && !parts.convertRho()
                && parts.edits().isEmpty()) {
            throw new BadInputException("There is nothing to lay over "
                    + parts.baseline().name() + ". Give --darks, --gains, --mu, --convert-rho or --edit.");
        }
        return new Revision(parts).make(parts, time, comparison);
    }

    private Report make(Parts parts, long time, Comparison comparison) {
        measured.check(baseline, report);
        baseline.channels().forEach(this::revise);
        measured.mu().ifPresent(this::setTemperature);
        treatOldRho(parts.convertRho());
        revised = revised.withTime(time);
        parts.edits().forEach(this::edit);
        return comparison.compare(baseline, revised, save());
    }

    private void revise(CalFile.Channel channel) {
        String section = channel.section();
        for (Row row : measured.darksOf(channel)) {
            set(section, "Offset" + Columns.gain(row), Math.rint(row.number(Results.DARK)));
            set(section, "NomOffset" + Columns.gain(row), Math.rint(row.number(Results.NOMINAL)));
        }
        Optional<Row> plaque = measured.muOf(channel);
        plaque.ifPresent(row -> {
            set(section, "Mu", row.positive(Results.MU));
            set(section, "MuRho", row.positive(Results.RHO));
            set(section, "SigmaExp", row.positive(Results.K_EXP));
            if (row.has(Results.K0)) {
                set(section, "Sigma1", row.positive(Results.K0));
            }
        });
        if (plaque.isPresent() || !measured.gainsOf(channel).isEmpty()) {
            double[] g = gainValues(channel, plaque);
            IntStream.range(0, g.length).forEach(i -> set(section, "Gain" + (i + 1), g[i]));
        }
    }

    /** μ and G are tied: G is 1 on the gain of a new μ, and under an old μ stays as it was on that μ's gain. */
    private double[] gainValues(CalFile.Channel channel, Optional<Row> plaque) {
        double[] old = IntStream.rangeClosed(1, Columns.GAINS)
                .mapToDouble(gain -> baseline.positive(channel.section(), "Gain" + gain))
                .toArray();
        double[] ratios = measured.gainsOf(channel).stream()
                .skip(1)
                .mapToDouble(row -> row.positive(Results.RATIO))
                .toArray();
        double[] steps = ratios.length == 0 ? old : GainValues.of(ratios, 1);
        if (plaque.isPresent()) {
            return GainValues.relativeTo(steps, Columns.gain(plaque.get()));
        }
        int reference = Grid.nearest(Arrays.stream(old).map(Math::log).toArray(), 0);
        return Arrays.stream(GainValues.relativeTo(steps, reference + 1))
                .map(g -> g * old[reference])
                .toArray();
    }

    private void setTemperature(Results plaque) {
        OptionalDouble celsius = plaque.channels().values().stream()
                .flatMap(List::stream)
                .filter(row -> row.has(Results.TEMPERATURE))
                .mapToDouble(row -> row.number(Results.TEMPERATURE))
                .average();
        if (celsius.isEmpty()) {
            report.find(
                    Verdict.WARNING,
                    plaque.file().name() + " states no temperature, so CalTemp is still the baseline's.");
            return;
        }
        set(CalFile.GENERAL, "CalTemp", Math.rint(10 * celsius.getAsDouble()) / 10);
        List<String> left = baseline.channels().stream()
                .filter(channel ->
                        channel.isScattering() && plaque.of(channel.name()).isEmpty())
                .map(CalFile.Channel::name)
                .toList();
        if (!left.isEmpty()) {
            report.find(
                    Verdict.WARNING,
                    "The old Mu of " + Figures.some(left)
                            + " now stands under the new CalTemp, which holds for all channels.");
        }
    }

    /** It goes by MuRho, never by the date: HydroSoft kept an old reflectivity across upgrades. */
    private void treatOldRho(boolean convert) {
        List<CalFile.Channel> old = revised.channels().stream()
                .filter(channel -> channel.isScattering()
                        && revised.number(channel.section(), "MuRho", Double.NaN) == OLD_REFLECTIVITY)
                .toList();
        String names = Figures.some(old.stream().map(CalFile.Channel::name).toList());
        if (convert && old.isEmpty()) {
            throw new BadInputException(
                    baseline.name() + " leaves nothing to convert: no scattering channel has MuRho=0.98.");
        } else if (convert) {
            for (CalFile.Channel channel : old) {
                set(
                        channel.section(),
                        "Mu",
                        revised.positive(channel.section(), "Mu") * USUAL_REFLECTIVITY / OLD_REFLECTIVITY);
                set(channel.section(), "MuRho", USUAL_REFLECTIVITY);
            }
            report.find(
                    Verdict.NOT_JUDGED,
                    "Mu of " + names
                            + " is converted from a reflectivity of 0.98 to 1.10. Process the raw data again: bb is not proportional to it.");
        } else if (!old.isEmpty()) {
            report.find(
                    Verdict.WARNING,
                    "Mu of " + names
                            + " was found with the old reflectivity of 0.98, and is 11 % low. --convert-rho mends that.");
        }
    }

    private void edit(String edit) {
        Matcher parts = EDIT.matcher(edit);
        if (!parts.matches()) {
            throw new BadInputException(
                    "--edit is " + Text.quote(edit) + ", but must be like bb420.Mu=21.5 or General.Label=text.");
        }
        Map<String, String> sections = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
        sections.put(CalFile.GENERAL, CalFile.GENERAL);
        baseline.channels().forEach(channel -> sections.put(channel.name(), channel.section()));
        String section = sections.get(parts.group(1));
        if (section == null) {
            throw new BadInputException("--edit: " + baseline.name() + " has no channel " + Text.quote(parts.group(1))
                    + ". " + Spelling.suggestion(parts.group(1), sections.keySet()));
        }
        if (revised.text(section, parts.group(2)).isEmpty()) {
            report.find(
                    Verdict.WARNING,
                    "The baseline has no " + parts.group(2) + " in [" + section + "], so that key is new.");
        }
        revised = revised.with(section, parts.group(2), parts.group(3));
    }

    /** A value that has not changed keeps its spelling. */
    private void set(String section, String key, double value) {
        String text = Figures.significant(value, DIGITS);
        if (revised.text(section, key)
                .map(Decimals::parse)
                .filter(old -> old == value || old == Decimals.parse(text))
                .isEmpty()) {
            revised = revised.with(section, key, text);
        }
    }

    private Report save() {
        String stem = baseline.serial().replaceAll("[^\\w-]", "");
        String date = Timestamps.formatDate(revised.time().orElse(0));
        Attachment file = Attachment.of((stem.isEmpty() ? "revised" : stem) + "-" + date + ".cal", revised.bytes());
        if (!revised.isBeta()) {
            // Reading it as the pipeline will shows up a bad edit now.
            new HydroScatFamily().describeCalibration(List.of(file));
        }
        return report.file(file.name(), file.bytes())
                .find(
                        Verdict.NOT_JUDGED,
                        file.name() + " is not in use until you give it to the pipeline."
                                + (measured.darks().isEmpty()
                                        ? ""
                                        : " New offsets work only inside the instrument: load it there with HydroSoft."));
    }
}
