package org.photic.console.viewer;

import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.photic.console.web.Table;
import org.photic.model.Product;
import org.photic.sinks.ProductFile;
import org.photic.sinks.ProductFile.Entry;

/** Reads one product of a file as a {@link Table}. */
final class FileTable {
    private static final String TIME = "time";

    private final ProductFile file;
    private final List<Entry> entries;
    private final String rows;

    FileTable(ProductFile file) {
        this.file = file;
        entries = file.variables();
        rows = entries.stream()
                .filter(entry -> entry.name().equals(TIME))
                .flatMap(entry -> entry.dimensions().stream())
                .findFirst()
                .orElse(TIME);
    }

    /** The names of a file's products. A NetCDF file has one, and an HDF5 file may have several. */
    static List<String> partsOf(ProductFile file) {
        return file.products().stream()
                .map(product -> product.attributes().getOrDefault("part", ""))
                .toList();
    }

    /** Every {@code stride}th row, with the values of the wanted variables. */
    Table read(Predicate<String> wanted, int stride) {
        long[] times = file.times();
        return new Table(
                rows.equals(TIME) ? Product.Dimension.TIME : Product.Dimension.DEPTH,
                file.attributes(),
                every(stride, times.length).mapToLong(row -> times[row]).toArray(),
                variables()
                        .map(entry -> column(entry, wanted.test(entry.name()) ? values(entry, stride) : null))
                        .toList());
    }

    /** How many measured values the file has. */
    long size() {
        return variables()
                .filter(entry -> meanings(entry).isEmpty())
                .mapToLong(entry ->
                        entry.shape().stream().mapToLong(length -> length).reduce(1, Math::multiplyExact))
                .sum();
    }

    private Stream<Entry> variables() {
        return entries.stream()
                .filter(entry -> !entry.name().equals(TIME) && !axisOf(entry).equals(Optional.of(entry.name())));
    }

    private Optional<String> axisOf(Entry entry) {
        return entry.dimensions().stream().filter(name -> !name.equals(rows)).findFirst();
    }

    private Table.Column column(Entry entry, @Nullable List<?> values) {
        double[] wavelengths = axisOf(entry).map(axis -> file.values(axis)[0]).orElse(null);
        return new Table.Column(
                entry.name(),
                entry.dimensions().contains(rows),
                wavelengths,
                entry.attributes(),
                meanings(entry),
                values);
    }

    private List<?> values(Entry entry, int stride) {
        if (meanings(entry).isEmpty()) {
            double[][] values = file.values(entry.name());
            return every(stride, values.length)
                    .mapToObj(row -> Table.rounded(values[row]))
                    .toList();
        }
        byte[][] codes = file.flags(entry.name());
        return every(stride, codes.length)
                .mapToObj(row -> Table.packed(codes[row]))
                .toList();
    }

    private static Map<Byte, String> meanings(Entry entry) {
        String codes = entry.attributes().get("flag_values");
        String words = entry.attributes().get("flag_meanings");
        Map<Byte, String> meanings = new TreeMap<>();
        if (codes != null && words != null) {
            Iterator<String> word = List.of(words.split(" ")).iterator();
            Arrays.stream(codes.split(" ")).forEach(code -> meanings.put(Byte.valueOf(code), word.next()));
        }
        return meanings;
    }

    private static IntStream every(int stride, int length) {
        return IntStream.iterate(0, row -> row < length, row -> row + stride);
    }
}
