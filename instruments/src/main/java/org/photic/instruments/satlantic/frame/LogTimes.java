package org.photic.instruments.satlantic.frame;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.nio.ByteBuffer;
import java.time.Instant;
import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.time.Year;
import java.time.ZoneOffset;
import java.util.OptionalLong;
import org.photic.instruments.satlantic.definition.DataType;
import org.photic.instruments.text.Timestamps;

/** The times that loggers put around a frame: SatView's tag after it, and an OOI logger's stamp before it. */
public final class LogTimes {
    public static final int TAG_BYTES = 7;

    /** With 0 for any digit. */
    private static final String STAMP = "0000/00/00 00:00:00.000 ";

    public static final int STAMP_BYTES = STAMP.length();

    private static final long DAY = 86_400_000;

    private LogTimes() {}

    /** The tag of a time: YYYYDDD in three bytes and HHMMSSmmm in four. */
    public static byte[] tag(long time) {
        OffsetDateTime utc = Instant.ofEpochMilli(time).atOffset(ZoneOffset.UTC);
        int clock =
                ((utc.getHour() * 100 + utc.getMinute()) * 100 + utc.getSecond()) * 1000 + Math.floorMod(time, 1000);
        return ByteBuffer.allocate(TAG_BYTES)
                .put(DataType.BU.encode(utc.getYear() * 1000 + utc.getDayOfYear(), 3))
                .putInt(clock)
                .array();
    }

    /** The start of a day given as YYYYDDD; empty if there is no such day. */
    public static OptionalLong midnight(int yyyyddd) {
        int year = yyyyddd / 1000;
        int day = yyyyddd % 1000;
        return year >= 1980 && year < 2200 && day >= 1 && day <= Year.of(year).length()
                ? OptionalLong.of(LocalDate.ofYearDay(year, day).toEpochDay() * DAY)
                : OptionalLong.empty();
    }

    /** The years that {@link #midnight} takes start with bytes that open no frame. */
    static boolean opensATag(byte first) {
        return first >= 0x1E && first <= 0x21;
    }

    static OptionalLong tagAt(byte[] bytes, int at) {
        OptionalLong midnight = midnight((int) DataType.BU.decode(bytes, at, at + 3));
        long clock = (long) DataType.BU.decode(bytes, at + 3, at + TAG_BYTES);
        long hour = clock / 10_000_000;
        long minute = clock / 100_000 % 100;
        long millis = clock % 100_000;
        return midnight.isPresent() && hour < 24 && minute < 60 && millis < 61_000
                ? OptionalLong.of(midnight.getAsLong() + (hour * 60 + minute) * 60_000 + millis)
                : OptionalLong.empty();
    }

    public static boolean isStampAt(byte[] bytes, int at, int end) {
        if (at + STAMP_BYTES > end) {
            return false;
        }
        for (int i = 0; i < STAMP_BYTES; i++) {
            byte b = bytes[at + i];
            if (STAMP.charAt(i) == '0' ? b < '0' || b > '9' : b != STAMP.charAt(i)) {
                return false;
            }
        }
        return true;
    }

    static OptionalLong stampAt(byte[] bytes, int at) {
        return Timestamps.tryParse(new String(bytes, at, STAMP_BYTES, ISO_8859_1), Timestamps.DateOrder.UNKNOWN);
    }
}
