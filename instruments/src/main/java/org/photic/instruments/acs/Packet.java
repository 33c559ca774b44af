package org.photic.instruments.acs;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.stream.IntStream;
import org.photic.model.BadInputException;

/**
 * A binary packet, without its pad byte. All fields are unsigned and big-endian.
 *
 * <pre>
 *  0 sync FF 00 FF 00    12 a reference dark   20 internal temperature   31 N
 *  4 length 32 + 8 N     14 pressure           22 c reference dark       32 N times: c ref, a ref, c sig, a sig
 *  6 packet type         16 a signal dark      24 c signal dark             then the sum of all before it
 *  8 meter type, serial  18 external temp.     26 ms since power-up
 * </pre>
 */
record Packet(byte[] bytes) implements Scan {
    static final int SYNC = 0xFF00FF00;
    static final int HEADER_BYTES = 32;
    static final int CHECKSUM_BYTES = 2;
    static final int MAX_BYTES = HEADER_BYTES + 8 * 255 + CHECKSUM_BYTES;

    private static final int AC_S = 0x53;
    private static final long EVERY_OTHER_BYTE = 0x00FF00FF00FF00FFL;
    private static final VarHandle INTS = MethodHandles.byteArrayViewVarHandle(int[].class, ByteOrder.BIG_ENDIAN);
    private static final VarHandle LONGS = MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.BIG_ENDIAN);

    private static final VarHandle ANY_ORDER =
            MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.nativeOrder());

    /** The header's measurements. The darks are diagnostics, and are never subtracted. */
    record Housekeeping(
            int aReferenceDark,
            int pressure,
            int aSignalDark,
            int external,
            int internal,
            int cReferenceDark,
            int cSignalDark) {
        /** In the packet's order. */
        int[] words() {
            return new int[] {aReferenceDark, pressure, aSignalDark, external, internal, cReferenceDark, cSignalDark};
        }
    }

    /** {@code counts} has four for each wavelength, in the packet's order. */
    static Packet of(int serial, long elapsed, Housekeeping header, int[] counts) {
        int length = HEADER_BYTES + 2 * counts.length;
        ByteBuffer packet = ByteBuffer.allocate(length + CHECKSUM_BYTES);
        packet.putInt(SYNC).putShort((short) length).put((byte) 5).put((byte) 1).putInt(AC_S << 24 | serial);
        IntStream.of(header.words()).forEach(word -> packet.putShort((short) word));
        packet.putInt((int) elapsed).put((byte) 1).put((byte) (counts.length / 4));
        IntStream.of(counts).forEach(count -> packet.putShort((short) count));
        packet.putShort((short) sum(packet.array(), 0, length));
        return new Packet(packet.array());
    }

    /** Reads bytes that no scanner has just checked. */
    static Packet checked(byte[] bytes) {
        if (bytes.length < HEADER_BYTES || lengthAt(bytes, 0) != bytes.length || !sumsUp(bytes, 0, bytes.length)) {
            throw new BadInputException("not a whole ac-s packet");
        }
        return new Packet(bytes);
    }

    static boolean isSyncAt(byte[] bytes, int at) {
        return (int) INTS.get(bytes, at) == SYNC;
    }

    /** The length, checksum included, that a header claims; 0 if there is no sync, or length and N disagree. */
    static int lengthAt(byte[] bytes, int at) {
        int wavelengths = bytes[at + 31] & 0xFF;
        int length = HEADER_BYTES + 8 * wavelengths;
        return isSyncAt(bytes, at) && wavelengths > 0 && word(bytes, at + 4) == length ? length + CHECKSUM_BYTES : 0;
    }

    static boolean sumsUp(byte[] bytes, int at, int length) {
        int end = at + length - CHECKSUM_BYTES;
        return sum(bytes, at, end) == word(bytes, end);
    }

    private static int sum(byte[] bytes, int from, int to) {
        return (sumOfLongs(bytes, from, from + HEADER_BYTES) + sumOfLongs(bytes, from + HEADER_BYTES, to)) & 0xFFFF;
    }

    /** Adds eight bytes at a time, each in a lane of 16 bits. That has room for all of a packet but its header. */
    private static int sumOfLongs(byte[] bytes, int from, int to) {
        long even = 0;
        long odd = 0;
        for (int i = from; i < to; i += Long.BYTES) {
            long eight = (long) ANY_ORDER.get(bytes, i);
            even += eight & EVERY_OTHER_BYTE;
            odd += eight >>> 8 & EVERY_OTHER_BYTE;
        }
        return sumOfLanes(even) + sumOfLanes(odd);
    }

    private static int sumOfLanes(long lanes) {
        return (int) (lanes + (lanes >>> 16) + (lanes >>> 32) + (lanes >>> 48));
    }

    private static int word(byte[] bytes, int at) {
        return (bytes[at] & 0xFF) << 8 | (bytes[at + 1] & 0xFF);
    }

    boolean isFromAcs() {
        return (bytes[6] & 0xFF) >= 3 && bytes[8] == AC_S;
    }

    @Override
    public int serial() {
        return (int) INTS.get(bytes, 8) & 0xFFFFFF;
    }

    @Override
    public int wavelengths() {
        return bytes[31] & 0xFF;
    }

    /** In ms since power-up; it wraps after 49.7 days. */
    @Override
    public long elapsed() {
        return Integer.toUnsignedLong((int) INTS.get(bytes, 26));
    }

    Housekeeping housekeeping() {
        return new Housekeeping(
                word(bytes, 12),
                word(bytes, 14),
                word(bytes, 16),
                word(bytes, 18),
                word(bytes, 20),
                word(bytes, 22),
                word(bytes, 24));
    }

    boolean hasNoZeroCount() {
        long zeros = 0;
        for (int i = 0; i < wavelengths(); i++) {
            // Taking 1 from each 16-bit lane sets a top bit that was clear only where a lane was zero.
            zeros |= (counts(i) - 0x0001_0001_0001_0001L) & ~counts(i);
        }
        return (zeros & 0x8000_8000_8000_8000L) == 0;
    }

    /** The four counts of a wavelength, 16 bits each: from the top, c reference, a reference, c signal, a signal. */
    long counts(int wavelength) {
        return (long) LONGS.get(bytes, HEADER_BYTES + Long.BYTES * wavelength);
    }
}
