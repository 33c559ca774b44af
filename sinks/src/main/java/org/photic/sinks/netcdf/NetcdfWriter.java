package org.photic.sinks.netcdf;

import static java.util.Objects.requireNonNull;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/**
 * Writes a NetCDF-4 file, which is also an HDF5 file, in one pass.
 *
 * <p>jHDF encodes the headers. Its own file writer is not used: that needs all data as arrays in memory, makes a system
 * call for each row, and cannot attach dimensions.
 */
public final class NetcdfWriter {
    /** The attribute of a dimension that holds its number. */
    static final String DIMENSION_ID = "_Netcdf4Dimid";
    /** The attribute of a variable that holds the numbers of its dimensions. */
    static final String DIMENSION_IDS = "_Netcdf4Coordinates";

    private static final String NOT_A_VARIABLE = "This is a netCDF dimension but not a netCDF variable.";
    private static final int BUFFER_BYTES = 256 * 1024;

    private final Layout layout;
    private final Function<Field, Header> placement;

    /** Dimensions are numbered through the whole file. */
    private int dimensionsSoFar;

    /** {@code placement} finds room for a variable's data, and starts the header that describes them. */
    NetcdfWriter(Layout layout, Function<Field, Header> placement) {
        this.layout = layout;
        this.placement = placement;
    }

    /** Leaves the stream open. */
    public static void write(Group root, boolean compress, OutputStream out) throws IOException {
        Layout layout = new Layout(Layout.SUPERBLOCK_BYTES);
        long address = new NetcdfWriter(layout, field -> place(field, compress, layout)).append(root);
        OutputStream buffered = new BufferedOutputStream(out, BUFFER_BYTES);
        Channels.newChannel(buffered).write(layout.superblock(address));
        layout.writeTo(buffered);
        buffered.flush();
    }

    private static Header place(Field field, boolean compress, Layout layout) {
        if (Chunks.areWorthIt(field, compress)) {
            Chunks chunks = new Chunks(field);
            return Header.chunked(field, chunks.filters(), chunks.appendTo(layout));
        }
        return Header.contiguous(
                field, field.size() == 0 ? Header.NOWHERE : layout.append(field.content(), field.size()));
    }

    /** Gives the address of the group's header, which follows its members. */
    long append(Group group) {
        Map<Dimension, Integer> ids = new LinkedHashMap<>();
        for (Field field : group.fields()) {
            field.dimensions().forEach(dimension -> ids.computeIfAbsent(dimension, unused -> dimensionsSoFar++));
        }
        Map<String, Long> addresses = new LinkedHashMap<>();
        ids.forEach((dimension, id) -> {
            Header header = group.field(dimension.name())
                    .filter(Field::isCoordinate)
                    .map(coordinate -> appendData(coordinate, ids).attribute("NAME", dimension.name()))
                    .orElseGet(() -> bare(dimension));
            header.attribute("CLASS", "DIMENSION_SCALE").attribute(DIMENSION_ID, id);
            addresses.put(dimension.name(), layout.append(header.encode()));
        });
        appendVariables(
                group.fields().stream().filter(field -> !field.isCoordinate()).toList(), ids, addresses);
        group.groups().forEach((name, member) -> addresses.put(name, append(member)));
        return layout.append(
                Header.group(addresses).attributes(group.attributes()).encode());
    }

    /** The dataset that stands for a dimension with no coordinate. */
    private static Header bare(Dimension dimension) {
        Field nothing = new Field(dimension.name(), Field.Type.BYTE, List.of(dimension), new Attributes(), out -> {});
        String length = Long.toString(dimension.length());
        return Header.contiguous(nothing, Header.NOWHERE)
                .attribute("NAME", NOT_A_VARIABLE + " ".repeat(Math.max(0, 10 - length.length())) + length);
    }

    private void appendVariables(List<Field> variables, Map<Dimension, Integer> ids, Map<String, Long> addresses) {
        long heap = layout.append(DimensionList.heap(variables.stream()
                .flatMap(field -> field.dimensions().stream())
                .map(dimension -> requireNonNull(addresses.get(dimension.name())))
                .toList()));
        int nextObject = 1;
        for (Field field : variables) {
            Header header = appendData(field, ids);
            int rank = field.dimensions().size();
            if (rank > 0) {
                header.encodedAttribute(DimensionList.attribute(heap, nextObject, rank));
                nextObject += rank;
            }
            addresses.put(field.name(), layout.append(header.encode()));
        }
    }

    private Header appendData(Field field, Map<Dimension, Integer> ids) {
        Header header = placement.apply(field);
        int[] own = field.dimensions().stream()
                .mapToInt(dimension -> requireNonNull(ids.get(dimension)))
                .toArray();
        return own.length == 0 ? header : header.attribute(DIMENSION_IDS, own);
    }
}
