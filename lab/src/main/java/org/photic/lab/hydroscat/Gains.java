package org.photic.lab.hydroscat;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.photic.instruments.settings.Settings;
import org.photic.lab.report.Figures;
import org.photic.lab.report.Report;
import org.photic.lab.table.Column;
import org.photic.lab.table.Procedure;
import org.photic.lab.table.Row;
import org.photic.model.Attachment;
import org.photic.model.BadInputException;
import org.photic.optics.laboratory.SignalBands.Colour;

/** Gain ratios: a steady target is read on two neighbouring gains, from 5/4 down to 2/1. */
public final class Gains implements Procedure {
    private static final Column POSITION = Column.required("position", "step");

    private final GainsSettings settings;
    private final Optional<Results> darks;
    private final Set<String> channels = new LinkedHashSet<>();
    private final Map<String, Position> positions = new LinkedHashMap<>();

    /** Each channel's latest reading while the target is being moved. */
    private Position moving = new Position("");

    private Position latest = moving;

    private record Pair(String channel, int gain) {}

    /** Without darks the operator is guided all the same, but there is no result. */
    public Gains(Settings settings, Optional<Attachment> darksFile) {
        this.settings = GainsSettings.read(settings);
        darks = darksFile.map(Results::ofDarks);
        darks.ifPresent(results -> results.requireSerial(this.settings.serial(), "These gains are"));
    }

    @Override
    public List<Column> columns() {
        return List.of(POSITION, Columns.CHANNEL, Columns.GAIN, Columns.S, Columns.S_OFF);
    }

    /** A row with no position is read while the target is being moved, and only gets a colour. */
    @Override
    public String add(Row row) {
        String channel = Columns.channel(row);
        int gain = Columns.gain(row);
        if (darks.isPresent() && darks.get().of(channel).isEmpty()) {
            throw row.problem(Columns.CHANNEL, darks.get().file().name() + " has no darks of it");
        }
        double signal = row.counts(Columns.S);
        double dark = darks.map(results -> results.dark(channel, gain)).orElse(0.0);
        double net = signal - row.counts(Columns.S_OFF) - dark;
        channels.add(channel);
        if (row.has(POSITION)) {
            latest = positions.computeIfAbsent(row.text(POSITION), Position::new);
            moving = new Position("");
        } else {
            latest = moving;
            moving.forget(channel);
        }
        latest.add(channel, gain, signal, net, settings.bands());
        // Looking for the next position is part of the last one's step, so that undo still reaches that.
        return positions.isEmpty()
                ? "the search for a position"
                : "position "
                        + row.text(POSITION, List.copyOf(positions.keySet()).get(positions.size() - 1));
    }

    /** The ratios that the positions give, each from the first that can. */
    private Map<Pair, Position.View> ratios(Stream<Position> used) {
        Map<Pair, Position.View> ratios = new HashMap<>();
        used.forEachOrdered(position -> {
            List<Position.View> views = views(position, ratios);
            views.stream()
                    .filter(view -> Position.isUsable(views)
                            && view.isMeasured()
                            && isSettled(view.high())
                            && isSettled(view.low()))
                    .forEach(view -> ratios.put(new Pair(view.channel(), view.gain()), view));
        });
        return ratios;
    }

    private List<Position.View> views(Position position, Map<Pair, Position.View> known) {
        return position.views(settings.bands(), (channel, gain) -> known.containsKey(new Pair(channel, gain)));
    }

    private boolean isSettled(Position.Readings readings) {
        return readings.net.count() >= settings.minReadings()
                && readings.net.mean() > 0
                && readings.relativeUncertainty() < settings.maxUncertainty();
    }

    /** The highest ratio that some channel lacks, in words. */
    private Optional<String> lacking(Map<Pair, Position.View> ratios) {
        for (int gain = Columns.GAINS; gain > 1; gain--) {
            int high = gain;
            List<String> without = channels.stream()
                    .filter(channel -> !ratios.containsKey(new Pair(channel, high)))
                    .toList();
            if (!without.isEmpty()) {
                return Optional.of(high + "/" + (high - 1) + " of " + Figures.some(without));
            }
        }
        return Optional.empty();
    }

    @Override
    public String advice() {
        if (channels.isEmpty()) {
            return "Set gain 5, and move a steady target until some channel is green and none is red. Leave position empty while it moves."
                    + (darks.isPresent() ? "" : " There are no --darks, so measure those in this sitting too.");
        }
        Optional<String> lacking = lacking(ratios(positions.values().stream()));
        if (lacking.isEmpty()) {
            return "Every channel has its four ratios. Say finish.";
        }
        List<Position.View> views =
                views(latest, ratios(positions.values().stream().takeWhile(earlier -> !earlier.equals(latest))));
        String colours = views.stream()
                .map(view -> view.channel() + " " + Figures.word(view.colour()))
                .collect(joining(", ", "", ". "));
        if (!Position.isUsable(views)) {
            return colours + "Move the target for " + (Position.has(views, Colour.RED) ? "less" : "more") + " signal.";
        }
        if (latest.equals(moving)) {
            return colours + "Stop here, and number this position " + (positions.size() + 1) + ".";
        }
        List<Position.View> measured =
                views.stream().filter(Position.View::isMeasured).toList();
        return measured.stream()
                .filter(view -> !isSettled(view.high()))
                .findFirst()
                .map(view -> "Keep reading on gain " + view.gain() + ".")
                .or(() -> measured.stream()
                        .filter(view -> !isSettled(view.low()))
                        .findFirst()
                        .map(view -> "Leave the target where it is, and read on gain " + (view.gain() - 1) + "."))
                .orElse("Position " + latest.name + " is done. Move the target for the ratio " + lacking.get() + ".");
    }

    @Override
    public Report report() {
        if (darks.isEmpty()) {
            throw new BadInputException("gives no gain ratios without the dark offsets of the same sitting.\n"
                    + "Measure them with 'photic lab hydroscat darks', and give its darks.csv as --darks.");
        }
        Map<Pair, Position.View> ratios = ratios(positions.values().stream());
        lacking(ratios).ifPresent(lack -> {
            throw new BadInputException(
                    "lacks the ratio " + lack + ".\nIt needs a position with some channel green and none red, and "
                            + settings.minReadings() + " steady readings on each gain.");
        });
        Map<String, List<Position.View>> byChannel = new LinkedHashMap<>();
        for (String channel : channels) {
            byChannel.put(
                    channel,
                    IntStream.rangeClosed(2, Columns.GAINS)
                            .mapToObj(gain -> requireNonNull(ratios.get(new Pair(channel, gain))))
                            .toList());
        }
        return GainsReport.of(settings, darks.get(), byChannel, positions.size());
    }
}
