package org.photic.sinks.netcdf;

import static java.nio.charset.StandardCharsets.US_ASCII;

import io.jhdf.BufferBuilder;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.zip.Deflater;
import java.util.zip.DeflaterOutputStream;

/**
 * Stores a variable shuffled and deflated, in chunks of whole rows, after the HDF5 File Format Specification 3.0. Their
 * index is a B-tree of version 1, which every HDF5 since 1.6 reads; jHDF writes only the newer kind.
 */
final class Chunks {
    /** Below this, the index takes more room than is saved. */
    private static final int MIN_BYTES = 8192;

    private static final int USUAL_CHUNK_BYTES = 1 << 20;
    /** What one node of the tree holds, which is therefore all that the tree needs. */
    private static final int MAX_CHUNKS = 64;

    private static final int SHUFFLE = 2, DEFLATE = 1;

    private final Field field;
    private final int rank;
    private final int rows;
    private final int rowBytes;
    private final int rowsPerChunk;

    Chunks(Field field) {
        this.field = field;
        rank = field.dimensions().size();
        rows = Math.toIntExact(field.dimensions().get(0).length());
        rowBytes = Math.toIntExact(field.size() / rows);
        int chunks = (int) Math.min(MAX_CHUNKS, 1 + field.size() / USUAL_CHUNK_BYTES);
        rowsPerChunk = (rows + chunks - 1) / chunks;
    }

    static boolean areWorthIt(Field field) {
        return field.size() >= MIN_BYTES;
    }

    /** Places the chunks and their index, and gives the message that leads to them. */
    ByteBuffer appendTo(Layout layout) {
        byte[] data = field.bytes();
        int count = (rows + rowsPerChunk - 1) / rowsPerChunk;
        int keyBytes = 2 * Integer.BYTES + (rank + 1) * Long.BYTES;
        ByteBuffer node = ByteBuffer.allocate(24 + MAX_CHUNKS * (keyBytes + Long.BYTES) + keyBytes)
                .order(ByteOrder.LITTLE_ENDIAN);
        node.put("TREE".getBytes(US_ASCII)).put((byte) 1).put((byte) 0).putShort((short) count); // a leaf of chunks
        node.putLong(Header.NOWHERE).putLong(Header.NOWHERE); // with no siblings
        for (int chunk = 0; chunk < count; chunk++) {
            byte[] packed = deflated(shuffled(data, chunk));
            putKey(node, packed.length, chunk);
            node.putLong(layout.append(Content.of(packed), packed.length));
        }
        putKey(node, 0, count);

        BufferBuilder message = new BufferBuilder()
                .writeByte(3) // version
                .writeByte(2) // chunked
                .writeByte(rank + 1)
                .writeLong(layout.append(node.clear()))
                .writeInt(rowsPerChunk);
        field.dimensions().stream().skip(1).forEach(dimension -> message.writeInt((int) dimension.length()));
        return message.writeInt(field.type().bytes).build();
    }

    /** The message that names the filters. */
    ByteBuffer filters() {
        BufferBuilder message = new BufferBuilder().writeByte(2).writeByte(2); // version, and how many
        // Each has its id, flags, and one parameter.
        message.writeShort(SHUFFLE).writeShort(0).writeShort(1).writeInt(field.type().bytes);
        message.writeShort(DEFLATE).writeShort(0).writeShort(1).writeInt(Deflater.BEST_SPEED);
        return message.build();
    }

    private void putKey(ByteBuffer node, int size, int chunk) {
        node.putInt(size).putInt(0).putLong((long) chunk * rowsPerChunk).put(new byte[rank * Long.BYTES]);
    }

    /** The first bytes of all a chunk's values, then their second bytes, and so on. The last chunk is padded. */
    private byte[] shuffled(byte[] data, int chunk) {
        int size = field.type().bytes;
        byte[] planes = new byte[rowsPerChunk * rowBytes];
        int from = chunk * planes.length;
        int values = Math.min(planes.length, data.length - from) / size;
        for (int plane = 0; plane < size; plane++) {
            int start = plane * (planes.length / size);
            for (int i = 0; i < values; i++) {
                planes[start + i] = data[from + i * size + plane];
            }
        }
        return planes;
    }

    private static byte[] deflated(byte[] bytes) {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        Deflater deflater = new Deflater(Deflater.BEST_SPEED);
        try (OutputStream out = new DeflaterOutputStream(packed, deflater, 1 << 16)) {
            out.write(bytes);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } finally {
            deflater.end();
        }
        return packed.toByteArray();
    }
}
