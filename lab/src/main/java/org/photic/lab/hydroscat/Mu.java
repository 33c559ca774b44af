package org.photic.lab.hydroscat;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.photic.instruments.settings.Settings;
import org.photic.instruments.text.Decimals;
import org.photic.instruments.text.Text;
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
import org.photic.optics.laboratory.PlaqueCurve;

/** μ and the σ coefficients, from each channel's signal while a plaque is moved away through clean water. */
public final class Mu implements Procedure {
    /** The key of the one setting that has no default. */
    public static final String SEPARATION = "beam_separation";

    private static final Column DISTANCE = Column.optional("distance", "z", "range");
    private static final Column STEP = Column.optional("step");
    private static final Column SN = Column.optional("sn");
    private static final Column S = new Column(Columns.S.names(), false);
    private static final Column S_OFF = new Column(Columns.S_OFF.names(), false);
    private static final Column R = Column.optional("r", "ref", "reference");
    private static final Column R_OFF = Column.optional("r_off", "ref_off", "reference_off");
    private static final Column TEMPERATURE = Column.optional("temperature", "temp");

    /** In cm. The response is a few cm wide, so its integral cannot bridge a wider hole. */
    private static final double WIDEST_STEP = 1;

    private final MuSettings settings;
    private final Map<String, Sweep> channels = new LinkedHashMap<>();
    private final Average celsius = new Average();

    /** One channel's Sn by distance in cm. */
    private record Sweep(int gain, NavigableMap<Double, Average> signals) {
        double range() {
            return signals.lastKey() - signals.firstKey();
        }

        double[] distances() {
            return signals.keySet().stream().mapToDouble(Double::doubleValue).toArray();
        }

        double[] means() {
            return signals.values().stream().mapToDouble(Average::mean).toArray();
        }
    }

    public Mu(Settings settings) {
        this.settings = MuSettings.read(settings);
    }

    @Override
    public List<Column> columns() {
        return List.of(Columns.CHANNEL, Columns.GAIN, DISTANCE, STEP, SN, S, S_OFF, R, R_OFF, TEMPERATURE);
    }

    @Override
    public String add(Row row) {
        String channel = Columns.channel(row);
        if (channel.startsWith("fl")) {
            throw row.problem(Columns.CHANNEL, "a plaque cannot calibrate fluorescence");
        }
        int gain = row.whole(Columns.GAIN, 1, 2);
        if (channels.containsKey(channel) && channels.get(channel).gain() != gain) {
            throw row.problem(Columns.GAIN, "a channel must stay on one gain for its whole curve");
        }
        double distance = distanceOf(row);
        double signal = signalOf(row, distance);
        if (row.has(TEMPERATURE)) {
            celsius.add(row.number(TEMPERATURE));
        }
        channels.computeIfAbsent(channel, unused -> new Sweep(gain, new TreeMap<>()))
                .signals()
                .computeIfAbsent(distance, unused -> new Average())
                .add(signal);
        return "the readings at " + Figures.significant(distance, 6) + " cm";
    }

    private double distanceOf(Row row) {
        if (!row.has(DISTANCE) && !row.has(STEP)) {
            throw row.problem("a reading needs a distance, or the number of its step from 0");
        }
        return row.has(DISTANCE)
                ? row.centimetres(DISTANCE)
                : settings.start() + settings.step() * row.whole(STEP, 0, 100_000);
    }

    private double signalOf(Row row, double distance) {
        if (row.has(SN)) {
            return row.number(SN);
        }
        if (!row.has(S)) {
            throw row.problem("a reading needs sn, or else s, s_off, r and r_off");
        }
        double signal = row.counts(S);
        if (distance >= settings.firstValid() && (signal > settings.saturation() || signal == 0)) {
            throw row.problem(S, "that is saturated; start again on gain 1");
        }
        double reference = row.counts(R) - row.counts(R_OFF);
        if (reference <= 0) {
            throw row.problem(R, "must be above r_off; is the LED on?");
        }
        return (signal - row.counts(S_OFF)) / reference;
    }

    private PlaqueCurve curveOf(Sweep sweep) {
        return new PlaqueCurve(
                Arrays.stream(sweep.distances()).map(cm -> cm / 100).toArray(),
                sweep.means(),
                settings.separation() / 100,
                settings.firstValid() / 100);
    }

    @Override
    public String advice() {
        if (channels.isEmpty()) {
            return "Wet the plaque, and clear away bubbles. Choose gain 1 or 2 so that no channel saturates at the peak. Read at "
                    + Decimals.format(settings.start()) + " cm, and then at each step of "
                    + Decimals.format(settings.step()) + " cm outward.";
        }
        // Channels arrive one by one, so the advice goes by the one that is furthest behind.
        double covered =
                channels.values().stream().mapToDouble(Sweep::range).min().orElseThrow();
        if (covered < settings.minRange()) {
            return "Keep moving outward: " + (int) covered + " of at least " + Decimals.format(settings.minRange())
                    + " cm are covered.";
        }
        Optional<String> hole = channels.values().stream()
                .flatMap(sweep -> holeIn(sweep).stream())
                .findFirst();
        if (hole.isPresent()) {
            return "A curve " + hole.get();
        }
        return firstFlaw().isPresent()
                ? "Keep moving outward: the tail is not yet flat."
                : "Every tail is flat. Say finish, or go on outward.";
    }

