package org.photic.instruments.hydroscat;

import java.util.HexFormat;
import java.util.stream.IntStream;
import org.photic.model.BadInputException;

/**
 * One line of a HydroScat: {@code *}, a type letter, fields in hexadecimal and a checksum. T and D packets hold data, T
 * with hundredths of a second; H packets hold housekeeping. The length tells the number of channel slots.
 */
record Packet(byte[] bytes, int slots) {
    static final int MAX_SLOTS = 8;
    static final int GAINS = 5;

    private static final int AFTER_SECONDS = 10;
    private static final int CHARS_OF_A_DATA_SLOT = 5;
    private static final int CHARS_OF_A_HOUSEKEEPING_SLOT = 14;

    /** The value of each byte as a digit, or -1. */
    private static final int[] DIGITS = IntStream.range(0, 256)
            .map(c -> HexFormat.isHexDigit(c) ? HexFormat.fromHexDigit(c) : -1)
            .toArray();

    /**
     * Checks type, length, digits and checksum.
     *
     * @throws BadInputException with the cause alone
     */
    static Packet checked(byte[] bytes) {
        if (bytes.length < 2 || bytes[0] != '*') {
            throw new BadInputException("packet that is cut short");
        }
        int sum = bytes[1] - bytes[bytes.length - 2] - bytes[bytes.length - 1];
        int digits = 0;
        for (int i = 2; i < bytes.length; i++) {
            sum += bytes[i];
            digits |= DIGITS[bytes[i] & 0xFF];
        }
        char type = (char) bytes[1];
        if (digits < 0 || type < 'A' || type > 'Z') {
            throw new BadInputException("packet that is garbled");
        }
        if (type != 'T' && type != 'D' && type != 'H') {
            throw new BadInputException(
                    "packet of type " + type + ", which no HydroScat sends; " + Model.UNKNOWN_LAYOUT);
        }
        Packet packet = of(bytes);
        if (packet.slots < 1 || packet.slots > MAX_SLOTS || length(type, packet.slots) != bytes.length) {
            throw new BadInputException(
                    type + " packet of " + bytes.length + " characters, which fits no number of channels");
        }
        if ((sum & 0xFF) != packet.unsigned(bytes.length - 2, 2)) {
            throw new BadInputException("packet with a wrong checksum");
        }
        if (type == 'T' && packet.unsigned(AFTER_SECONDS, 2) > 99) {
            throw new BadInputException("packet with over 99 hundredths of a second");
        }
        return packet;
    }

    /** For bytes that have been checked. */
    static Packet of(byte[] bytes) {
        int perSlot = bytes[1] == 'H' ? CHARS_OF_A_HOUSEKEEPING_SLOT : CHARS_OF_A_DATA_SLOT;
        return new Packet(bytes, (bytes.length - length((char) bytes[1], 0)) / perSlot);
    }

    static int length(char type, int slots) {
        return (type == 'D' ? 20 : 22) + slots * (type == 'H' ? CHARS_OF_A_HOUSEKEEPING_SLOT : CHARS_OF_A_DATA_SLOT);
    }

    boolean isHousekeeping() {
        return bytes[1] == 'H';
    }

    /** In ms since 1970, on the instrument's clock. */
    long time() {
        return 1000 * Integer.toUnsignedLong(unsigned(2, 8)) + (bytes[1] == 'T' ? 10 * unsigned(AFTER_SECONDS, 2) : 0);
    }

    /** The normalised signal. */
    int snorm(int slot) {
        return (short) unsigned(firstSnorm() + 4 * slot, 4);
    }

    /** 0 for a channel that is switched off; 6 and 7 mean nothing. */
    int gain(int slot) {
        return gainAndStatus(slot) & 7;
    }

    /** Whether the instrument saw something that may degrade the channel. */
    boolean hasStatusBit(int slot) {
        return gainAndStatus(slot) > 7;
    }

    int depthCounts() {
        return (short) unsigned(bytes.length - 10, 4);
    }

    int temperatureCounts() {
        return unsigned(bytes.length - 6, 2);
    }

    /** Inside the housing. */
    double celsius() {
        return temperatureCounts() / 5.0 - 10;
    }

    int error() {
        return unsigned(bytes.length - 4, 2);
    }

    /** Of a housekeeping packet, in counts: SigOff, Ref, RefOff and Back. */
    int[] levels(int slot) {
        int at = AFTER_SECONDS + CHARS_OF_A_HOUSEKEEPING_SLOT * slot;
        return new int[] {
            (short) unsigned(at, 4),
            (short) unsigned(at + 4, 4),
            (short) unsigned(at + 8, 4),
            (byte) unsigned(at + 12, 2)
        };
    }

    /** Of a housekeeping packet, in V: supply A, supply B and the backup. The highest powers the instrument. */
    double[] volts() {
        int at = bytes.length - 12;
        return new double[] {unsigned(at, 2) / 10.0, unsigned(at + 2, 2) / 10.0, unsigned(at + 4, 2) / 10.0};
    }

    /** Of a housekeeping packet, in counts. */
    int auxiliary() {
        return (short) unsigned(bytes.length - 6, 4);
    }

    private int firstSnorm() {
        return bytes[1] == 'T' ? AFTER_SECONDS + 2 : AFTER_SECONDS;
    }

    private int gainAndStatus(int slot) {
        return unsigned(firstSnorm() + 4 * slots + slot, 1);
    }

    private int unsigned(int at, int digits) {
        int value = 0;
        for (int i = at; i < at + digits; i++) {
            value = value << 4 | DIGITS[bytes[i] & 0xFF];
        }
        return value;
    }
}
