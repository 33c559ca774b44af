package org.photic.instruments.satlantic.frame;

import org.photic.instruments.satlantic.definition.InstrumentFile;

/** Checks and cuts up the frames of one instrument file. */
sealed interface Layout permits FixedLayout, DelimitedLayout {
    /** Reads the frame whose tag is at {@code start}. No more bytes will follow {@code end} if {@code last}. */
    Match match(byte[] bytes, int start, int end, boolean last);

    static Layout of(InstrumentFile file, boolean verify) {
        return file.isVariable() ? new DelimitedLayout(file, verify) : new FixedLayout(file, verify);
    }

    /** The byte that makes a stretch add up to a multiple of 256. */
    static int checksum(byte[] bytes, int from, int to) {
        int sum = 0;
        for (int i = from; i < to; i++) {
            sum += bytes[i];
        }
        return -sum & 0xFF;
    }

    /** NMEA's checksum of a sentence from its {@code $} up to its {@code *}. */
    static int parity(byte[] bytes, int dollar, int star) {
        int parity = 0;
        for (int i = dollar + 1; i < star; i++) {
            parity ^= bytes[i];
        }
        return parity & 0xFF;
    }

    static boolean startsWith(byte[] bytes, int at, int end, String text) {
        int i = 0;
        while (i < text.length() && at + i < end && (bytes[at + i] & 0xFF) == text.charAt(i)) {
            i++;
        }
        return i == text.length();
    }
}
