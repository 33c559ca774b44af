package org.photic.sinks;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import org.jspecify.annotations.Nullable;
import org.photic.model.Attachment;
import org.photic.model.BadInputException;
import org.photic.sinks.netcdf.Dimension;
import org.photic.sinks.netcdf.Field;
import org.photic.sinks.netcdf.Group;
import org.photic.sinks.netcdf.NetcdfReader;

/** Reads a file that an {@link Archive} has written. Any fault in the file is a {@link BadInputException}. */
public final class ProductFile implements AutoCloseable {
    /**
     * One variable of a file.
     *
     * @param dimensions their names, slowest first
     * @param shape their lengths
     */
    public record Entry(String name, List<String> dimensions, List<Integer> shape, Map<String, String> attributes) {
        /** Empty for flags and states. */
        public String units() {
            return attributes.getOrDefault("units", "");
        }

        /** Whether it holds the flags of one quality test, rather than their aggregate or anything else. */
        public boolean isTest() {
            return attributes.containsKey("flag_meanings") && name.matches("(.*_)?qc_.*");
        }
    }

    private final Path path;
    private final NetcdfReader reader;
    private @Nullable Group contents;

    private ProductFile(Path path, NetcdfReader reader, @Nullable Group contents) {
        this.path = path;
        this.reader = reader;
        this.contents = contents;
    }

    /** Whether a file that starts with these bytes is NetCDF-4 or HDF5. Eight are enough. */
    public static boolean looksLike(byte[] head) {
        return NetcdfReader.looksLike(head);
    }

    public static ProductFile open(Path path) {
        ProductFile product = new ProductFile(path, new NetcdfReader(path), null);
        try {
            product.checkFormat();
            return product;
        } catch (BadInputException e) {
            product.close();
            throw e;
        }
    }

    /** The products in it: a NetCDF file is one, and an HDF5 file has one a group. They last until it is closed. */
    public List<ProductFile> products() {
        if (contents().groups().isEmpty()) {
            return List.of(this);
        }
        return contents().groups().values().stream()
                .map(group -> new ProductFile(path, reader, LevelFile.productOf(group)))
                .toList();
    }

    /** The global attributes by name, as text. */
    public SortedMap<String, String> attributes() {
        return (contents == null ? reader.attributes() : contents.attributes()).asTexts();
    }

    /** The coordinates of the rows and spectra, the measurements and the codes, in the product's order. */
    public List<Entry> variables() {
        return contents().fields().stream()
                .filter(ProductFields::isData)
                .map(field -> new Entry(
                        field.name(),
                        field.dimensions().stream().map(Dimension::name).toList(),
                        field.dimensions().stream()
                                .map(dimension -> (int) dimension.length())
                                .toList(),
                        field.attributes().asTexts()))
                .toList();
    }

    /** The time of each row, in milliseconds since 1970. */
    public long[] times() {
        return Arrays.stream(field(ProductFields.TIME, Field.Type.LONG, "times").numbers())
                .mapToLong(time -> (long) time)
                .toArray();
    }

    /** A measurement or coordinate, by row and wavelength. One that does not run along the rows has a single row. */
    public double[][] values(String name) {
        Field field = field(name, Field.Type.DOUBLE, "measurements");
        double[] all = field.numbers();
        double[][] rows = new double[rowsOf(field)][];
        int width = all.length / rows.length;
        Arrays.setAll(rows, row -> Arrays.copyOfRange(all, row * width, (row + 1) * width));
        return rows;
    }

    /** Flags or states, laid out like {@link #values}. */
    public byte[][] flags(String name) {
        Field field = field(name, Field.Type.BYTE, "flags");
        byte[] all = field.bytes();
        byte[][] rows = new byte[rowsOf(field)][];
        int width = all.length / rows.length;
        Arrays.setAll(rows, row -> Arrays.copyOfRange(all, row * width, (row + 1) * width));
        return rows;
    }

    /** The calibrations and tables that the product was made with. */
    public List<Attachment> files() {
        return EmbeddedFiles.calibrations(contents(), path);
    }

    /** All that it holds, for writing it in another form. */
    public Group contents() {
        if (contents == null) {
            Group root = reader.root();
            if (root.groups().isEmpty()
                    && root.field(ProductFields.TIME)
                            .filter(ProductFields::isTime)
                            .isEmpty()) {
                throw reader.changed(ProductFields.TIME);
            }
            contents = root;
        }
        return contents;
    }

    @Override
    public void close() {
        reader.close();
    }

    private void checkFormat() {
        String version = attributes().get(GlobalAttributes.FORMAT);
        if (version == null) {
            throw new BadInputException(path + " is a NetCDF-4 or HDF5 file, but not one that Photic wrote.");
        }
        if (!version.equals(Integer.toString(GlobalAttributes.FORMAT_VERSION))) {
            throw new BadInputException(path + " has format version " + version + ". Read it with a newer Photic.");
        }
    }

    private int rowsOf(Field field) {
        Dimension rows =
                field(ProductFields.TIME, Field.Type.LONG, "times").dimensions().get(0);
        return field.dimensions().contains(rows) ? (int) rows.length() : 1;
    }

    private Field field(String name, Field.Type type, String what) {
        Field field = contents()
                .field(name)
                .orElseThrow(() -> new BadInputException(path + " has no variable " + name + "."));
        if (field.type() != type) {
            throw new BadInputException("The variable " + name + " of " + path + " does not hold " + what + ".");
        }
        return field;
    }
}
