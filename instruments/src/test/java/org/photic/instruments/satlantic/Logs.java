package org.photic.instruments.satlantic;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.photic.instruments.Products;
import org.photic.instruments.Rig;
import org.photic.instruments.satlantic.simulation.SatlanticSimulator;
import org.photic.model.Attachment;
import org.photic.model.Level;
import org.photic.optics.numerics.Grid;
import org.photic.testkit.Golden;
import org.photic.testkit.Outside;

/** Runs logs through the pipeline, and finds their products. */
final class Logs {
    static final String ID = "optics";
    static final long START = Instant.parse("2024-06-01T17:30:00Z").toEpochMilli();

    private Logs() {}

    /** A file of the reference data, or those of a folder, but for any whose name holds a word. */
    static Attachment[] files(String name, String... without) {
        Path root = Outside.data("");
        try (Stream<Path> paths = Files.walk(Outside.data("satlantic/" + name))) {
            return paths.filter(Files::isRegularFile)
                    .filter(path ->
                            Stream.of(without).noneMatch(path.getFileName().toString()::contains))
                    .sorted()
                    .map(path -> Rig.reference(root.relativize(path).toString()))
                    .toArray(Attachment[]::new);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Settings like {@code key=value}. */
    static Map<String, String> settings(String... pairs) {
        return Stream.of(pairs)
                .collect(Collectors.toMap(
                        pair -> pair.substring(0, pair.indexOf('=')), pair -> pair.substring(pair.indexOf('=') + 1)));
    }

    static Rig rig(Attachment log, Attachment[] calibrations, String... settings) {
        return new Rig()
                .instrument(ID, "satlantic", settings(settings), calibrations)
                .file(ID, log);
    }

    static Rig real(String log, String calibrations, String... settings) {
        return rig(Rig.reference("satlantic/" + log), files(calibrations), settings);
    }

    static Rig simulated(SatlanticSimulator simulator, byte[] log, String... settings) {
        Map<String, String> all = new HashMap<>(simulator.settings());
        all.putAll(settings(settings));
        return new Rig()
                .instrument(ID, "satlantic", all, simulator.calibrations().toArray(Attachment[]::new))
                .file(ID, Attachment.of("simulated.raw", log));
    }

    static List<Products.Rows> all(Products products, Level level, String part) {
        return products.all(ID, level).stream()
                .filter(rows -> rows.series().product().part().equals(part))
                .toList();
    }

    static Products.Rows only(Products products, Level level, String part) {
        assertThat(all(products, level, part))
                .as("the series of '%s' at %s", part, level)
                .hasSize(1);
        return all(products, level, part).get(0);
    }

    static double[] wavelengths(Products.Rows rows, String name) {
        return requireNonNull(rows.variable(name).axis()).wavelengths();
    }

    /** The value in the channel nearest a wavelength. */
    static double at(Products.Rows rows, String name, int row, double nm) {
        return rows.values(name, row)[Grid.nearest(wavelengths(rows, name), nm)];
    }

    /** Asserts that two spectra are NaN in the same places, and elsewhere within a share of the second. */
    static void assertShare(String what, double[] actual, double[] expected, double share) {
        double[] ratios = IntStream.range(0, actual.length)
                .mapToDouble(i ->
                        actual[i] == expected[i] ? 1 : Double.isNaN(expected[i]) ? actual[i] : actual[i] / expected[i])
                .toArray();
        Golden.assertClose(
                what + " over that expected",
                ratios,
                Arrays.stream(expected)
                        .map(value -> Double.isNaN(value) ? value : 1)
                        .toArray(),
                share);
    }
}
