package org.photic.sinks.netcdf;

import static java.util.Objects.requireNonNull;

import io.jhdf.HdfFile;
import io.jhdf.api.Attribute;
import io.jhdf.api.Dataset;
import io.jhdf.api.Node;
import io.jhdf.dataset.DatasetBase;
import io.jhdf.object.datatype.OrderedDataType;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.Channels;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Supplier;
import org.photic.model.BadInputException;

/** Reads back what {@link NetcdfWriter} has written. Any fault in the file is a {@link BadInputException}. */
public final class NetcdfReader implements AutoCloseable {
    /** Where a superblock of version 2 or 3 has its version, and the length of the file. */
    private static final int VERSION_AT = 8, LENGTH_AT = 28;

    private static final Set<String> MACHINERY =
            Set.of("CLASS", "NAME", "DIMENSION_LIST", NetcdfWriter.DIMENSION_ID, NetcdfWriter.DIMENSION_IDS);

    private static final Map<Class<?>, Field.Type> TYPES = Map.of(
            byte.class,
            Field.Type.BYTE,
            long.class,
            Field.Type.LONG,
            double.class,
            Field.Type.DOUBLE,
            String.class,
            Field.Type.TEXT);

    private final Path path;
    private final HdfFile file;

    public NetcdfReader(Path path) {
        this.path = path;
        checkHead();
        file = guarded(() -> new HdfFile(path));
    }

    /** Whether a file that starts with these bytes is NetCDF-4 or HDF5. Eight are enough. */
    public static boolean looksLike(byte[] head) {
        int length = Layout.SIGNATURE.length;
        return head.length >= length && Arrays.equals(head, 0, length, Layout.SIGNATURE, 0, length);
    }

    /** The root's attributes alone, which is quick. */
    public Attributes attributes() {
        return guarded(() -> attributesOf(file));
    }

    /** All that the file holds. The content of a field is read when it is asked for, until the reader is closed. */
    public Group root() {
        return guarded(() -> group(file));
    }

    /** For a variable that is not as it was written. */
    public BadInputException changed(String variable) {
        return new BadInputException(path + " has been changed by another program: its " + variable
                + " is not as Photic writes it. Give the original.");
    }

    @Override
    public void close() {
        file.close();
    }

    private void checkHead() {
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

    private Group group(io.jhdf.api.Group node) {
        List<Dataset> datasets = new ArrayList<>();
        Map<String, Group> groups = new LinkedHashMap<>();
        Map<Object, Dimension> dimensions = new HashMap<>();
        for (Node child : node.getChildren().values().stream()
                .sorted(Comparator.comparingLong(Node::getAddress))
                .toList()) {
            if (child instanceof Dataset dataset) {
                Attribute id = dataset.getAttribute(NetcdfWriter.DIMENSION_ID);
                if (id != null) {
                    dimensions.put(id.getData(), new Dimension(dataset.getName(), dataset.getDimensions()[0]));
                }
                if (id == null || dataset.getAttribute(NetcdfWriter.DIMENSION_IDS) != null) {
                    datasets.add(dataset);
                }
            } else {
                groups.put(child.getName(), group((io.jhdf.api.Group) child));
            }
        }
        return new Group(
                attributesOf(node),
                datasets.stream().map(dataset -> field(dataset, dimensions)).toList(),
                groups);
    }

    private Field field(Dataset dataset, Map<Object, Dimension> dimensions) {
        Attribute ids = dataset.getAttribute(NetcdfWriter.DIMENSION_IDS);
        List<Dimension> own = Arrays.stream(ids == null ? new int[0] : (int[]) ids.getData())
                .mapToObj(id -> requireNonNull(dimensions.get(id)))
                .toList();
        Field.Type type = TYPES.get(dataset.getDataType().getJavaType());
        if (type == null
                || own.size() != dataset.getDimensions().length
                || (dataset.getDataType() instanceof OrderedDataType numbers
                        && numbers.getByteOrder() != ByteOrder.LITTLE_ENDIAN)) {
            throw changed(dataset.getName());
        }
        return new Field(dataset.getName(), type, own, attributesOf(dataset), out -> {
            if (!dataset.isEmpty()) {
                Channels.newChannel(out)
                        .write(guarded(() -> ((DatasetBase) dataset)
                                .getDataBuffer()
                                .duplicate()
                                .rewind()));
            }
        });
    }

    private static Attributes attributesOf(Node node) {
        Attributes attributes = new Attributes();
        new TreeMap<>(node.getAttributes()).forEach((name, attribute) -> {
            if (!MACHINERY.contains(name)) {
                attributes.set(name, Objects.requireNonNullElse(attribute.getData(), ""));
            }
        });
        return attributes;
    }

    /** jHDF reads lazily, and meets damage with unchecked exceptions of many kinds. */
    private <T> T guarded(Supplier<T> reading) {
        try {
            return reading.get();
        } catch (BadInputException e) {
            throw e;
        } catch (RuntimeException e) {
            throw new BadInputException(path + " is damaged: its structure cannot be read. Copy or make it again.", e);
        }
    }
}
