package org.photic.instruments.satlantic.frame;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.Arrays;
import java.util.OptionalLong;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.photic.instruments.family.Framer;

/**
 * Cuts a log or a bare stream into header blocks, frames and strays, so that each byte is in exactly one of them. After
 * damage it goes on at the next tag.
 */
public final class FrameScanner implements Framer {
    public static final String HEADER_TAG = "SATHDR";
    public static final int HEADER_BYTES = 128;

    /** How the reason ends for bytes whose tag is unknown. */
    public static final String NO_FILE = ", for which there is no instrument file";

    private static final int MAX_STRAY_BYTES = 32_768;
    private static final int WAIT = 0;
    private static final Pattern FOREIGN_TAG =
            Pattern.compile("SAT[A-Z][A-Z0-9]{2}(?:[A-Z]?\\d{3,4})?|\\$[A-Z]{5}(?=,)");
    private static final int FOREIGN_TAG_BYTES = 11;
    private static final Pattern PLAIN_TEXT = Pattern.compile("[\\t\\r\\n -~]*");

    /** Takes what is found, in the order of the stream. */
    public interface Finds {
        /**
         * A whole frame.
         *
         * @param logged its bytes, with the logger's stamp or time tag
         * @param time by that stamp or tag, read as UTC
         */
        void frame(long offset, byte[] logged, Frame frame, OptionalLong time);

        default void header(long offset, byte[] block) {}

        /** {@code damage} is false for ordinary talk. */
        default void stray(long offset, byte[] bytes, String reason, boolean damage) {}

        /** The tag of a frame that no file defines, whose bytes will come as a stray. */
        default void foreign(String tag) {}
    }

    private final Decoder decoder;
    private final Finds finds;
    private final int lookAhead;
    private final boolean tagsMayFollow;
    private byte[] buffer = new byte[0];
    private long bufferOffset;
    private int end;
    private int position;
    private int strayStart;
    private String strayReason = "";
    private boolean strayIsTalk;

    public FrameScanner(Decoder decoder, Finds finds) {
        this(decoder, finds, true);
    }

    /** Unless a time tag may follow, as in a log, a frame comes out as soon as its last byte is in. */
    public FrameScanner(Decoder decoder, Finds finds, boolean tagsMayFollow) {
        this.tagsMayFollow = tagsMayFollow;
        this.decoder = decoder;
        this.finds = finds;
        lookAhead = Math.max(decoder.longestTag(), FOREIGN_TAG_BYTES);
    }

    @Override
    public void feed(byte[] bytes, int from, int count) {
        int kept = end - strayStart;
        byte[] room = kept + count > buffer.length ? new byte[2 * (kept + count)] : buffer;
        System.arraycopy(buffer, strayStart, room, 0, kept);
        System.arraycopy(bytes, from, room, kept, count);
        buffer = room;
        bufferOffset += strayStart;
        position -= strayStart;
        strayStart = 0;
        end = kept + count;
        scan(false);
    }

    @Override
    public void finish() {
        scan(true);
        endStray();
    }

    private void scan(boolean last) {
        while (position < end) {
            if (position - strayStart >= MAX_STRAY_BYTES) {
                beginStray(strayReason, strayIsTalk);
            }
            int taken = step(last);
            if (taken == WAIT) {
                return;
            }
            position += taken;
        }
    }

    /** Returns how many bytes it has dealt with. */
    private int step(boolean last) {
        boolean digit = buffer[position] >= '0' && buffer[position] <= '9';
        if (!last && end - position < lookAhead + (digit ? LogTimes.STAMP_BYTES : 0)) {
            return WAIT;
        }
        int start = position + (digit && LogTimes.isStampAt(buffer, position, end) ? LogTimes.STAMP_BYTES : 0);
        String tag = decoder.tagAt(buffer, start, end);
        if (tag != null) {
            return frame(tag, start, last);
        }
        if (Layout.startsWith(buffer, position, end, HEADER_TAG)) {
            return header(last);
        }
        String foreign = foreignTagAt(start);
        if (foreign.startsWith("$")) {
            beginStray("NMEA sentence " + foreign + NO_FILE, true);
        } else if (!foreign.isEmpty()) {
            beginStray("frame of " + foreign + NO_FILE, false);
            finds.foreign(foreign);
        } else if (start > position) {
            beginStray("", false);
        }
        return start - position + 1;
    }

    private int frame(String tag, int start, boolean last) {
        Match match = decoder.match(tag, buffer, start, end, last);
        if (match instanceof Match.Damaged damaged) {
            beginStray("frame of " + tag + " with " + damaged.cause(), false);
            return start - position + 1;
        }
        if (!(match instanceof Match.Whole whole)) {
            return WAIT;
        }
        int stop = start + whole.frame().length();
        OptionalLong time = OptionalLong.empty();
        if (start > position) {
            time = LogTimes.stampAt(buffer, position);
        } else if (stop == end || (LogTimes.opensATag(buffer[stop]) && stop + LogTimes.TAG_BYTES > end)) {
            if (!last && tagsMayFollow) {
                return WAIT;
            }
        } else if (tagsMayFollow && LogTimes.opensATag(buffer[stop])) {
            time = LogTimes.tagAt(buffer, stop);
            stop += time.isPresent() ? LogTimes.TAG_BYTES : 0;
        } else if (tagsMayFollow && buffer[stop] == 0) {
            stop++; // A SolarTracker ends its messages so.
        }
        byte[] logged = take(stop);
        finds.frame(bufferOffset + position, logged, whole.frame().movedTo(logged, start - position), time);
        return logged.length;
    }

    private int header(boolean last) {
        if (!last && end - position < HEADER_BYTES) {
            return WAIT;
        }
        // The text and then its padding, so that a block which is cut short takes nothing of what follows.
        int limit = Math.min(end, position + HEADER_BYTES);
        int stop = position;
        while (stop < limit && buffer[stop] != 0 && buffer[stop] != '\n') {
            stop++;
        }
        while (stop < limit && (buffer[stop] == 0 || buffer[stop] == '\n')) {
            stop++;
        }
        byte[] block = take(stop);
        finds.header(bufferOffset + position, block);
        return block.length;
    }

    private String foreignTagAt(int at) {
        if (at >= end || (buffer[at] != '$' && !Layout.startsWith(buffer, at, end, "SAT"))) {
            return "";
        }
        Matcher tag = FOREIGN_TAG.matcher(new String(buffer, at, Math.min(FOREIGN_TAG_BYTES, end - at), ISO_8859_1));
        // A start-up banner names the model alone, at the end of a line.
        boolean found = tag.lookingAt() && (at + tag.end() == end || buffer[at + tag.end()] != '\r');
        return found ? tag.group() : "";
    }

    private byte[] take(int stop) {
        endStray();
        strayStart = stop;
        return Arrays.copyOfRange(buffer, position, stop);
    }

    private void beginStray(String reason, boolean talk) {
        endStray();
        strayReason = reason;
        strayIsTalk = talk;
    }

    private void endStray() {
        if (position > strayStart) {
            byte[] bytes = Arrays.copyOfRange(buffer, strayStart, position);
            long offset = bufferOffset + strayStart;
            if (!strayReason.isEmpty()) {
                finds.stray(offset, bytes, strayReason, !strayIsTalk);
            } else if (PLAIN_TEXT.matcher(new String(bytes, ISO_8859_1)).matches()) {
                finds.stray(offset, bytes, "status message", false);
            } else {
                finds.stray(offset, bytes, "bytes that are no frame", true);
            }
        }
        strayStart = position;
        strayReason = "";
    }
}
