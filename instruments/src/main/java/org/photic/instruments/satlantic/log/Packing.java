package org.photic.instruments.satlantic.log;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Arrays;
import java.util.Locale;
import org.photic.instruments.satlantic.frame.LogTimes;
import org.photic.instruments.text.Text;
import org.photic.model.BadInputException;
import org.photic.model.RawBody;

/** What the bytes of a frame of the raw log are. */
public enum Packing {
    /** All the blocks of a log's header. */
    HEADER,
    /** A frame alone. */
    BARE,
    /** A frame and its time tag. */
    TAGGED,
    /** An OOI logger's stamp and a frame. */
    STAMPED,
    /** A {@link ProfilerRow}, in UTF-8. */
    ROW;

    private final String format = name().toLowerCase(Locale.ROOT);

    public static Packing of(RawBody.Frame frame) {
        for (Packing packing : values()) {
            if (packing.format.equals(frame.format())) {
                return packing;
            }
        }
        throw new BadInputException("frame in the unknown format " + Text.quote(frame.format()));
    }

    /** The bytes that the instrument sent. */
    public static byte[] sent(RawBody.Frame frame) {
        byte[] bytes = frame.bytes();
        return switch (of(frame)) {
            case HEADER -> new byte[0];
            case BARE -> bytes;
            case TAGGED -> Arrays.copyOf(bytes, Math.max(0, bytes.length - LogTimes.TAG_BYTES));
            case STAMPED -> Arrays.copyOfRange(bytes, Math.min(bytes.length, LogTimes.STAMP_BYTES), bytes.length);
            case ROW -> row(frame).frame();
        };
    }

    /** The pressure that a profiler logged with the frame, or NaN. */
    public static double dbar(RawBody.Frame frame) {
        return of(frame) == ROW ? row(frame).dbar() : Double.NaN;
    }

    RawBody.Frame frame(long time, String source, long offset, byte[] bytes) {
        return new RawBody.Frame(time, source, offset, format, bytes);
    }

    private static ProfilerRow row(RawBody.Frame frame) {
        return ProfilerRow.parse(new String(frame.bytes(), UTF_8))
                .orElseThrow(() -> new BadInputException("row that holds no whole frame"));
    }
}
