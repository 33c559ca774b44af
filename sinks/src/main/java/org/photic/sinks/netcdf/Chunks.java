package org.photic.sinks.netcdf;

import static java.nio.charset.StandardCharsets.US_ASCII;

import io.jhdf.BufferBuilder;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.zip.Deflater;
import java.util.zip.DeflaterOutputStream;

/**
 * Stores a variable shuffled and deflated, in chunks of whole rows, after the HDF5 File Format Specification 3.0. Their
 * index is a B-tree of version 1, which every HDF5 since 1.6 reads; jHDF writes only the newer kind.
 */
final class Chunks {
    /** Below this, the index takes more room than is saved. */
    private static final int MIN_BYTES = 8192;

    private static final int MIN_STEADY_BYTES = 16 * MIN_BYTES;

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
        int usualBytes = field.content().isSteady() ? MIN_BYTES : USUAL_CHUNK_BYTES;
        int chunks = (int) Math.min(MAX_CHUNKS, 1 + field.size() / usualBytes);
        rowsPerChunk = (rows + chunks - 1) / chunks;
    }

    /** What is long and steady is compressed even where that has not been asked for, since it saves time too. */
    static boolean areWorthIt(Field field, boolean asked) {
        return asked ? field.size() >= MIN_BYTES : field.content().isSteady() && field.size() >= MIN_STEADY_BYTES;
    }

    /** Places the chunks and their index, and gives the message that leads to them. */
    ByteBuffer appendTo(Layout layout) {
        List<byte[]> chunks = pack();
        int count = chunks.size();
        int keyBytes = 2 * Integer.BYTES + (rank + 1) * Long.BYTES;
        ByteBuffer node = ByteBuffer.allocate(24 + MAX_CHUNKS * (keyBytes + Long.BYTES) + keyBytes)
                .order(ByteOrder.LITTLE_ENDIAN);
        node.put("TREE".getBytes(US_ASCII)).put((byte) 1).put((byte) 0).putShort((short) count); // a leaf of chunks
        node.putLong(Header.NOWHERE).putLong(Header.NOWHERE); // with no siblings
        for (int chunk = 0; chunk < count; chunk++) {
            byte[] packed = chunks.get(chunk);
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

    private List<byte[]> pack() {
        Packer packer = new Packer();
        try (packer) {
            field.content().writeTo(packer);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return packer.packed;
    }

    /** Cuts what is written into chunks, of which it pads the last. One that repeats the one before is not packed anew. */
    private final class Packer extends OutputStream {
        final List<byte[]> packed = new ArrayList<>();
        private byte[] chunk = new byte[rowsPerChunk * rowBytes];
        private byte[] previous = new byte[chunk.length];
        private int used;

        @Override
        public void write(int oneByte) {
            write(new byte[] {(byte) oneByte}, 0, 1);
        }

        @Override
        public void write(byte[] bytes, int from, int count) {
            for (int done = 0; done < count; ) {
                int taken = Math.min(count - done, chunk.length - used);
                System.arraycopy(bytes, from + done, chunk, used, taken);
                done += taken;
                used += taken;
                if (used == chunk.length) {
                    endChunk();
                }
            }
        }

        @Override
        public void close() {
            if (used > 0) {
                // With the rows of the chunk before, which no reader sees, so that this one may repeat it.
                System.arraycopy(previous, used, chunk, used, chunk.length - used);
                endChunk();
            }
        }

        private void endChunk() {
            boolean repeats = !packed.isEmpty() && Arrays.equals(chunk, previous);
            packed.add(repeats ? packed.get(packed.size() - 1) : deflated(shuffled(chunk)));
            byte[] free = previous;
            previous = chunk;
            chunk = free;
            used = 0;
        }
    }

    /** The first bytes of all a chunk's values, then their second bytes, and so on. */
    private byte[] shuffled(byte[] chunk) {
        int size = field.type().bytes;
        if (size == 1) {
            return chunk;
        }
        byte[] planes = new byte[chunk.length];
        int values = chunk.length / size;
        for (int plane = 0; plane < size; plane++) {
            for (int i = 0; i < values; i++) {
                planes[plane * values + i] = chunk[i * size + plane];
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
