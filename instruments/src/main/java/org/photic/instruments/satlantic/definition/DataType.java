package org.photic.instruments.satlantic.definition;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.Locale;
import org.photic.instruments.text.Decimals;

/** How a field's bytes hold its value. */
public enum DataType {
    /** Binary unsigned, big-endian. */
    BU,
    /** Binary signed, big-endian. */
    BS,
    BULE,
    BSLE,
    /** IEEE float, big-endian. */
    BF,
    /** IEEE double, big-endian. */
    BD,
    /** Text. */
    AS,
    AI,
    AU,
    AF,
    /** Hexadecimal text, with a minus sign if negative. */
    HS,
    HU;

    private static final int EXACT_DIGITS = 15;

    public boolean isBinary() {
        return switch (this) {
            case BU, BS, BULE, BSLE, BF, BD -> true;
            case AS, AI, AU, AF, HS, HU -> false;
        };
    }

    boolean allows(int length) {
        return switch (this) {
            case BF -> length == Float.BYTES;
            case BD -> length == Double.BYTES;
            default -> !isBinary() || (length > 0 && length <= Long.BYTES);
        };
    }

    /** The number in some bytes, or NaN if they hold none. */
    public double decode(byte[] bytes, int from, int to) {
        int unused = Long.SIZE - Byte.SIZE * (to - from);
        return switch (this) {
            case BU -> (double) bigEndian(bytes, from, to);
            case BS -> (double) (bigEndian(bytes, from, to) << unused >> unused);
            case BULE -> (double) (Long.reverseBytes(bigEndian(bytes, from, to)) >>> unused);
            case BSLE -> (double) (Long.reverseBytes(bigEndian(bytes, from, to)) >> unused);
            case BF -> Float.intBitsToFloat((int) bigEndian(bytes, from, to));
            case BD -> Double.longBitsToDouble(bigEndian(bytes, from, to));
            case AS, AI, AU, AF -> decimal(bytes, from, to);
            case HS, HU -> hexadecimal(new String(bytes, from, to - from, ISO_8859_1).strip());
        };
    }

    /** The bytes of a number. Decimal text is padded with zeros to the length, if that is positive. */
    public byte[] encode(double value, int length) {
        long whole = Math.round(value);
        String padding = length > 0 ? "%0" + length : "%";
        return switch (this) {
            case BU, BS -> lastBytes(whole, length);
            case BULE, BSLE -> Arrays.copyOf(lastBytes(Long.reverseBytes(whole), Long.BYTES), length);
            case BF -> lastBytes(Float.floatToIntBits((float) value), length);
            case BD -> lastBytes(Double.doubleToLongBits(value), length);
            case AF ->
                String.format(Locale.ROOT, padding + (length > 0 ? ".2f" : ".4f"), value)
                        .getBytes(ISO_8859_1);
            case AS, AI, AU -> String.format(Locale.ROOT, padding + "d", whole).getBytes(ISO_8859_1);
            case HS, HU ->
                ((whole < 0 ? "-" : "") + String.format(Locale.ROOT, padding + "X", Math.abs(whole)))
                        .getBytes(ISO_8859_1);
        };
    }

    private static long bigEndian(byte[] bytes, int from, int to) {
        long value = 0;
        for (int i = from; i < to; i++) {
            value = value << Byte.SIZE | (bytes[i] & 0xFF);
        }
        return value;
    }

    private static byte[] lastBytes(long value, int length) {
        return Arrays.copyOfRange(
                ByteBuffer.allocate(Long.BYTES).putLong(value).array(), Long.BYTES - length, Long.BYTES);
    }

    /** Plain decimals of up to 15 digits are one exact division, which rounds as a full parser would. */
    private static double decimal(byte[] bytes, int from, int to) {
        boolean signed = from < to && (bytes[from] == '-' || bytes[from] == '+');
        long digits = 0;
        long divisor = 0;
        int count = 0;
        for (int i = signed ? from + 1 : from; i < to; i++) {
            if (bytes[i] >= '0' && bytes[i] <= '9' && count++ < EXACT_DIGITS) {
                digits = 10 * digits + bytes[i] - '0';
                divisor *= 10;
            } else if (bytes[i] == '.' && divisor == 0) {
                divisor = 1;
            } else {
                return Decimals.parse(new String(bytes, from, to - from, ISO_8859_1));
            }
        }
        double size = count == 0 ? Double.NaN : digits / (double) Math.max(1, divisor);
        return signed && bytes[from] == '-' ? -size : size;
    }

    private static double hexadecimal(String text) {
        try {
            return (double) Long.parseLong(text, 16);
        } catch (NumberFormatException none) {
            return Double.NaN;
        }
    }
}
