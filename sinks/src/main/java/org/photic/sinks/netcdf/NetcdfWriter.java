package org.photic.sinks.netcdf;

import static java.util.Objects.requireNonNull;

import io.jhdf.Superblock;
import io.jhdf.WritableHdfFile;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Writes a NetCDF-4 file of contiguous variables in one pass.
 *
 * <p>jHDF encodes the headers. Its own file writer is not used: that needs all data as arrays in memory, makes a system
 * call for each row, and cannot attach dimensions.
 */
public final class NetcdfWriter {
    /** The attribute of a dimension that holds its number. */
    public static final String DIMENSION_ID = "_Netcdf4Dimid";
    /** The attribute of a variable that holds the numbers of its dimensions. */
    public static final String DIMENSION_IDS = "_Netcdf4Coordinates";

    private static final String NOT_A_VARIABLE = "This is a netCDF dimension but not a netCDF variable.";
    private static final int BUFFER_BYTES = 256 * 1024;

    private final FileChannel file;
    private final OutputStream out;
    private final List<Field> fields;
    private final List<Dimension> dimensions;
    private final Map<String, Long> addresses = new LinkedHashMap<>();
    private long position;

    private NetcdfWriter(FileChannel file, List<Field> fields) {
        this.file = file;
        this.out = new BufferedOutputStream(Channels.newOutputStream(file), BUFFER_BYTES);
        this.fields = fields;
        this.dimensions = fields.stream()
                .flatMap(field -> field.dimensions().stream())
                .distinct()
                .toList();
    }

    /** Fills an empty file, and leaves it open. */
    public static void write(FileChannel file, Attributes global, List<Field> fields) throws IOException {
        new NetcdfWriter(file, fields).write(global);
    }

    private void write(Attributes global) throws IOException {
        dimensions.forEach(dimension -> addresses.put(dimension.name(), Header.NOWHERE));
        fields.forEach(field -> addresses.put(field.name(), Header.NOWHERE));
        // The root group comes first, but can be written only when its members have their addresses.
        seek(WritableHdfFile.ROOT_GROUP_ADDRESS + root(global).remaining());
        for (Dimension dimension : dimensions) {
            writeDimension(dimension);
        }
        writeVariables(fields.stream().filter(field -> !field.isCoordinate()).toList());
        long end = position;
        seek(WritableHdfFile.ROOT_GROUP_ADDRESS);
        append(root(global));
        seek(0);
        append(new Superblock.SuperblockV2V3().toBuffer(end));
        out.flush();
    }

    private ByteBuffer root(Attributes global) {
        return Header.group(addresses).attributes(global).encode();
    }

    private void writeDimension(Dimension dimension) throws IOException {
        String name = dimension.name();
        Optional<Field> coordinate = fields.stream()
                .filter(field -> field.isCoordinate() && field.name().equals(name))
                .findFirst();
        Header header = coordinate.isPresent() ? appendData(coordinate.get()).attribute("NAME", name) : bare(dimension);
        header.attribute("CLASS", "DIMENSION_SCALE").attribute(DIMENSION_ID, dimensions.indexOf(dimension));
        addresses.put(name, append(header.encode()));
    }

    /** The dataset that stands for a dimension with no coordinate. */
    private static Header bare(Dimension dimension) {
        Field nothing = new Field(dimension.name(), Field.Type.BYTE, List.of(dimension), new Attributes(), out -> {});
        String length = Long.toString(dimension.length());
        return Header.dataset(nothing, Header.NOWHERE)
                .attribute("NAME", NOT_A_VARIABLE + " ".repeat(Math.max(0, 10 - length.length())) + length);
    }

    private void writeVariables(List<Field> variables) throws IOException {
        long heap = append(DimensionList.heap(variables.stream()
                .flatMap(field -> field.dimensions().stream())
                .map(dimension -> requireNonNull(addresses.get(dimension.name())))
                .toList()));
        int nextObject = 1;
        for (Field field : variables) {
            Header header = appendData(field);
            int rank = field.dimensions().size();
            if (rank > 0) {
                header.encodedAttribute(DimensionList.attribute(heap, nextObject, rank));
                nextObject += rank;
            }
            addresses.put(field.name(), append(header.encode()));
        }
    }

    /** Writes a variable's data, and starts the header that describes them. */
    private Header appendData(Field field) throws IOException {
        Header header = Header.dataset(field, field.size() == 0 ? Header.NOWHERE : position);
        field.content().writeTo(out);
        position += field.size();
        int[] ids = field.dimensions().stream().mapToInt(dimensions::indexOf).toArray();
        return ids.length == 0 ? header : header.attribute(DIMENSION_IDS, ids);
    }

    /** Gives the address at which the bytes went. */
    private long append(ByteBuffer buffer) throws IOException {
        byte[] bytes = new byte[buffer.remaining()];
        buffer.get(bytes);
        out.write(bytes);
        position += bytes.length;
        return position - bytes.length;
    }

    private void seek(long address) throws IOException {
        out.flush();
        file.position(address);
        position = address;
    }
}
