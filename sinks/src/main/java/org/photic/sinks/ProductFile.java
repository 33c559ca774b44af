package org.photic.sinks;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import io.jhdf.HdfFile;
import io.jhdf.api.Attribute;
import io.jhdf.api.Dataset;
import io.jhdf.api.Node;
import java.io.IOException;
import java.io.InputStream;
import java.lang.reflect.Array;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.photic.model.Attachment;
import org.photic.model.BadInputException;
import org.photic.sinks.netcdf.NetcdfWriter;

/** Reads a file that an {@link Archive} has written. Any fault in the file is a {@link BadInputException}. */
public final class ProductFile implements AutoCloseable {
    private static final byte[] SIGNATURE = {(byte) 0x89, 'H', 'D', 'F', '\r', '\n', 0x1a, '\n'};
    /** Where a superblock of version 2 or 3 has its version, and the length of the file. */
    private static final int VERSION_AT = 8, LENGTH_AT = 28;

    private static final Set<String> MACHINERY =
            Set.of("CLASS", "NAME", "DIMENSION_LIST", NetcdfWriter.DIMENSION_ID, NetcdfWriter.DIMENSION_IDS);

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
    }

    private final Path path;
    private final HdfFile file;

    private ProductFile(Path path, HdfFile file) {
        this.path = path;
        this.file = file;
    }

    /** Whether a file that starts with these bytes is NetCDF-4 or HDF5. Eight are enough. */
    public static boolean looksLike(byte[] head) {
        return head.length >= SIGNATURE.length
                && Arrays.equals(head, 0, SIGNATURE.length, SIGNATURE, 0, SIGNATURE.length);
    }

    public static ProductFile open(Path path) {
        checkHead(path);
        ProductFile product = new ProductFile(path, read(path, () -> new HdfFile(path)));
        try {
            product.checkFormat();
            return product;
        } catch (BadInputException e) {
            product.close();
            throw e;
        }
    }

    /** The global attributes by name, as text. */
    public SortedMap<String, String> attributes() {
        return read(path, () -> attributesOf(file));
    }

    /** The coordinates, measurements and codes, in the product's order. Embedded files are not among them. */
    public List<Entry> variables() {
        return read(path, () -> {
            List<Dataset> datasets = datasets();
            Map<Object, String> dimensions = new HashMap<>();
            for (Dataset dataset : datasets) {
                Attribute id = dataset.getAttribute(NetcdfWriter.DIMENSION_ID);
                if (id != null) {
                    dimensions.put(id.getData(), dataset.getName());
                }
            }
            return datasets.stream()
                    .filter(dataset -> !isEmbeddedFile(dataset) && !isBareDimension(dataset))
                    .map(dataset -> entry(dataset, dimensions))
                    .toList();
        });
    }

    /** The time of each row, in milliseconds since 1970. */
    public long[] times() {
        return data(ProductFields.TIME, long[].class, "times");
    }

    /** A measurement or coordinate, by row and wavelength. One that does not run along the rows has a single row. */
    public double[][] values(String name) {
        double[] all = data(name, double[].class, "measurements");
        double[][] rows = new double[rowsOf(name)][];
        int width = all.length / rows.length;
        Arrays.setAll(rows, row -> Arrays.copyOfRange(all, row * width, (row + 1) * width));
        return rows;
    }

    /** Flags or states, laid out like {@link #values}. */
    public byte[][] flags(String name) {
        byte[] all = data(name, byte[].class, "flags");
        byte[][] rows = new byte[rowsOf(name)][];
        int width = all.length / rows.length;
        Arrays.setAll(rows, row -> Arrays.copyOfRange(all, row * width, (row + 1) * width));
        return rows;
    }

    /** The calibrations and tables that the product was made with. */
    public List<Attachment> files() {
        return read(
                path,
                () -> datasets().stream()
                        .filter(ProductFile::isEmbeddedFile)
                        .map(this::attachment)
                        .toList());
    }

    @Override
    public void close() {
        file.close();
    }

    private static void checkHead(Path path) {
        try (InputStream in = Files.newInputStream(path)) {
            byte[] head = in.readNBytes(LENGTH_AT + Long.BYTES);
            if (!looksLike(head)) {
                throw new BadInputException(path + " is not a NetCDF-4 file.");
            }
            if (head.length < LENGTH_AT + Long.BYTES || (head[VERSION_AT] >= 2 && Files.size(path) < length(head))) {
                throw new BadInputException(path + " is damaged: its end is missing. Copy or make it again.");
            }
        } catch (IOException e) {
            throw BadInputException.cannot("read", path, e);
        }
    }

    private static long length(byte[] superblock) {
        return ByteBuffer.wrap(superblock).order(ByteOrder.LITTLE_ENDIAN).getLong(LENGTH_AT);
    }

    private void checkFormat() {
        Attribute format = read(path, () -> file.getAttributes()).get(GlobalAttributes.FORMAT);
        if (format == null) {
            throw new BadInputException(path + " is a NetCDF-4 or HDF5 file, but not one that Photic wrote.");
        }
        String version = read(path, () -> text(format.getData()));
        if (!version.equals(Integer.toString(GlobalAttributes.FORMAT_VERSION))) {
            throw new BadInputException(path + " has format version " + version + ". Read it with a newer Photic.");
        }
    }

    private List<Dataset> datasets() {
        return file.getChildren().values().stream()
                .map(Dataset.class::cast)
                .sorted(Comparator.comparingLong(Dataset::getAddress))
                .toList();
    }

    private static boolean isEmbeddedFile(Dataset dataset) {
        return dataset.getAttribute(ProductFields.FILE_SHA256) != null;
    }

    private static boolean isBareDimension(Dataset dataset) {
        return dataset.getAttribute(NetcdfWriter.DIMENSION_ID) != null
                && dataset.getAttribute(NetcdfWriter.DIMENSION_IDS) == null;
    }

    private static Entry entry(Dataset dataset, Map<Object, String> dimensions) {
        List<String> names = Arrays.stream(dimensionIds(dataset))
                .mapToObj(id -> requireNonNull(dimensions.get(id)))
                .toList();
        List<Integer> shape = Arrays.stream(dataset.getDimensions()).boxed().toList();
        return new Entry(dataset.getName(), names, shape, attributesOf(dataset));
    }

    private static int[] dimensionIds(Node variable) {
        Attribute ids = variable.getAttribute(NetcdfWriter.DIMENSION_IDS);
        return ids == null ? new int[0] : (int[]) ids.getData();
    }

    private Attachment attachment(Dataset dataset) {
        Map<String, String> attributes = attributesOf(dataset);
        byte[] bytes = dataset.isEmpty() ? new byte[0] : (byte[]) dataset.getDataFlat();
        Attachment file = Attachment.of(requireNonNull(attributes.get(ProductFields.FILE_NAME)), bytes);
        if (!file.sha256().equals(attributes.get(ProductFields.FILE_SHA256))) {
            throw new BadInputException(path + " is damaged: its copy of " + file.name() + " has the wrong SHA-256.");
        }
        return file;
    }

    private int rowsOf(String name) {
        return read(path, () -> {
            Dataset dataset = file.getDatasetByPath(name);
            int[] ids = dimensionIds(dataset);
            boolean alongRows = ids.length > 0 && ids[0] == dimensionIds(file.getChild(ProductFields.TIME))[0];
            return alongRows ? dataset.getDimensions()[0] : 1;
        });
    }

    private <T> T data(String name, Class<T> type, String what) {
        return read(path, () -> {
            if (!(file.getChildren().get(name) instanceof Dataset dataset)) {
                throw new BadInputException(path + " has no variable " + name + ".");
            }
            Object data = dataset.getDataFlat();
            if (!type.isInstance(data)) {
                throw new BadInputException("The variable " + name + " of " + path + " does not hold " + what + ".");
            }
            return type.cast(data);
        });
    }

    private static SortedMap<String, String> attributesOf(Node node) {
        SortedMap<String, String> texts = new TreeMap<>();
        node.getAttributes().forEach((name, attribute) -> {
            if (!MACHINERY.contains(name)) {
                texts.put(name, text(attribute.getData()));
            }
        });
        return texts;
    }

    private static String text(Object value) {
        if (!value.getClass().isArray()) {
            return value.toString();
        }
        return IntStream.range(0, Array.getLength(value))
                .mapToObj(i -> text(Array.get(value, i)))
                .collect(joining(" "));
    }

    /** jHDF reads lazily, and meets damage with unchecked exceptions of many kinds. */
    private static <T> T read(Path path, Supplier<T> reading) {
        try {
            return reading.get();
        } catch (BadInputException e) {
            throw e;
        } catch (RuntimeException e) {
            throw new BadInputException(path + " is damaged: its structure cannot be read. Copy or make it again.", e);
        }
    }
}
