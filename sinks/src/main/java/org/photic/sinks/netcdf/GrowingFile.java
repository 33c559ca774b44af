package org.photic.sinks.netcdf;

import static java.nio.file.StandardOpenOption.CREATE_NEW;
import static java.nio.file.StandardOpenOption.SPARSE;
import static java.nio.file.StandardOpenOption.WRITE;
import static java.util.Objects.requireNonNull;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;

/**
 * A NetCDF-4 file that gains rows without being written again, and that can be read or copied at any moment.
 *
 * <p>Each variable with {@link Content.Growing} has room behind its rows. An update fills some of that, appends new headers,
 * and then points the superblock at them. Nothing that the earlier headers describe is ever touched.
 */
public final class GrowingFile {
    private static final int BUFFER_BYTES = 64 * 1024;

    private final Map<String, Long> addresses = new HashMap<>();
    private final long capacity;
    private long rows;
    private long length = Layout.SUPERBLOCK_BYTES;

    private GrowingFile(long capacity) {
        this.capacity = capacity;
    }

    /** Writes a new file with room for so many rows. That takes no space until it is used, where files can have holes. */
    public static GrowingFile create(Path path, Group root, long capacity) throws IOException {
        GrowingFile growing = new GrowingFile(capacity);
        try (FileChannel file = FileChannel.open(path, CREATE_NEW, SPARSE, WRITE)) {
            for (Field field : root.fields()) {
                growing.addresses.put(field.name(), growing.length);
                if (field.content() instanceof Content.Growing) {
                    growing.length += capacity * rowBytes(field);
                } else {
                    write(file, growing.length, field.content());
                    growing.length += field.size();
                }
            }
            growing.extend(file, root);
        }
        return growing;
    }

    /** Adds the rows that are new. False if there is no room for them, or the file is no longer as it was left. */
    public boolean update(Path path, Group root) throws IOException {
        try (FileChannel file = FileChannel.open(path, WRITE)) {
            boolean fits = file.size() == length && rowsOf(root) <= capacity;
            if (fits) {
                extend(file, root);
            }
            return fits;
        } catch (NoSuchFileException e) {
            return false;
        }
    }

    private void extend(FileChannel file, Group root) throws IOException {
        for (Field field : root.fields()) {
            if (field.content() instanceof Content.Growing content) {
                write(file, addressOf(field) + rows * rowBytes(field), out -> content.writeFrom(rows, out));
            }
        }
        Layout headers = new Layout(length);
        long rootAddress = new NetcdfWriter(
                        headers,
                        field -> Header.contiguous(field, field.size() == 0 ? Header.NOWHERE : addressOf(field)))
                .append(root);
        write(file, length, headers::writeTo);
        file.force(false);
        file.write(headers.superblock(rootAddress), 0);
        rows = rowsOf(root);
        length = file.size();
    }

    private long addressOf(Field field) {
        return requireNonNull(addresses.get(field.name()));
    }

    private static long rowsOf(Group root) {
        return root.fields().stream()
                .filter(field -> field.content() instanceof Content.Growing)
                .mapToLong(field -> field.dimensions().get(0).length())
                .findFirst()
                .orElse(0);
    }

    private static long rowBytes(Field field) {
        return field.size() / field.dimensions().get(0).length();
    }

    private static void write(FileChannel file, long address, Content content) throws IOException {
        OutputStream out = new BufferedOutputStream(Channels.newOutputStream(file.position(address)), BUFFER_BYTES);
        content.writeTo(out);
        out.flush();
    }
}
