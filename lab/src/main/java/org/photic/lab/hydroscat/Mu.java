package org.photic.lab.hydroscat;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.photic.instruments.settings.Settings;
import org.photic.instruments.text.Decimals;
import org.photic.instruments.text.Text;
import org.photic.lab.report.Figures;
import org.photic.lab.report.Report;
import org.photic.lab.table.Column;
import org.photic.lab.table.Procedure;
import org.photic.lab.table.Row;
import org.photic.model.BadInputException;
import org.photic.optics.laboratory.Average;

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

    private final MuSettings settings;
    private final Map<String, Sweep> channels = new LinkedHashMap<>();
    private final Average celsius = new Average();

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
        channels.computeIfAbsent(channel, unused -> new Sweep(settings, gain, new TreeMap<>()))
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
                .flatMap(sweep -> sweep.hole().stream())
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
                        channel.getValue().flaw().map(flaw -> "the curve of " + channel.getKey() + " " + flaw).stream())
                .findFirst();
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
        return MuReport.of(settings, channels, settings.celsius().orElse(celsius.mean()));
    }
}
