package org.photic.processors;

import java.io.Closeable;
import java.io.File;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.BitSet;
import java.util.stream.IntStream;

/** Large values in the slots of a temporary file. It has no name once it is open, so not even a kill leaves it behind. */
final class SpillFile implements Closeable {
    /** A page of a bin fits in one. What a value leaves of its last slot is never written. */
    private static final int SLOT_BYTES = 80 * 1024;

    /** Not a channel, which an interrupt would close. */
    private final RandomAccessFile file;

    private final BitSet taken = new BitSet();

    /** Where a value is. */
    record Place(int[] slots, int length) {}

    SpillFile(Path folder) throws IOException {
        File named = Files.createTempFile(Files.createDirectories(folder), "photic-state", ".tmp")
                .toFile();
        file = new RandomAccessFile(named, "rw");
        if (!named.delete()) {
            named.deleteOnExit(); // Windows keeps the name of an open file.
        }
    }

    Place write(byte[] value) throws IOException {
        int[] slots = new int[(value.length + SLOT_BYTES - 1) / SLOT_BYTES];
        for (int i = 0; i < slots.length; i++) {
            slots[i] = taken.nextClearBit(0);
            taken.set(slots[i]);
            file.seek((long) slots[i] * SLOT_BYTES);
            file.write(value, i * SLOT_BYTES, Math.min(SLOT_BYTES, value.length - i * SLOT_BYTES));
        }
        return new Place(slots, value.length);
    }

    byte[] read(Place place) throws IOException {
        byte[] value = new byte[place.length()];
        for (int i = 0; i < place.slots().length; i++) {
            file.seek((long) place.slots()[i] * SLOT_BYTES);
            file.readFully(value, i * SLOT_BYTES, Math.min(SLOT_BYTES, value.length - i * SLOT_BYTES));
        }
        return value;
    }

    void free(Place place) {
        IntStream.of(place.slots()).forEach(taken::clear);
    }

    @Override
    public void close() throws IOException {
        file.close();
    }
}