    private Optional<String> firstFlaw() {
        return channels.entrySet().stream()
                .flatMap(channel ->
                        flawOf(channel.getValue())
                                .map(flaw -> "the curve of " + channel.getKey() + " " + flaw)
                                .stream())
                .findFirst();
    }

    private Optional<String> flawOf(Sweep sweep) {
        if (sweep.range() < settings.minRange()) {
            return Optional.of("is too short. It covers " + Figures.significant(sweep.range(), 4) + " cm of the "
                    + Decimals.format(settings.minRange()) + " needed.\nGo on moving the plaque outward.");
        }
        PlaqueCurve curve = curveOf(sweep);
        return holeIn(sweep).or(() -> {
            if (!(curve.integral() > 0)) {
                return Optional.of(
                        "has no peak above its last value.\nIs the LED on, and was the plaque moved outward?");
            }
            return curve.tailSlope() < settings.maxTailSlope()
                    ? Optional.empty()
                    : Optional.of("is too short. Its last cm still changes mu by "
                            + Figures.significant(100 * curve.tailSlope(), 2) + " %, and the limit is "
                            + Figures.significant(100 * settings.maxTailSlope(), 3)
                            + " %.\nGo on moving the plaque outward.");
        });
    }

    private Optional<String> holeIn(Sweep sweep) {
        double before = settings.firstValid();
        double allowed = sweep.signals().firstKey() > before ? settings.step() : WIDEST_STEP;
        for (double distance : sweep.signals().tailMap(before, false).keySet()) {
            if (distance - before > allowed + 1e-9) {
                return Optional.of("has no reading from " + Figures.significant(before, 4) + " to "
                        + Figures.significant(distance, 4) + " cm.\nAdd that stretch.");
            }
            before = distance;
            allowed = WIDEST_STEP;
        }
        return Optional.empty();
    }

    @Override
    public Report report() {
        firstFlaw().ifPresent(flaw -> {
            throw new BadInputException("gives no mu: " + flaw);
        });
        settings.reflectivities().keySet().stream()
                .filter(channel -> !channels.containsKey(channel))
                .findFirst()
                .ifPresent(channel -> {
                    throw new BadInputException("has no channel " + Text.quote(channel) + ", which channel_rho names.");
                });
        double temperature = settings.celsius().orElse(celsius.mean());
        Sheet sheet = new Sheet(
                "",
                "Sensitivity and σ coefficients",
                new Heading("serial", ""),
                new Heading("channel", "Channel"),
                new Heading("gain", "Gain"),
                new Heading("baseline", "Baseline", 4),
                new Heading("integral_cm", "Integral (cm)", 3),
                new Heading("rho", "ρ", 3),
                new Heading("mu", "μ", 3),
                new Heading("k_exp", "k_exp (m)", 4),
                new Heading("k0", "k0", 3),
                new Heading("range_cm", "Range (cm)", 2),
                new Heading("tail_pct", "Tail slope (% per cm)", 3),
                new Heading("temperature", "Inside (°C)", 1));
        Plot curves = new Plot("Plaque curves", "Distance (cm)", "Normalised signal Sn");
        Plot misfits = new Plot(
                "Error of the exponential σ", "K above that of the tank's water (1/m)", "exp(k_exp K) over σ (%)");
        double[] k = IntStream.rangeClosed(0, 20).mapToDouble(i -> i / 2.0).toArray();
        channels.forEach((channel, sweep) -> {
            PlaqueCurve curve = curveOf(sweep);
            double rho = settings.reflectivityOf(channel);
            double nm = Columns.wavelength(channel);
            double exponent = curve.sigmaExponent();
            sheet.add(
                    settings.serial(),
                    channel,
                    sweep.gain(),
                    curve.baseline(),
                    100 * curve.integral(),
                    rho,
                    PlaqueCurve.mu(rho, curve.integral()),
                    exponent,
                    Double.isNaN(nm) ? Double.NaN : curve.sigmaFactor(PlaqueCurve.tankAttenuation(nm)),
                    sweep.range(),
                    100 * curve.tailSlope(),
                    temperature);
            curves.add(channel, Plot.Style.LINE, sweep.distances(), sweep.means());
            misfits.add(
                    channel,
                    Plot.Style.LINE,
                    k,
                    Arrays.stream(k)
                            .map(added -> Figures.percentAbove(Math.exp(exponent * added), curve.sigma(added)))
                            .toArray());
        });
        double peak = channels.values().stream()
                .flatMapToDouble(sweep -> Arrays.stream(sweep.means()))
                .max()
                .orElseThrow();
        curves.add(
                "first valid range",
                Plot.Style.LIMIT,
                new double[] {settings.firstValid(), settings.firstValid()},
                new double[] {0, peak});
        Report report = new Report("mu", "μ and σ" + Columns.of(settings.serial()))
                .find(
                        Verdict.PASS,
                        "The curves of " + Figures.count(channels.size(), "channel")
                                + " are long enough, and their tails are flat.")
                .add(curves)
                .add(misfits)
                .add(sheet);
        return Double.isNaN(temperature)
                ? report.find(
                        Verdict.WARNING,
                        "The instrument's internal temperature is not known, so a merge cannot set CalTemp. Give --temperature.")
                : report;
    }
}
