package org.photic.sinks.netcdf;

import static java.nio.charset.StandardCharsets.US_ASCII;

import io.jhdf.BufferBuilder;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.List;

/**
 * The attribute that ties a variable to its dimensions: for each, a list of one reference, kept in a global heap. jHDF
 * writes neither references nor heaps, so both are encoded here, after the HDF5 File Format Specification 3.0.
 */
final class DimensionList {
    private static final byte[] NAME = "DIMENSION_LIST\0".getBytes(US_ASCII);
    private static final byte[] LIST_OF_REFERENCES = {0x19, 0, 0, 0, 16, 0, 0, 0, 0x17, 0, 0, 0, 8, 0, 0, 0};
    /** A dataspace of one dimension, whose length follows. */
    private static final byte[] VECTOR = {2, 1, 0, 1};

    private static final int MIN_HEAP_BYTES = 4096;
    private static final int MAX_HEAP_OBJECTS = 65_535;
    private static final int HEAP_HEADER_BYTES = 16;
    private static final int OBJECT_HEADER_BYTES = 16;

    private DimensionList() {}

    /** A global heap whose objects are references to the datasets at these addresses. */
    static ByteBuffer heap(List<Long> addresses) {
        if (addresses.size() > MAX_HEAP_OBJECTS) {
            throw new IllegalArgumentException("Too many variables for one file");
        }
        int used = HEAP_HEADER_BYTES + addresses.size() * (OBJECT_HEADER_BYTES + Long.BYTES);
        int size = Math.max(MIN_HEAP_BYTES, used + OBJECT_HEADER_BYTES);
        ByteBuffer heap = ByteBuffer.allocate(size).order(ByteOrder.LITTLE_ENDIAN);
        heap.put("GCOL".getBytes(US_ASCII)).putInt(1).putLong(size);
        for (int i = 0; i < addresses.size(); i++) {
            heap.putLong(i + 1L).putLong(Long.BYTES).putLong(addresses.get(i));
        }
        // Object 0 is the free space.
        return heap.putLong(0).putLong(size - used).clear();
    }

    /** The attribute message that refers to {@code rank} objects of a heap, which counts its objects from 1. */
    static ByteBuffer attribute(long heap, int firstObject, int rank) {
        BufferBuilder message = new BufferBuilder()
                .writeByte(3) // version
                .writeByte(0) // flags
                .writeShort(NAME.length)
                .writeShort(LIST_OF_REFERENCES.length)
                .writeShort(VECTOR.length + Long.BYTES)
                .writeByte(0) // ASCII
                .writeBytes(NAME)
                .writeBytes(LIST_OF_REFERENCES)
                .writeBytes(VECTOR)
                .writeLong(rank);
        for (int axis = 0; axis < rank; axis++) {
            message.writeInt(1).writeLong(heap).writeInt(firstObject + axis);
        }
        return message.build();
    }
}
