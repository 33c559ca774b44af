package org.photic.sinks.netcdf;

import static java.util.Objects.requireNonNull;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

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

    private final Layout layout = new Layout();
    private final boolean compress;

    /** Dimensions are numbered through the whole file. */
    private int dimensionsSoFar;

    private NetcdfWriter(boolean compress) {
        this.compress = compress;
    }

    /** Leaves the stream open. */
    public static void write(Group root, boolean compress, OutputStream out) throws IOException {
        NetcdfWriter writer = new NetcdfWriter(compress);
        long address = writer.append(root);
        OutputStream buffered = new BufferedOutputStream(out, BUFFER_BYTES);
        writer.layout.writeTo(buffered, address);
        buffered.flush();
    }

    /** Gives the address of the group's header, which follows its members. */
    private long append(Group group) {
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

    /** Places a variable's data, and starts the header that describes them. */
    private Header appendData(Field field, Map<Dimension, Integer> ids) {
        Header header;
        if (compress && Chunks.areWorthIt(field)) {
            Chunks chunks = new Chunks(field);
            header = Header.chunked(field, chunks.filters(), chunks.appendTo(layout));
        } else {
            header = Header.contiguous(
                    field, field.size() == 0 ? Header.NOWHERE : layout.append(field.content(), field.size()));
        }
        int[] own = field.dimensions().stream()
                .mapToInt(dimension -> requireNonNull(ids.get(dimension)))
                .toArray();
        return own.length == 0 ? header : header.attribute(DIMENSION_IDS, own);
    }
}
