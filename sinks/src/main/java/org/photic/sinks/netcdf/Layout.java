package org.photic.sinks.netcdf;

import io.jhdf.BufferBuilder;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;

/**
 * The pieces of a file, each at its address. All are placed before any is written, so the file goes out in one pass
 * from its first byte to its last, and can be hashed on the way.
 */
final class Layout {
    static final byte[] SIGNATURE = {(byte) 0x89, 'H', 'D', 'F', '\r', '\n', 0x1a, '\n'};

    static final int SUPERBLOCK_BYTES = 48;

    private final List<Content> pieces = new ArrayList<>();
    private long end;

    /** {@code start} is the address of the first piece. */
    Layout(long start) {
        end = start;
    }

    /** Gives the address of the bytes. */
    long append(ByteBuffer buffer) {
        byte[] bytes = new byte[buffer.remaining()];
        buffer.get(bytes);
        return append(Content.of(bytes), bytes.length);
    }

    long append(Content content, long size) {
        pieces.add(content);
        end += size;
        return end - size;
    }

    /** The first bytes of a file that ends with these pieces. */
    ByteBuffer superblock(long rootGroup) {
        return new BufferBuilder()
                .writeBytes(SIGNATURE)
                .writeByte(2) // version
                .writeByte(Long.BYTES) // of an address
                .writeByte(Long.BYTES) // of a length
                .writeByte(0) // flags
                .writeLong(0) // base address
                .writeLong(Header.NOWHERE) // extension
                .writeLong(end)
                .writeLong(rootGroup)
                .appendChecksum()
                .build();
    }

    void writeTo(OutputStream out) throws IOException {
        for (Content piece : pieces) {
            piece.writeTo(out);
        }
    }
}
