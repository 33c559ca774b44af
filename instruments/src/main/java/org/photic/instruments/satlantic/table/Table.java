package org.photic.instruments.satlantic.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.function.ToDoubleBiFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.photic.instruments.satlantic.context.Head;
import org.photic.instruments.satlantic.definition.Sensor;
import org.photic.instruments.text.Decimals;

/**
 * All sensors on one coordinate: the grid of ProSoft's level 2s, or the bins of its level 3a.
 *
 * @param coordinate depth in m, or time in s from the origin
 * @param origin in ms since 1970
 * @param seconds of each row, from the origin
 */
public record Table(double[] coordinate, long origin, double[] seconds, List<Entry> entries) {
    /** A feed's values. */
    public record Entry(Feed feed, Column column) {}

    /** A head's spectra. */
    public record Spectra(Head head, Column column) {}

    public int height() {
        return coordinate.length;
    }

    public long[] times() {
        return Arrays.stream(seconds)
                .mapToLong(since -> origin + Math.round(1000 * since))
                .toArray();
    }

    /** Those of a kind, the shallowest first. */
    public List<Spectra> all(Sensor.Kind kind) {
        List<Spectra> found = new ArrayList<>();
        for (Entry entry : entries) {
            if (entry.feed() instanceof Feed.Light light && light.head().kind() == kind) {
                found.add(new Spectra(light.head(), entry.column()));
            }
        }
        found.sort(Comparator.comparingDouble(spectra -> spectra.head().toSurface()));
        return found;
    }

    public Optional<Column> first(Sensor.Kind kind) {
        return all(kind).stream().findFirst().map(Spectra::column);
    }

    public Optional<Column> scalar(Ancillary meaning) {
        return entries.stream()
                .filter(entry -> entry.feed() instanceof Feed.Scalar scalar
                        && scalar.meaning().equals(Optional.of(meaning)))
                .findFirst()
                .map(Entry::column);
    }

    /** A scalar's value; NaN if there is no such sensor. */
    public double value(Ancillary meaning, int row) {
        return scalar(meaning).map(column -> column.at(row)).orElse(Double.NaN);
    }

    public boolean hasLightAt(int row) {
        return entries.stream()
                .anyMatch(entry ->
                        entry.feed() instanceof Feed.Light && entry.column().hasValuesAt(row));
    }

    /** Adds its columns to a sheet. A second sensor of a kind, going down, is like {@code Ed_2}. */
    public Sheet writeTo(Sheet sheet) {
        for (Sensor.Kind kind : Sensor.Kind.values()) {
            List<Spectra> heads = all(kind);
            for (int i = 0; i < heads.size(); i++) {
                Column column = heads.get(i).column();
                Head head = heads.get(i).head();
                Label label = Label.of(kind, i == 0 ? "" : "_" + (i + 1));
                sheet.add(label, column, (row, channel) -> head.limits().range().flag(column.at(row, channel)));
                sheet.attribute(label.name() + "_distance_to_surface", Decimals.format(head.toSurface()));
            }
        }
        Set<String> names = new HashSet<>();
        for (Entry entry : entries) {
            if (entry.feed() instanceof Feed.Scalar scalar
                    && names.add(scalar.label().name())) {
                sheet.add(scalar.label(), entry.column());
            }
        }
        return sheet;
    }

    /** The table with other columns on the same rows. */
    public Table map(Function<Entry, Column> function) {
        return new Table(
                coordinate,
                origin,
                seconds,
                entries.stream()
                        .map(entry -> new Entry(entry.feed(), function.apply(entry)))
                        .toList());
    }

    /** The table whose rows each stand for a group of these, by a function of a feed and the group's values. */
    public Table merge(List<int[]> groups, ToDoubleBiFunction<Feed, double[]> function) {
        Function<double[], double[]> middles = values -> groups.stream()
                .mapToDouble(group -> values[group[group.length / 2]])
                .toArray();
        Table merged = map(entry -> Column.of(
                entry.column().axis(),
                groups.size(),
                (row, channel) -> function.applyAsDouble(
                        entry.feed(),
                        Arrays.stream(groups.get(row))
                                .mapToDouble(i -> entry.column().at(i, channel))
                                .toArray())));
        return new Table(middles.apply(coordinate), origin, middles.apply(seconds), merged.entries);
    }

    /** Only the rows that pass a test of their index. */
    public Table where(IntPredicate test) {
        int[] kept = IntStream.range(0, height()).filter(test).toArray();
        UnaryOperator<double[]> keep =
                values -> Arrays.stream(kept).mapToDouble(i -> values[i]).toArray();
        Table fewer = map(entry -> new Column(
                entry.column().axis(),
                Arrays.stream(kept).mapToObj(i -> entry.column().rows()[i]).toArray(double[][]::new)));
        return new Table(keep.apply(coordinate), origin, keep.apply(seconds), fewer.entries);
    }
}
