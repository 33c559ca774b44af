package org.photic.instruments.text;

import java.util.Arrays;
import java.util.function.Consumer;

/** Cuts a stream of bytes into lines, in any {@link Encoding} and at CR, LF or both. Blank lines are passed over. */
public final class LineSplitter {
    /** Well above the longest real line, a HyperNav's. */
    private static final int MAX_LINE_BYTES = 65_536;

    private final Encoding encoding;
    private final Consumer<Line> lines;
    private final byte[] line = new byte[MAX_LINE_BYTES];
    private int length;
    private long position;
    private long number = 1;
    private boolean afterReturn;
    private boolean overlong;

    /** {@code head} is the stream's first bytes, which are still to be fed. */
    public LineSplitter(byte[] head, Consumer<Line> lines) {
        encoding = Encoding.of(head);
        this.lines = lines;
    }

    public void feed(byte[] bytes, int from, int count) {
        for (int i = from; i < from + count; i++) {
            i += copyPlain(bytes, i, from + count - 1);
            if (position++ >= encoding.mark()) {
                line[length++] = bytes[i];
                if (length % encoding.unit() == 0) {
                    endUnit();
                }
            }
        }
    }

    public void finish() {
        emit(length);
    }

    /** Takes at once the bytes before a limit that neither end nor fill the line, and returns how many they are. */
    private int copyPlain(byte[] bytes, int from, int limit) {
        if (encoding.unit() > 1 || position < encoding.mark()) {
            return 0;
        }
        int last = Math.min(limit, from + line.length - length - 1);
        int end = from;
        while (end < last && bytes[end] != '\r' && bytes[end] != '\n') {
            end++;
        }
        System.arraycopy(bytes, from, line, length, end - from);
        length += end - from;
        position += end - from;
        afterReturn &= end == from;
        return end - from;
    }

    private void endUnit() {
        int code = encoding.unitAt(line, length - encoding.unit());
        if (code == '\r' || code == '\n') {
            emit(length - encoding.unit());
            number += code == '\n' && afterReturn ? 0 : 1;
            overlong = false;
        } else if (length == line.length) {
            overlong = true;
            emit(length);
        }
        afterReturn = code == '\r';
    }

    private void emit(int kept) {
        String text = encoding.decode(line, 0, kept);
        if (!text.isBlank()) {
            lines.accept(new Line(number, position - length, Arrays.copyOf(line, kept), text, !overlong));
        }
        length = 0;
    }
}
